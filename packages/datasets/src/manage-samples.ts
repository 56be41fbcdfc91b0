import { classify } from '@touchline/document';
import {
  type BulkLabel,
  type BulkLabelled,
  labelFlaw,
  liveRecords,
  mainAddress,
  type NewSample,
  newInput,
  newSequence,
  SAMPLE_INFO_ID,
  type Sample,
  type SampleRecord,
  Taxonomy,
  UserError,
} from '@touchline/model';
import {
  type Db,
  findSample,
  isBlind,
  type ProjectRow,
  requireSample,
  type SampleRow,
  type Store,
} from '@touchline/store';
import { readProject, readSample } from './documents.ts';
import { type Actor, editStored } from './edit-stored.ts';
import { addSamples } from './import.ts';

function recordsOf({ inputs }: NewSample): SampleRecord[] {
  const records = inputs.map(({ path, type, frames }, order) =>
    frames ? newSequence(String(order), order, path, frames) : newInput(String(order), order, path, type),
  );
  return [{ kind: 'sample', id: SAMPLE_INFO_ID, order: 0 }, ...records];
}

function pathsOf(records: readonly SampleRecord[]): string {
  return JSON.stringify(liveRecords(records, 'input').map(({ path, frames }) => [path, frames]));
}

/**
 * Adds samples with inputs and nothing else. One whose id is taken gets `__2`, unless the holder has the same inputs:
 * so a request can be repeated, and a folder added again when new files have come.
 */
export async function addNewSamples(
  db: Db,
  project: ProjectRow,
  given: readonly NewSample[],
): Promise<{ added: number; samples: SampleRow[] }> {
  const fresh = new Map<string, Sample>();
  const holderOf = async (name: string): Promise<Sample | undefined> => {
    const row = await findSample(db, project.id, name);
    return row ? readSample(db, project, row.id) : fresh.get(name);
  };
  const names: string[] = [];
  for (const sample of given) {
    const records = recordsOf(sample);
    for (let n = 1; ; n++) {
      const name = n === 1 ? sample.id : `${sample.id}__${n}`;
      const holder = await holderOf(name);
      if (holder && pathsOf(holder.records) !== pathsOf(records)) continue;
      if (!holder) fresh.set(name, { name, records });
      names.push(name);
      break;
    }
  }
  await addSamples(db, project, [...fresh.values()]);
  const samples: SampleRow[] = [];
  for (const name of names) samples.push(await requireSample(db, project, name));
  return { added: fresh.size, samples };
}

/** Gives many samples one label, or takes it away, all or nothing. Those that are withheld from the actor are left out. */
export function labelSamples(
  store: Store,
  project: ProjectRow,
  request: BulkLabel,
  actor: Actor,
): Promise<BulkLabelled> {
  return store.write(async (db) => {
    const taxonomy = new Taxonomy(await readProject(db, project));
    const label = taxonomy.labelId(request.head, request.label);
    const flaw = request.remove ? undefined : labelFlaw(label, taxonomy);
    if (flaw) throw new UserError('invalid', `${flaw.message}; add it to the taxonomy first`);
    let changed = 0;
    const withheld = new Set<string>();
    for (const given of request.samples) {
      const { id, name } = await requireSample(db, project, given);
      if (actor.author !== null && (await isBlind(db, id, actor.author))) {
        withheld.add(name);
        continue;
      }
      await editStored(db, mainAddress(project, id), actor, (editor) => {
        const before = editor.table.everything();
        classify(editor, taxonomy, label, !request.remove);
        if (editor.table.everything() !== before) changed++;
      });
    }
    return { changed, withheld: [...withheld] };
  });
}
