import { type DocumentHandle, PassesApi, Signal } from '@touchline/client';
import { adoptAnnotations, clockOfTable, sampleRecords } from '@touchline/document';
import type { Millis, Naming, RecordId, SamplePasses } from '@touchline/model';
import {
  type Claim,
  consensusOf,
  isDismissed,
  lackingEvents,
  type Matter,
  mattersOf,
  resultsOf,
  type Voice,
  voicesOf,
} from '@touchline/quality';
import { toast } from 'sonner';
import type { Candidate } from '../picture/state.ts';
import { together } from '../shell/watch.ts';
import { attempt } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { candidatesOf } from './candidates.ts';

/** The passes as they stand at one moment. */
export interface Standing {
  /** False until every pass has arrived. Half of them would give a false consensus. */
  loaded: boolean;
  voices: Voice[];
  matters: Matter[];
  results: Map<Matter, Claim>;
  dismissed: ReadonlySet<RecordId>;
  consensus: Claim[];
}

/** A sample's passes side by side, live, with the place that the reviewer has got to. */
export class Comparison {
  readonly sample: OpenSample;
  readonly changed = new Signal();
  readonly api: PassesApi;
  /** Matters that are settled leave the list. */
  onlyOpen = true;
  readonly #handles = new Map<string, DocumentHandle>();
  #passes: SamplePasses = { passes: [], dismissed: [] };
  #tolerance: Millis = 0;
  #standing: Standing | undefined;
  #sending: Promise<unknown> = Promise.resolve();
  #at: Pick<Claim, 'id' | 'person'> | undefined;

  constructor(sample: OpenSample) {
    this.sample = sample;
    this.api = new PassesApi(sample.project.api, sample.project.name);
  }

  get passes(): SamplePasses['passes'] {
    return this.#passes.passes;
  }

  get naming(): Naming {
    return { taxonomy: this.sample.project.taxonomy, clock: clockOfTable(this.sample.table) };
  }

  /** The same object until something changes. */
  get standing(): Standing {
    this.#standing ??= this.#compare();
    return this.#standing;
  }

  get shown(): Matter[] {
    const here = this.cursor?.matter;
    return this.standing.matters.filter((matter) => !this.onlyOpen || matter === here || !this.isSettled(matter));
  }

  get cursor(): { matter: Matter; claim: Claim } | undefined {
    const isAt = ({ id, person }: Claim): boolean => id === this.#at?.id && person === this.#at.person;
    const matter = this.#at && this.standing.matters.find(({ claims }) => claims.some(isAt));
    const claim = matter?.claims.find(isAt);
    return matter && claim && { matter, claim };
  }

  /** The objects of the row under the cursor. */
  get candidates(): Candidate[] {
    const { cursor, standing } = this;
    return cursor ? candidatesOf(standing.voices, cursor.matter.claims, cursor.claim) : [];
  }

  /** Opens the passes, and returns the way to let go of them. */
  watch(passes: SamplePasses, tolerance: Millis): () => void {
    [this.#passes, this.#tolerance] = [passes, tolerance];
    const { project, table } = this.sample;
    const refresh = (): void => this.#refresh();
    const stops = passes.passes.flatMap(({ person, document: name }) => {
      if (name === undefined) return [];
      const handle = project.session.open(name, `The pass of ${person.name}`);
      this.#handles.set(person.id, handle);
      // Let go of later, so that a document that is watched again at once stays open.
      return [
        handle.document.table.onChange(refresh),
        handle.document.changed.on(refresh),
        () => queueMicrotask(handle.release),
      ];
    });
    refresh();
    return together(...stops, table.onChange(refresh), project.document.table.onChange(refresh));
  }

  isSettled(matter: Matter): boolean {
    return this.standing.results.has(matter) || isDismissed(matter, this.standing.dismissed);
  }

  showOnlyOpen(onlyOpen: boolean): void {
    this.onlyOpen = onlyOpen;
    this.#moved();
  }

  visit(claim: Claim | undefined): void {
    this.#at = claim;
    if (claim?.timed) this.sample.seek(claim.start);
    this.#moved();
  }

  stepMatter(direction: 1 | -1): void {
    const { shown, cursor } = this;
    const next = cursor ? shown[shown.indexOf(cursor.matter) + direction] : shown[0];
    if (next) this.visit(next.proposal);
  }

  stepClaim(direction: 1 | -1): void {
    const { cursor, standing } = this;
    if (!cursor) return;
    const claims = standing.voices.flatMap(({ person }) =>
      cursor.matter.claims.filter((claim) => claim.person === person.id),
    );
    this.visit(claims[claims.indexOf(cursor.claim) + direction] ?? cursor.claim);
  }

  /** Whether the sample holds something else in this claim's place. */
  isPassedOver(matter: Matter, claim: Claim): boolean {
    const result = this.standing.results.get(matter);
    const held = [result, ...this.#eventsTaken(matter)];
    return result !== undefined && claim.type !== 'other' && !held.some((one) => one?.value === claim.value);
  }

  /** Puts the claim under the cursor into the sample or, with `take` false, leaves its matter out. Then moves on. */
  async settle(take: boolean): Promise<void> {
    if (!this.cursor) return;
    const { matter, claim } = this.cursor;
    const held = [this.standing.results.get(matter) ?? [], this.#eventsTaken(matter)].flat();
    await this.#decide(matter, take ? 'Take from a pass' : 'Leave out', take ? [claim] : [], held, !take);
  }

  /** Puts each of the different events under the cursor into the sample. Then moves on. */
  async keepAll(): Promise<void> {
    if (!this.cursor) return;
    const { matter } = this.cursor;
    const records = sampleRecords(this.sample.table);
    const lacking = lackingEvents(matter, this.standing.matters, records, this.naming, this.#tolerance);
    await this.#decide(matter, 'Take from the passes', lacking, [], false);
  }

  /** Returns how many annotations it added. */
  acceptConsensus(): number {
    const { consensus } = this.standing;
    adoptAnnotations(
      this.sample.editor,
      'Accept consensus',
      consensus.flatMap(({ records }) => records),
    );
    this.visit(this.standing.matters.find((matter) => !this.isSettled(matter))?.proposal);
    return consensus.length;
  }

  #eventsTaken({ claims }: Matter): Claim[] {
    return claims.filter(({ type, id }) => type === 'event' && this.sample.table.live('event', id));
  }

  /** One step of undo, although what is left out is kept by the server and not in the sample. */
  async #decide(matter: Matter, title: string, taken: Claim[], replaced: Claim[], leftOut: boolean): Promise<void> {
    const { standing, sample } = this;
    const next = standing.matters.slice(standing.matters.indexOf(matter) + 1).find((other) => !this.isSettled(other));
    const flipped = matter.claims.map(({ id }) => id).filter((id) => standing.dismissed.has(id) !== leftOut);
    const records = taken.flatMap((claim) => claim.records);
    const edit = (): void =>
      adoptAnnotations(
        sample.editor,
        title,
        records,
        replaced.map(({ id }) => id),
      );
    const reverse = (direction: 'undo' | 'redo'): void => {
      attempt(() => this.#dismiss(flipped, leftOut === (direction === 'redo')));
      this.visit(matter.proposal);
      toast(`${title} ${direction === 'undo' ? 'undone' : 'redone'}`, { id: 'history', duration: 1500 });
    };
    if (flipped.length === 0) edit();
    else sample.editor.alongside(title, edit, reverse);
    this.visit(next?.proposal);
    if (flipped.length > 0) await this.#dismiss(flipped, leftOut);
  }

  /** Shown at once, so that a quick next key finds the row settled. Sent in turn, so that an undo cannot overtake. */
  async #dismiss(ids: readonly RecordId[], dismissed: boolean): Promise<void> {
    const show = (state: boolean): void => {
      const others = this.#passes.dismissed.filter((id) => !ids.includes(id));
      this.#passes = { ...this.#passes, dismissed: state ? [...others, ...ids] : others };
      this.#refresh();
    };
    show(dismissed);
    const sent = this.#sending.then(() => this.api.dismiss(this.sample, ids, dismissed));
    this.#sending = sent.catch(() => show(!dismissed));
    await sent;
  }

  #refresh(): void {
    this.#standing = undefined;
    this.changed.emit();
  }

  #moved(): void {
    this.#standing &&= { ...this.#standing };
    this.changed.emit();
  }

  #compare(): Standing {
    const documents = this.passes.map((pass) => ({ pass, document: this.#handles.get(pass.person.id)?.document }));
    const loaded = documents.length > 0 && documents.every(({ document }) => document?.synced);
    const contents = documents.flatMap(({ pass, document }) =>
      loaded && document ? { ...pass, records: sampleRecords(document.table) } : [],
    );
    const voices = voicesOf(contents, this.naming);
    const matters = mattersOf(voices, this.#tolerance);
    const results = resultsOf(matters, sampleRecords(this.sample.table), this.naming, this.#tolerance);
    const dismissed = new Set(this.#passes.dismissed);
    return { loaded, voices, matters, results, dismissed, consensus: consensusOf(matters, results, dismissed) };
  }
}

/** The comparisons that are on screen, which take the keys that settle. */
export const SHOWN_COMPARISONS = new WeakMap<OpenSample, Comparison>();
