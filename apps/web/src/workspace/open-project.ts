import { type Api, DatasetApi, type LiveDocument, type Session, WorkflowApi } from '@touchline/client';
import { type Topic, taxonomyOfTable } from '@touchline/document';
import type { HeadId } from '@touchline/model';
import { can, type Millis, type ProjectInfo, type Right, type Role, type Taxonomy } from '@touchline/model';
import { createStore, type StoreApi } from 'zustand';
import type { Visit } from '../account/signed-in.tsx';
import { readListFilter } from '../dashboard/addresses.ts';
import type { Past } from '../history/past.ts';
import { type Filter, NO_FILTER } from '../marks/filter.ts';
import { choiceOf, type ListChoice } from '../samples/list-choice.ts';
import { editAddress, readPlace } from '../shell/addresses.ts';
import { type ProjectPreferences, preferInProject, projectPreferences } from '../shell/preferences.ts';

/** What is mine in a project, for as long as the page is open. */
export interface ProjectState {
  /** The OSL id that was asked for, or none for the first sample. */
  sample: string | undefined;
  filter: Filter;
  /** What the sample list is narrowed to. */
  list: ListChoice;
  /** The id of the person whose playhead leads mine. */
  following: string | undefined;
  /** While classifying: the key of the sample that I have asked to leave, until another is open. */
  leaving?: string | undefined;
  /** No other sample opened when I asked for one. Label keys are off, since my next ones were meant for it. */
  stalled?: boolean;
  /** The heads that I used on the sample that I last labelled, the latest last. */
  workingOn?: { sample: string; heads: readonly HeadId[] } | undefined;
  /** The id of the check that the list of problems, and stepping through it, are narrowed to. */
  problemKind?: string | undefined;
  past?: Past | undefined;
  /** The members' ids, once known, for their colours. */
  members?: readonly string[] | undefined;
}

/** A project as one person has it open. */
export class OpenProject {
  readonly name: string;
  readonly role: Role;
  readonly document: LiveDocument;
  readonly api: Api;
  readonly dataset: DatasetApi;
  readonly workflow: WorkflowApi;
  readonly session: Session;
  /** The id of the signed-in account. */
  readonly me: string;
  readonly store: StoreApi<ProjectState>;

  constructor(visit: Visit, info: Pick<ProjectInfo, 'name' | 'role'>, document: LiveDocument) {
    this.name = info.name;
    this.role = info.role;
    this.document = document;
    this.api = visit.api;
    this.dataset = new DatasetApi(visit.api, info.name);
    this.workflow = new WorkflowApi(visit.api, info.name);
    this.session = visit.session;
    this.me = visit.account.id;
    const sample = readPlace(location.search)?.sample;
    const list = choiceOf(readListFilter(location.search), this.taxonomy);
    this.store = createStore<ProjectState>(() => ({ sample, filter: NO_FILTER, list, following: undefined }));
  }

  get taxonomy(): Taxonomy {
    return taxonomyOfTable(this.document.table);
  }

  get filter(): Filter {
    return this.store.getState().filter;
  }

  get preferences(): ProjectPreferences {
    return projectPreferences(this.name);
  }

  prefer(change: Partial<ProjectPreferences>): void {
    preferInProject(this.name, change);
  }

  can(right: Right): boolean {
    return can(this, right);
  }

  /** A query under this key is fetched again whenever the server says that its topic has changed. */
  queryKey(topic: Topic, ...rest: unknown[]): unknown[] {
    return [this.me, 'project', this.name, topic, ...rest];
  }

  setFilter(change: Partial<Filter>): void {
    this.store.setState({ filter: { ...this.filter, ...change } });
  }

  /** Keys that classify wait from now on for the next sample. */
  leave(sample: { key: string } | undefined): void {
    this.store.setState({ leaving: this.preferences.labelKeys === 'classify' ? sample?.key : undefined });
  }

  /** Says that the sample which keys are waiting for will not open. */
  stall(): void {
    if (this.store.getState().leaving !== undefined) this.store.setState({ leaving: undefined, stalled: true });
  }

  /** Leaves a sample while the server says which is next. Undefined if the person has meanwhile stopped waiting. */
  async lookForNext<T>(sample: { key: string } | undefined, find: () => Promise<T>): Promise<T | undefined> {
    this.leave(sample);
    const asked = this.store.getState();
    try {
      const found = await find();
      const now = this.store.getState();
      return now.leaving === asked.leaving && now.sample === asked.sample ? found : undefined;
    } catch (error) {
      this.stall();
      throw error;
    }
  }

  /** Opens a sample by its OSL id, as a step in the browser's history. Without one, the first. */
  goTo(sample: string | undefined, time?: Millis): void {
    if (sample !== undefined && sample === readPlace(location.search)?.sample) return;
    history.pushState(history.state, '', editAddress({ project: this.name, sample, time }));
    this.store.setState({ sample });
  }
}
