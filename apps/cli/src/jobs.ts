import {
  compactDocument,
  inputPaths,
  labelSamples,
  matchByTail,
  previewFile,
  startProject,
  storeJobs,
} from '@touchline/datasets';
import type { Jobs } from '@touchline/server';
import { takeSnapshot } from '@touchline/snapshot';
import type { Store } from '@touchline/store';

/** The server's long work, done on the calling thread. Arguments and results must survive `postMessage`. */
export function localJobs(store: Store): Jobs {
  return {
    ...storeJobs(store),
    compact: (address) => compactDocument(store, address),
    previewFile,
    startProject: (...args) => startProject(store, ...args),
    labelSamples: (...args) => labelSamples(store, ...args),
    inputPaths: (project) => inputPaths(store, project),
    matchByTail: async (...lists) => matchByTail(...lists),
    snapshot: (...args) => takeSnapshot(store, ...args),
  };
}
