import type { Actor, matchByTail, SentFile, StoreJobs } from '@touchline/datasets';
import type {
  BulkLabel,
  BulkLabelled,
  DocumentAddress,
  ImportPreview,
  Limits,
  SnapshotInfo,
  SnapshotOrder,
} from '@touchline/model';
import type { Commits, ProjectRow, Store } from '@touchline/store';
import type { Logger } from 'pino';
import type { Counting } from './accounts/attempts.ts';
import type { ProviderSettings } from './accounts/provider.ts';
import type { Sessions } from './accounts/sessions.ts';
import type { Rooms } from './live/rooms.ts';
import type { MediaLibrary } from './media/library.ts';
import type { ModelSettings } from './models/line.ts';
import type { Runs } from './models/runs.ts';
import type { Metrics } from './operations/metrics.ts';
import type { Requests } from './operations/requests.ts';
import type { Claims } from './projects/claims.ts';

export interface ServerConfig {
  /** The address that the server listens on. */
  host: string;
  port: number;
  /** Where people reach it, when that is not its own address. It may have a path, and ends in no slash. */
  publicUrl?: string;
  /** Real paths of the `--media` folders. */
  mediaRoots: readonly string[];
  /** The exported web app. */
  webFolder: string;
  limits: Limits;
  /** The service that runs models, if the operator has named one. */
  models?: ModelSettings;
  provider?: ProviderSettings;
  /** Without one there is no `/metrics`. */
  metricsToken?: string;
  version: string;
}

/** Work that takes too long for the thread that serves editors. Whoever starts the server runs it elsewhere. */
export interface Jobs extends StoreJobs {
  snapshot(project: string, order: SnapshotOrder): Promise<SnapshotInfo>;
  compact(address: DocumentAddress): Promise<void>;
  previewFile(file: SentFile): Promise<ImportPreview>;
  startProject(name: string, manager: string, file?: SentFile): Promise<ProjectRow>;
  labelSamples(project: ProjectRow, request: BulkLabel, actor: Actor): Promise<BulkLabelled>;
  inputPaths(project: ProjectRow): Promise<string[]>;
  matchByTail(...lists: Parameters<typeof matchByTail>): Promise<ReturnType<typeof matchByTail>>;
}

/** What routes work with. */
export interface Services {
  config: ServerConfig;
  store: Store;
  jobs: Jobs;
  commits: Commits;
  log: Logger;
  /** Signs cookies and links. */
  secret: string;
  sessions: Sessions;
  attempts: Counting;
  rooms: Rooms;
  claims: Claims;
  media: MediaLibrary;
  runs: Runs;
  metrics: Metrics;
  requests: Requests;
}
