import {
  can,
  changesBetween,
  type Difference,
  type DocumentAddress,
  differenceOf,
  type HistoryFilter,
  type HistoryPage,
  type Naming,
  namingOf,
  OPERATOR,
  quote,
  type RecordChange,
  type Restoration,
  type RestoreRequest,
  type Role,
  rightToEdit,
  type SampleRecord,
  Taxonomy,
  UserError,
  withoutOvertaken,
} from '@touchline/model';
import { type Db, findPerson, type ProjectRow, peopleByIds, personById, roleOf, type Store } from '@touchline/store';
import { readProject } from '../documents.ts';
import { type History, historyAt, readHistory, recordsAt, requireVersion } from './record.ts';
import { lostValuesOf, reversalOf } from './reverse.ts';
import { chosenSteps } from './select.ts';

const CHANGES_PER_ENTRY = 50;
const CHANGES_PER_DIFFERENCE = 2000;

/** A sample, or one person's pass of it. */
export interface HistorySubject {
  project: ProjectRow;
  address: DocumentAddress;
}

function withHistory<T>(
  store: Store,
  { project, address }: HistorySubject,
  work: (history: History, naming: Naming, db: Db) => T | Promise<T>,
): Promise<T> {
  return store.read(async (db) => {
    const history = await readHistory(db, address);
    return work(history, namingOf(new Taxonomy(await readProject(db, project)), history.records), db);
  });
}

/** The filter with its author as an id. A mistyped one must not pass for someone who changed nothing. */
async function withAuthorId<T extends HistoryFilter>(
  db: Db,
  project: ProjectRow,
  { steps }: History,
  filter: T,
): Promise<T> {
  const { author } = filter;
  const hasEdited = (id: string): boolean => steps.some((step) => step.author === id);
  if (author === undefined || author === OPERATOR || hasEdited(author)) return filter;
  const person = (await personById(db, author)) ?? (await findPerson(db, author));
  if (person && (hasEdited(person.id) || (await roleOf(db, project.id, person.id))))
    return { ...filter, author: person.id };
  // The same words for a stranger and for nobody, so that no member learns of other projects' people.
  throw new UserError(
    'invalid',
    `author: ${quote(author)} is not a member and never changed this sample; give a name or an id`,
  );
}

export function historyPage(
  store: Store,
  subject: HistorySubject,
  filter: HistoryFilter,
  limit: number,
): Promise<HistoryPage> {
  return withHistory(store, subject, async (history, naming, db) => {
    const { steps } = history;
    const chosen = chosenSteps(steps, await withAuthorId(db, subject.project, history, filter));
    const authors = await peopleByIds(db, [...new Set(steps.flatMap(({ author }) => author ?? []))]);
    const entries: HistoryPage['entries'] = [];
    for (const { version, previous, author, created_at, changes, lost } of chosen) {
      // The next page starts at the last entry's `previous`, so the entries of one version stay together.
      if (entries.length >= limit && entries.at(-1)?.version !== version) return { entries, more: true, authors };
      const person = authors.find(({ id }) => id === author) ?? null;
      const difference = differenceOf(changes, naming, CHANGES_PER_ENTRY);
      entries.push({ version, previous, author: person, created_at, lost: lost !== undefined, ...difference });
    }
    return { entries, more: false, authors };
  });
}

export function sampleAtVersion(store: Store, subject: HistorySubject, version: number): Promise<SampleRecord[]> {
  return withHistory(store, subject, (history) => recordsAt(history, version));
}

/** Without `to`, the sample as it is now. */
export function compareVersions(store: Store, subject: HistorySubject, from: number, to?: number): Promise<Difference> {
  return withHistory(store, subject, (history, naming) => {
    const changes = changesBetween(
      recordsAt(history, from),
      to === undefined ? history.records : recordsAt(history, to),
    );
    return differenceOf(changes, naming, CHANGES_PER_DIFFERENCE);
  });
}

/** Changes nothing. What the role may not edit, such as inputs, is left out. */
export function planRestore(
  store: Store,
  subject: HistorySubject,
  request: RestoreRequest,
  role: Role,
): Promise<Restoration & { records: RecordChange[] }> {
  return withHistory(store, subject, async (history, naming, db) => {
    for (const version of [request.after, request.lost]) requireVersion(history, version ?? 0);
    const filter = await withAuthorId(db, subject.project, history, request);
    const seen = request.seen === undefined ? history : historyAt(history, request.seen);
    const planned = request.lost === undefined ? reversalOf(seen, filter) : lostValuesOf(seen, request.lost, filter);
    const allowed = planned.changes.filter(({ after }) => can({ role }, rightToEdit(after.kind)));
    const { changes: records, kept } = withoutOvertaken(allowed, seen.records, history.records);
    return {
      ...differenceOf(records, naming, CHANGES_PER_ENTRY),
      kept: planned.kept + kept,
      version: seen.latest,
      records,
    };
  });
}
