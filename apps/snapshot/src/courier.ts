import { existsSync } from 'node:fs';
import { manifestOf, manifestText, snapshotPath } from '@touchline/datasets';
import { messageOf, sameFilter } from '@touchline/model';
import {
  changeDelivery,
  type Delivery,
  dropDelivery,
  dueDeliveries,
  findSnapshot,
  listTargets,
  projectById,
  type Store,
  snapshotSettings,
  type TargetPlace,
} from '@touchline/store';
import { toFolder } from './targets/folder.ts';
import type { Parcel } from './targets/parcel.ts';
import { toS3 } from './targets/s3.ts';
import { toWebhook } from './targets/webhook.ts';

/** A delivery whose sender has died is taken up again after this long. */
const LEASE_MS = 10_000;
const LONGEST_PAUSE_MS = 15 * 60_000;
const MOST_AT_ONCE = 8;

const inMs = (ms: number): string => new Date(Date.now() + ms).toISOString();

function send(place: TargetPlace, parcel: Parcel): Promise<void> {
  if (place.type === 'folder') return toFolder(place, parcel);
  return place.type === 's3' ? toS3(place, parcel) : toWebhook(place, parcel);
}

/** Sends snapshots to their targets, in order and at least once. What is waiting is in the database. */
export class Courier {
  readonly #store: Store;
  readonly #onError: (error: unknown, what: string) => void;
  #sending = 0;

  constructor(store: Store, onError: (error: unknown, what: string) => void) {
    this.#store = store;
    this.#onError = onError;
  }

  /** Does not wait for what it starts, so that a slow target holds up no other. */
  async step(): Promise<void> {
    for (const due of (await dueDeliveries(this.#store.db)).slice(0, MOST_AT_ONCE - this.#sending)) {
      const claim = { attempts: due.attempts + 1, due_at: inMs(LEASE_MS) };
      const delivery = await this.#change(due, claim);
      if (!delivery) continue;
      this.#sending++;
      void this.#deliver(delivery)
        .catch((error: unknown) => this.#onError(error, 'the outcome of a delivery cannot be stored'))
        .finally(() => this.#sending--);
    }
  }

  #change(delivery: Delivery, change: Partial<Delivery>): Promise<Delivery | undefined> {
    return this.#store.write((db) => changeDelivery(db, delivery, change));
  }

  async #deliver(delivery: Delivery): Promise<void> {
    const store = this.#store;
    const project = await projectById(store.db, delivery.project_id);
    const snapshot = await findSnapshot(store.db, delivery.project_id, delivery.snapshot_id);
    const target = (await listTargets(store.db)).find(({ name }) => name === delivery.target);
    if (!project || !snapshot || !target) return;
    // The filter may have been changed while it waited.
    if (!sameFilter(snapshot.filter, (await snapshotSettings(store.db, project.id)).filter)) {
      await store.write((db) => dropDelivery(db, delivery));
      return;
    }
    const path = snapshotPath(store, project, snapshot.id);
    await store.bucket?.fetch(path);
    if (!existsSync(path)) {
      await this.#change(delivery, { state: 'failed', error: 'its file is gone from the data folder' });
      return;
    }
    const parcel = {
      project,
      snapshot,
      path,
      manifest: manifestOf(project, snapshot),
      manifestText: manifestText(project, snapshot),
    };
    const renew = (): void =>
      void this.#change(delivery, { due_at: inMs(LEASE_MS) }).catch((error) =>
        this.#onError(error, 'a delivery may be sent twice'),
      );
    const lease = setInterval(renew, LEASE_MS / 3);
    const outcome = await send(target.place, parcel).then(
      (): Partial<Delivery> => ({ state: 'delivered', error: null }),
      (error: unknown): Partial<Delivery> => {
        this.#onError(error, `a snapshot could not be delivered to ${target.name}`);
        return { error: messageOf(error), due_at: inMs(Math.min(500 * 2 ** delivery.attempts, LONGEST_PAUSE_MS)) };
      },
    );
    clearInterval(lease);
    await this.#change(delivery, outcome);
  }
}
