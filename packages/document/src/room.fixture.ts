import { readDataset, writeDataset } from '@touchline/formats';
import { DEFAULT_LIMITS, type Limits, type Role, type Taxonomy } from '@touchline/model';
import * as Y from 'yjs';
import { Editor } from './editor.ts';
import { addOslEvent } from './edits/osl-events.ts';
import { UpdateGuard } from './guard.ts';
import { loadDocument, projectRecords, sampleRecords, seedUpdate } from './seed.ts';
import { settleArrival, watchArrival } from './settle.ts';
import { RecordTable } from './table.ts';
import { taxonomyOfTable } from './views.ts';

/* For tests: people on one sample, and a server that checks what they send, with no sockets between them. */

export const MATCH = {
  date: '2026-01-01',
  labels: {
    action: { type: 'single_label', labels: ['pass', 'shot', 'foul'] },
    style: { type: 'multi_label', labels: ['left', 'header'] },
  },
  data: [
    {
      id: 'match',
      inputs: [{ path: 'match.mp4' }],
      events: [{ head: 'action', label: 'foul', position_ms: 9000, team: 'home' }],
      captions: [{ lang: 'en', text: 'A goal.' }],
    },
  ],
};

export class Replica {
  readonly sample: Editor;
  readonly project: Editor;

  constructor(client: number, seeds: readonly [Uint8Array, Uint8Array]) {
    const open = (seed: Uint8Array): Editor => {
      const doc = loadDocument([seed]);
      doc.clientID = client;
      return new Editor(new RecordTable(doc));
    };
    this.project = open(seeds[0]);
    this.sample = open(seeds[1]);
  }

  get taxonomy(): Taxonomy {
    return taxonomyOfTable(this.project.table);
  }

  tag(label: string, position_ms: number): string {
    return addOslEvent(this.sample, this.taxonomy, { head: 'action', label, position_ms });
  }

  export(): string {
    const sample = { name: 'match', records: sampleRecords(this.sample.table) };
    return writeDataset({ project: projectRecords(this.project.table), samples: [sample] }, 'osl').join('');
  }

  osl(): Record<string, unknown> {
    return JSON.parse(this.export()).data[0];
  }
}

function missing(from: Y.Doc, to: Y.Doc): Uint8Array {
  return Y.encodeStateAsUpdate(from, Y.encodeStateVector(to));
}

export class TestRoom {
  readonly server: Replica;
  readonly guards: Record<'sample' | 'project', UpdateGuard>;
  readonly people: Replica[] = [];
  readonly #seeds: readonly [Uint8Array, Uint8Array];

  constructor(dataset: unknown = MATCH, limits: Limits = DEFAULT_LIMITS) {
    const { project, samples } = readDataset('match.json', new TextEncoder().encode(JSON.stringify(dataset)));
    this.#seeds = [seedUpdate(project), seedUpdate(samples[0]?.records ?? [])];
    this.server = new Replica(0, this.#seeds);
    this.guards = {
      sample: new UpdateGuard(this.server.sample.table.doc, 'sample', limits),
      project: new UpdateGuard(this.server.project.table.doc, 'project', limits),
    };
  }

  /** Of two people who write one field at once, the later to join wins. */
  join(): Replica {
    const person = new Replica(this.people.length + 1, this.#seeds);
    this.people.push(person);
    return person;
  }

  /** One person exchanges everything with the server. Throws what the server refuses. */
  connect(person: Replica, role: Role = 'manager'): void {
    for (const scope of ['project', 'sample'] as const) {
      const [theirs, ours] = [person[scope].table.doc, this.server[scope].table.doc];
      const verdict = this.guards[scope].check(missing(theirs, ours), { role });
      if (verdict.outcome === 'refused') throw verdict.error;
      if (verdict.outcome === 'gap') throw new Error('A whole state had a gap');
      if (verdict.outcome === 'accepted') {
        const editor = this.server[scope];
        settleArrival(
          editor,
          watchArrival(editor.table, () => Y.applyUpdate(ours, verdict.update)),
        );
      }
      Y.applyUpdate(theirs, missing(ours, theirs));
    }
  }

  settle(): void {
    for (const person of [...this.people, ...this.people]) this.connect(person);
  }
}
