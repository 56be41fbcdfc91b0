import { newDocument, RecordTable } from '@touchline/document';
import { type DocumentAddress, documentName, type ProjectInfo, parseDocumentName, UserError } from '@touchline/model';
import { toBase64 } from 'lib0/buffer';
import * as Y from 'yjs';
import type { Api } from './api.ts';
import type { Device, Refusal } from './device.ts';
import type { DocumentHandle } from './session.ts';
import { applyAgain, newerChanges, opens } from './superseded.ts';

export interface RestoreHost {
  api: Api;
  device: Device;
  open(name: string, title: string): DocumentHandle;
  isOpen(name: string): boolean;
  /** Resolves to whether it is safe on the device. */
  keep(refusal: Refusal): Promise<boolean>;
}

const LACKING = 'The project was restored from a backup that lacks them.';

/** In a browser: finds the copies that a restore has left behind, and turns what is newer in them into a question. */
export class AfterRestore {
  readonly #host: RestoreHost;
  /** The last state of documents that were open, in case the device could not store it. */
  readonly #closed = new Map<string, { state: Uint8Array; title: string }>();
  #turn: Promise<void> = Promise.resolve();

  constructor(host: RestoreHost) {
    this.#host = host;
  }

  remember(name: string, title: string, doc: Y.Doc): void {
    this.#closed.set(name, { state: Y.encodeStateAsUpdate(doc), title });
  }

  /** Looks through the copies of a project from before a generation. What it cannot settle stays for the next time. */
  review(project: string, generation: number): void {
    const warn = (error: unknown): void =>
      console.warn('Touchline cannot compare this device’s copies with the restore', error);
    this.#turn = this.#turn
      .then(async () => {
        const names = new Set([...this.#closed.keys(), ...(await this.#host.device.documents().catch(() => []))]);
        for (const name of names) {
          const old = parseDocumentName(name);
          if (old?.project !== project || old.generation >= generation || this.#host.isOpen(name)) continue;
          await this.#settle(name, { ...old, generation }).catch(warn);
        }
      })
      .catch(warn);
  }

  /** Resolves once they are saved, to whether all could be made. */
  async apply({ document: name, title, changes = [] }: Refusal): Promise<boolean> {
    const address = parseDocumentName(name);
    const info = address && (await this.#project(address));
    const generation = parseDocumentName(info?.document ?? '')?.generation;
    if (!address || !info || generation === undefined) return false;
    const { document, release } = this.#host.open(documentName({ ...address, generation }), title);
    try {
      if (!(await opens(document))) return false;
      const left = applyAgain(document, changes, info.role);
      await document.saved();
      return left.length === 0;
    } finally {
      release();
    }
  }

  async #project({ project }: DocumentAddress): Promise<ProjectInfo | undefined> {
    return (await this.#host.api.projects()).find(({ document }) => parseDocumentName(document)?.project === project);
  }

  async #titleOf(name: string, address: DocumentAddress): Promise<string> {
    const { api, device } = this.#host;
    const known = this.#closed.get(name) ?? device.unsent().find(({ document }) => document === name);
    const project = known ? undefined : await this.#project(address);
    if (!project || address.sample === undefined) return known?.title ?? project?.name ?? name;
    const entry = await api.sample(project.name, `~${address.sample}`).catch((error: unknown) => {
      if (!(error instanceof UserError && error.kind === 'not-found')) throw error;
    });
    return entry?.id ?? address.sample;
  }

  async #settle(name: string, successor: DocumentAddress): Promise<void> {
    const [old, title] = [new RecordTable(newDocument()), await this.#titleOf(name, successor)];
    const copy = await this.#host.device.open(name, title, old.doc);
    const { document, release } = this.#host.open(documentName(successor), title);
    try {
      const remembered = this.#closed.get(name);
      if (remembered) Y.applyUpdate(old.doc, remembered.state);
      // A sample that the backup does not have can only be downloaded.
      const changes = (await opens(document))
        ? newerChanges(old.doc, document.table)
        : old.everything().map((after) => ({ after }));
      // The same state makes the same question, should a reload or another tab come before the copy is gone.
      const id = `${name}:${toBase64(Y.encodeSnapshot(Y.snapshot(old.doc)))}`;
      const refusal = {
        id,
        document: document.name,
        title,
        message: LACKING,
        records: old.everything(),
        changes,
      };
      const safe = changes.length === 0 || (await this.#host.keep(refusal));
      this.#closed.delete(name);
      if (!safe) return;
      await copy?.discard();
      await this.#host.device.remove(name);
    } finally {
      copy?.close();
      release();
    }
  }
}
