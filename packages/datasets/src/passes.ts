import { adoptAnnotations, sampleRecords } from '@touchline/document';
import {
  type Agreement,
  canComparePasses,
  clockOf,
  type Millis,
  mainAddress,
  type Naming,
  type Pass,
  type Person,
  passAddress,
  type Role,
  Taxonomy,
} from '@touchline/model';
import { AgreementTally, consensusOf, mattersOf, resultsOf, type Voice, voicesOf } from '@touchline/quality';
import {
  type Db,
  dismissalsOf,
  type ProjectRow,
  passesOf,
  passesOfSample,
  type Store,
  samplesWithPasses,
} from '@touchline/store';
import { readProject, readRecords } from './documents.ts';
import { type Actor, editStored } from './edit-stored.ts';

async function readVoices(
  db: Db,
  project: ProjectRow,
  sample: string,
  passes: readonly Pass[],
  naming: Naming,
): Promise<Voice[]> {
  const contents = [];
  for (const pass of passes)
    contents.push({ ...pass, records: await readRecords(db, passAddress(project, sample, pass.person.id)) });
  return voicesOf(contents, naming);
}

/** Over every sample whose passes the reader may compare. */
export function projectAgreement(
  store: Store,
  project: ProjectRow,
  reader: { person: Person; role: Role },
  tolerance: Millis,
): Promise<Agreement> {
  return store.read(async (db) => {
    const taxonomy = new Taxonomy(await readProject(db, project));
    const tally = new AgreementTally(taxonomy, tolerance);
    const samples = await samplesWithPasses(db, project.id, {}).select('id').orderBy('position').execute();
    for (const [sample, passes] of await passesOf(
      db,
      samples.map(({ id }) => id),
    )) {
      if (!canComparePasses(reader, passes)) continue;
      const clock = clockOf(await readRecords(db, mainAddress(project, sample)));
      tally.add(await readVoices(db, project, sample, passes, { taxonomy, clock }));
    }
    return tally.result();
  });
}

/**
 * Takes into each sample what most of its passes say. A sample is one transaction, so that colleagues' saves do not
 * wait for all; doing it again adds nothing twice. Returns how many annotations were taken in.
 */
export async function acceptConsensus(
  store: Store,
  project: ProjectRow,
  samples: readonly string[],
  tolerance: Millis,
  actor: Actor,
): Promise<number> {
  const taxonomy = new Taxonomy(await store.read((db) => readProject(db, project)));
  let accepted = 0;
  for (const sample of samples) {
    accepted += await store.write(async (db) => {
      const [address, passes] = [mainAddress(project, sample), await passesOfSample(db, sample)];
      if (passes.length === 0 || passes.some(({ closed }) => !closed)) return 0;
      const naming = { taxonomy, clock: clockOf(await readRecords(db, address)) };
      const matters = mattersOf(await readVoices(db, project, sample, passes, naming), tolerance);
      const dismissed = new Set(await dismissalsOf(db, sample));
      return editStored(db, address, actor, (editor) => {
        const claims = consensusOf(
          matters,
          resultsOf(matters, sampleRecords(editor.table), naming, tolerance),
          dismissed,
        );
        adoptAnnotations(
          editor,
          'Accept consensus',
          claims.flatMap(({ records }) => records),
        );
        return claims.length;
      });
    });
  }
  return accepted;
}
