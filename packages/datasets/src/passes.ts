import { adoptAnnotations } from '@touchline/document';
import {
  type Agreement,
  type ConsensusTaken,
  canComparePasses,
  clockOf,
  type DocumentAddress,
  type Millis,
  mainAddress,
  type Naming,
  ownerOf,
  type Pass,
  type Person,
  passAddress,
  type RecordId,
  type Role,
  type SampleRecord,
  Taxonomy,
} from '@touchline/model';
import { AgreementTally, consensusOf, mattersOf, resultsOf, type Voice, voicesOf } from '@touchline/quality';
import {
  type Db,
  dismissalsOf,
  listStageChanges,
  type ProjectRow,
  passesEndedAt,
  passesOf,
  passesOfSample,
  type Store,
  samplesWithPasses,
} from '@touchline/store';
import { readProject, readRecords } from './documents.ts';
import { type Actor, editStored } from './edit-stored.ts';
import { readHistory, recordsAt } from './history/record.ts';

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

/** The annotations of a sample that anyone has added, changed or deleted since a moment, and the sample as it was then. */
async function changedSince(
  db: Db,
  address: DocumentAddress,
  moment: string,
): Promise<{ touched: Set<RecordId>; earlier: readonly SampleRecord[] }> {
  const history = await readHistory(db, address);
  const later = history.steps.filter(({ created_at }) => created_at >= moment);
  return {
    touched: new Set(later.flatMap(({ changes }) => changes.map(({ after }) => ownerOf(after)))),
    earlier: later[0] ? recordsAt(history, later[0].previous) : history.records,
  };
}

async function acceptInSample(
  db: Db,
  project: ProjectRow,
  sample: string,
  { taxonomy, tolerance }: { taxonomy: Taxonomy; tolerance: Millis },
  actor: Actor,
): Promise<{ accepted: number; kept: number }> {
  const address = mainAddress(project, sample);
  const passes = await passesOfSample(db, sample);
  const ended = await passesEndedAt(db, sample);
  if (ended === undefined || passes.some(({ closed }) => !closed)) return { accepted: 0, kept: 0 };
  const records = await readRecords(db, address);
  const naming = { taxonomy, clock: clockOf(records) };
  const matters = mattersOf(await readVoices(db, project, sample, passes, naming), tolerance);
  const dismissed = new Set(await dismissalsOf(db, sample));
  const lacking = consensusOf(matters, resultsOf(matters, records, naming, tolerance), dismissed);
  if (lacking.length === 0) return { accepted: 0, kept: 0 };

  const last = (await listStageChanges(db, sample)).at(-1);
  if (last?.to === 'approved' && last.created_at >= ended) return { accepted: 0, kept: lacking.length };
  const { touched, earlier } = await changedSince(db, address, ended);
  const held = resultsOf(matters, earlier, naming, tolerance);
  const undecided = matters.filter(
    (matter) => ![...matter.claims, held.get(matter)].some((claim) => claim && touched.has(claim.id)),
  );
  const proposals = new Set(undecided.map(({ proposal }) => proposal));
  const claims = lacking.filter((claim) => proposals.has(claim));
  const adopted = claims.flatMap((claim) => claim.records);
  await editStored(db, address, actor, (editor) => adoptAnnotations(editor, 'Accept consensus', adopted));
  return { accepted: claims.length, kept: lacking.length - claims.length };
}

/**
 * Takes into each sample what most of its passes say, unless someone has decided otherwise since they ended: by
 * changing or deleting that annotation, or by approving the sample without it. A sample is one transaction, so that
 * colleagues' saves do not wait for all; doing it again adds nothing twice.
 */
export async function acceptConsensus(
  store: Store,
  project: ProjectRow,
  samples: readonly string[],
  tolerance: Millis,
  actor: Actor,
): Promise<ConsensusTaken> {
  const taxonomy = new Taxonomy(await store.read((db) => readProject(db, project)));
  const taken = { accepted: 0, samples: 0, kept: 0 };
  for (const sample of samples) {
    const { accepted, kept } = await store.write((db) =>
      acceptInSample(db, project, sample, { taxonomy, tolerance }, actor),
    );
    taken.accepted += accepted;
    taken.kept += kept;
    if (accepted > 0) taken.samples++;
  }
  return taken;
}
