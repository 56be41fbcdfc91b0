import type { Store } from '@touchline/store';
import { downloadProject, previewExport } from './download.ts';
import { importSent } from './from-upload.ts';
import { compareVersions, historyPage, planRestore, sampleAtVersion } from './history/queries.ts';
import { undoImport } from './join/undo.ts';
import { deliverResult } from './model-results.ts';
import { acceptConsensus, projectAgreement } from './passes.ts';
import { finishJob } from './project-jobs/run.ts';
import { beginRelink } from './relink.ts';
import { scoreProject } from './score.ts';
import { compareSnapshots } from './snapshots/compare.ts';
import { beginRestore } from './snapshots/restore.ts';
import { moveSample, moveSamples, storedFingerprint } from './workflow/moves.ts';
import { measureProgress } from './workflow/progress.ts';
import { dealSamples } from './workflow/shares.ts';

/** Long work that a server hands to its job thread. Each takes the store first; the rest must survive `postMessage`. */
const STORE_JOBS = {
  downloadProject,
  previewExport,
  scoreProject,
  historyPage,
  sampleAtVersion,
  compareVersions,
  planRestore,
  projectAgreement,
  acceptConsensus,
  storedFingerprint,
  moveSample,
  moveSamples,
  dealSamples,
  measureProgress,
  compareSnapshots,
  beginRestore,
  beginRelink,
  finishJob,
  deliverResult,
  importSent,
  undoImport,
};

type WithoutStore<Job> = Job extends (store: Store, ...rest: infer Rest) => infer Result
  ? (...rest: Rest) => Result
  : never;
export type StoreJobs = { [Name in keyof typeof STORE_JOBS]: WithoutStore<(typeof STORE_JOBS)[Name]> };

export function storeJobs(store: Store): StoreJobs {
  const bound = Object.entries(STORE_JOBS).map(([name, job]) => [
    name,
    (...rest: unknown[]) => Reflect.apply(job, undefined, [store, ...rest]),
  ]);
  return Object.fromEntries(bound);
}
