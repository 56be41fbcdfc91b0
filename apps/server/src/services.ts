import type { ExportOptions } from '@touchline/datasets';
import type { DocumentAddress, Limits, SnapshotInfo } from '@touchline/model';
import type { Store } from '@touchline/store';
import type { Logger } from 'pino';
import type { Sessions } from './accounts/sessions.ts';
import type { Rooms } from './live/rooms.ts';
import type { MediaLibrary } from './media/library.ts';

export interface ServerConfig {
  /** The address that the server listens on. */
  host: string;
  port: number;
  /** The origin at which people reach it, when that is not its own address. */
  publicUrl?: string;
  /** Real paths of the `--media` folders. */
  mediaRoots: readonly string[];
  /** The exported web app. */
  webFolder: string;
  limits: Limits;
  version: string;
}

/** Work that takes too long for the thread that serves editors. Whoever starts the server runs it elsewhere. */
export interface Jobs {
  export(project: string, options: ExportOptions): Promise<Blob>;
  snapshot(project: string): Promise<SnapshotInfo>;
  compact(address: DocumentAddress): Promise<void>;
}

/** What routes work with. */
export interface Services {
  config: ServerConfig;
  store: Store;
  jobs: Jobs;
  log: Logger;
  /** Signs cookies and links. */
  secret: string;
  sessions: Sessions;
  rooms: Rooms;
  media: MediaLibrary;
}
