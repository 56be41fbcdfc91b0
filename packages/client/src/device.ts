import type { AnyRecord, RecordChange } from '@touchline/model';
import type * as Y from 'yjs';

/** Work that the server would not take, kept so that its author can download it. */
export interface Refusal {
  id: string;
  document: string;
  /** The sample's or the project's name. */
  title: string;
  message: string;
  /** The whole local state at that moment. */
  records: readonly AnyRecord[];
  /** After a restore: what the backup lacks, which can be applied again. */
  changes?: readonly RecordChange<AnyRecord>[];
}

/** One document's copy on this device. */
export interface DeviceCopy {
  /** Changes that earlier visits left without a receipt. */
  readonly inherited: number;
  /** Notes how many changes of this visit have no receipt. Resolves to whether they are safely written. */
  keep(unsent: number): Promise<boolean>;
  /** The inherited changes have their receipt. */
  settleInherited(): void;
  /** Empties the copy and closes it. */
  discard(): Promise<void>;
  close(): void;
}

/** Where a browser keeps documents between visits. Scripts have none. */
export interface Device {
  /** Loads the copy into `doc`. Undefined when the device cannot store. */
  open(document: string, title: string, doc: Y.Doc): Promise<DeviceCopy | undefined>;
  /** Documents with changes that still have to be sent. */
  unsent(): { document: string; title: string }[];
  /** Changes without a receipt that other tabs have made, and that no copy opened here has taken over. */
  unclaimed(): { document: string; title: string; count: number }[];
  /** Every document that it has a copy of. */
  documents(): Promise<string[]>;
  remove(document: string): Promise<void>;
  refusals(): Promise<Refusal[]>;
  keepRefusal(refusal: Refusal): Promise<void>;
  dropRefusal(id: string): Promise<void>;
  /** For signing out: removes every copy that holds nothing unsent. */
  forget(): Promise<void>;
}
