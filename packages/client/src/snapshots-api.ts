import {
  type NewSnapshot,
  ProjectDifference,
  SnapshotInfo,
  SnapshotRestored,
  type SnapshotSettings,
  SnapshotStatus,
} from '@touchline/model';
import * as z from 'zod';
import { type Api, projectPath, queryString } from './api.ts';

/** One project's snapshots. */
export class SnapshotsApi {
  readonly #api: Api;
  readonly #path: string;
  readonly #settings: string;

  constructor(api: Api, project: string) {
    this.#api = api;
    this.#path = `${projectPath(project)}/snapshots`;
    this.#settings = `${projectPath(project)}/snapshot-settings`;
  }

  /** Newest first. */
  async list(page: { limit?: number; before?: string } = {}): Promise<SnapshotInfo[]> {
    return (await this.#api.call(z.object({ snapshots: z.array(SnapshotInfo) }), 'GET', this.#path + queryString(page)))
      .snapshots;
  }

  take(order: NewSnapshot = {}): Promise<SnapshotInfo> {
    return this.#api.call(SnapshotInfo, 'POST', this.#path, order);
  }

  url(id: string): string {
    return this.#api.url(`${this.#path}/${id}`);
  }

  rename(id: string, name: string | null): Promise<SnapshotInfo> {
    return this.#api.call(SnapshotInfo, 'PATCH', `${this.#path}/${id}`, { name });
  }

  difference(from: string, to: string): Promise<ProjectDifference> {
    return this.#api.call(ProjectDifference, 'GET', `${this.#path}/${to}/difference${queryString({ from })}`);
  }

  restore(id: string, keys?: readonly string[]): Promise<SnapshotRestored> {
    return this.#api.call(SnapshotRestored, 'POST', `${this.#path}/${id}/restore`, { keys });
  }

  status(): Promise<SnapshotStatus> {
    return this.#api.call(SnapshotStatus, 'GET', this.#settings);
  }

  configure(settings: Partial<SnapshotSettings>): Promise<SnapshotStatus> {
    return this.#api.call(SnapshotStatus, 'PUT', this.#settings, settings);
  }

  retry(): Promise<void> {
    return this.#api.call(z.void(), 'POST', `${this.#settings}/retry`);
  }
}
