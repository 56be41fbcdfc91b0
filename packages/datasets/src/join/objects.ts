import {
  clockOfTable,
  create,
  type Editor,
  type Operation,
  type RecordTable,
  sampleRecords,
  update,
} from '@touchline/document';
import { flatten } from '@touchline/formats';
import {
  count,
  frameId,
  type Input,
  isPrediction,
  isWithdrawn,
  liveRecords,
  OBJECT_RECORDS,
  ObjectIndex,
  type RecordId,
  type SampleRecord,
  type Time,
  type Track,
} from '@touchline/model';
import { type Arrival, interpolatedAmong } from './arrivals.ts';
import { completion } from './categories.ts';
import { frameTranslator } from './frames.ts';
import { contentOf, derivedId, emptyContent, KnownTracks } from './known-tracks.ts';

export interface ObjectJoining {
  incoming: readonly SampleRecord[];
  /** The sample as it was first imported. What people have changed since must not come back beside their work. */
  original: readonly SampleRecord[];
  /** Those of the file's records that the sample has or had, as the file's format writes them. */
  held?: ReadonlySet<RecordId>;
  /** Its format writes an object on every frame, so most of a track's shapes may have been interpolated. */
  everyFrame?: boolean;
  predictions?: boolean;
  /** The sample's inputs with their frames, where the file counts frames and the sample has a video. */
  inputs?: readonly Input[];
}

export function isObjectRecord({ kind }: SampleRecord): boolean {
  return Object.hasOwn(OBJECT_RECORDS, kind);
}

class ObjectJoin {
  readonly operations: Operation[] = [];
  readonly counts = { added: 0, frameless: 0, differing: 0 };
  readonly #table: RecordTable;
  readonly #known: KnownTracks;
  readonly #place: (time: Time) => Time | undefined;
  /** The project's track for each of the file's. */
  readonly #tracks = new Map<RecordId | undefined, RecordId>();
  readonly #claimed = new Set<RecordId>();
  readonly #numbers: Set<number>;
  /** Frames whose missing bitmap the file has brought. */
  readonly #filled = new Set<RecordId>();
  readonly #links: readonly SampleRecord[];
  readonly #held: ReadonlySet<RecordId>;
  readonly #everyFrame: boolean;
  readonly #byNumber: Map<number, RecordId>;
  #highest: number;

  constructor(table: RecordTable, { incoming, original, inputs, held = new Set(), everyFrame = false }: ObjectJoining) {
    const now = sampleRecords(table);
    this.#table = table;
    this.#held = held;
    this.#everyFrame = everyFrame;
    this.#byNumber = new Map(
      now.flatMap((one) => (one.kind === 'track' && !isWithdrawn(one) ? [[one.number, one.id]] : [])),
    );
    this.#links = now.filter((record) => record.kind === 'link' && !isWithdrawn(record));
    this.#known = new KnownTracks([original, now]);
    this.#place = frameTranslator(incoming, inputs ?? table.all('input'), clockOfTable(table));
    this.#numbers = new Set(now.flatMap((record) => (record.kind === 'track' ? record.number : [])));
    this.#highest = liveRecords(incoming, 'track').reduce(
      (most, { number }) => Math.max(most, number),
      table.objects.nextNumber - 1,
    );
  }

  track(track: Track, index: ObjectIndex): void {
    const keys = index.inputsOf(track.id).flatMap((input) => index.keysOf(track.id, input));
    const arrivals = keys.flatMap((key): Arrival[] => {
      const flat = flatten(key);
      const time = flat && this.#place(flat.time);
      const held = key.shapes.every(({ id }) => this.#held.has(id));
      if (flat && !time && !held) this.counts.frameless++;
      if (!flat || !time) return [];
      return [{ shapes: key.shapes, time, content: contentOf(flat, time, track), predicted: isPrediction(flat), held }];
    });
    if (keys.length > 0 && arrivals.length === 0) return;
    const derived = this.#derivedId(track, arrivals);
    const exported = arrivals.some(({ held }) => held) || this.#held.has(track.id);
    const own = this.#has(derived)
      ? derived
      : (this.#match(track, arrivals) ?? (exported ? this.#byNumber.get(track.number) : undefined));
    if (own === undefined && exported && arrivals.every(({ held }) => held)) return;
    this.#tracks.set(track.id, own ?? derived);
    this.#claimed.add(own ?? derived);
    if (own === undefined) this.#add(track, derived, arrivals);
    else if (this.#table.live('track', own)) this.#extend(own, arrivals, own === derived);
  }

  /** What is said of frames and categories is a person's word, which a model's output does not bring. */
  rest(record: SampleRecord, predicted: boolean): void {
    if (this.#held.has(record.id) && record.kind !== 'frame') return;
    if (record.kind === 'link') {
      const [from, to] = [this.#tracks.get(record.from), this.#tracks.get(record.to)];
      if ((record.from && !from) || (record.to && !to)) return;
      const twin = (other: SampleRecord): boolean =>
        other.kind === 'link' &&
        other.from === from &&
        other.to === to &&
        (Boolean(from && to) || other.source === record.source);
      const id = derivedId(from, to, record.extra, record.source);
      if (!this.#has(id) && !this.#links.some(twin)) this.#create({ ...record, id, from, to });
    } else if (record.kind === 'coverage' && !predicted && !this.#has(record.id)) this.#create(record);
    else if (record.kind === 'frame' && !predicted) {
      const time = this.#place(record.time);
      const own = time && this.#table.live('frame', frameId(time));
      if (this.#held.has(record.id) && !(own && this.#filled.has(own.id))) return;
      if (time && !this.#has(frameId(time))) this.operations.push(create({ ...record, id: frameId(time), time }));
      if (own) this.operations.push(...completion(own, record));
      if (own && (this.#filled.has(own.id) || !own.source) && record.source)
        this.operations.push(update(own, { source: record.source }));
    }
  }

  /** An id made from its content lets a second import find it, even after someone has edited or rejected it. */
  #derivedId(track: Track, arrivals: readonly Arrival[]): RecordId {
    const contents = arrivals.map(({ content }) => content);
    const id = derivedId(track.number, track.category, contents);
    // Of a person's track and a model's with the same shapes, the one that came first has the plain id.
    const other = arrivals.some((arrival) => this.#cameOtherwise(derivedId(id, arrival.content, 0), arrival));
    return other
      ? derivedId(
          id,
          arrivals.map(({ predicted }) => predicted),
        )
      : id;
  }

  /** Whether that shape was imported as a prediction while this is a person's, or the other way round. */
  #cameOtherwise(id: RecordId, { shapes: [shape] }: Arrival): boolean {
    const first = this.#table.asCreated(id);
    return first !== undefined && shape !== undefined && isPrediction(first) !== isPrediction(shape);
  }

  #has(id: RecordId): boolean {
    const record = this.#table.get(id);
    return record !== undefined && !isWithdrawn(record);
  }

  #create(record: SampleRecord): void {
    this.operations.push(create({ ...record, order: this.#table.nextOrder(record.kind) + this.operations.length }));
  }

  /**
   * The track that has one of these very shapes. A model's track that disagrees with it elsewhere is another. A prediction
   * is not a person's shape, however right it is, unless it is the shape that the model went on from.
   */
  #match(track: Track, arrivals: readonly Arrival[]): RecordId | undefined {
    const [first, ...later] = arrivals;
    const continues = (id: RecordId): boolean =>
      later.length > 0 && later.every(({ predicted, time }) => predicted && !this.#known.hasBeenOn(id, time));
    const holders = (arrival: Arrival): RecordId[] => [
      ...[...this.#known.with(arrival.content)].filter(
        (id) =>
          this.#known.hasAs(id, arrival.content, arrival.predicted) ||
          (arrival === first && arrival.predicted && continues(id)),
      ),
      ...this.#known.with(contentOf({}, arrival.time, track)),
    ];
    const earlier = arrivals.flatMap((arrival) => {
      const id = derivedId(arrival.content, 0);
      return this.#cameOtherwise(id, arrival) ? [] : (this.#table.live('shape', id)?.track ?? []);
    });
    const candidates = new Set(
      first ? [...arrivals.flatMap(holders), ...earlier] : this.#known.with(emptyContent(track)),
    );
    const agrees = (id: RecordId): boolean => !arrivals.some((arrival) => this.#differs(id, arrival));
    const numbered = (id: RecordId): boolean => this.#table.live('track', id)?.number === track.number;
    const free = [...candidates].filter((id) => !this.#claimed.has(id));
    const byHand = !arrivals.some(({ shapes }) => shapes.some(isPrediction));
    return free.find((id) => numbered(id) && (byHand || agrees(id))) ?? free.find(agrees);
  }

  #differs(track: RecordId, { time, content }: Arrival): boolean {
    return (
      this.#known.hasBeenOn(track, time) && !this.#known.with(content).has(track) && !this.#has(derivedId(content, 0))
    );
  }

  /** Whether the track has as a prediction what the file has as a person's shape. One frame cannot hold both. */
  #onlyPredicts(track: RecordId, { content, predicted }: Arrival): boolean {
    return !predicted && this.#known.hasAs(track, content, true) && !this.#known.hasAs(track, content, false);
  }

  #add(track: Track, id: RecordId, arrivals: readonly Arrival[]): void {
    const undone = this.#table.get(id);
    const number =
      undone?.kind === 'track' ? undone.number : this.#numbers.has(track.number) ? ++this.#highest : track.number;
    this.#numbers.add(number);
    this.#create({ ...track, id, number });
    for (const { shapes, time, content } of arrivals) {
      for (const [n, shape] of shapes.entries())
        this.#create({ ...shape, id: derivedId(id, content, n), track: id, time });
    }
    this.counts.added++;
  }

  /** A known track gets the frames that it has never been on, and pixels that were missing. */
  #extend(track: RecordId, arrivals: readonly Arrival[], asImported: boolean): void {
    const before = this.operations.length;
    const open = asImported ? [] : arrivals.filter(({ held }) => !held);
    const interpolated = this.#everyFrame ? interpolatedAmong(arrivals, this.#known.spansOf(track)) : new Set();
    for (const arrival of open) {
      const { shapes, time, content } = arrival;
      const [blank] = this.#table.objects.keysOf(track, time.input).find(({ at }) => at === time.at)?.shapes ?? [];
      const [first] = shapes;
      if (blank && !blank.geometry && first?.geometry && !isPrediction(first)) {
        this.operations.push(update(blank, { geometry: first.geometry, source: first.source }));
        this.#filled.add(frameId(time));
      } else if (this.#differs(track, arrival) || this.#onlyPredicts(track, arrival)) this.counts.differing++;
      else if (!this.#known.hasBeenOn(track, time) && !this.#has(derivedId(content, 0))) {
        if (interpolated.has(arrival)) this.counts.differing++;
        else
          for (const [n, shape] of shapes.entries()) this.#create({ ...shape, id: derivedId(content, n), track, time });
      }
    }
    if (this.operations.length > before) this.counts.added++;
  }
}

/** Joins a file's objects to a sample. Nothing that the sample has is changed. */
export function objectOperations(
  editor: Editor,
  joining: ObjectJoining,
): { operations: Operation[]; added: number; notes: string[] } {
  const incoming = joining.incoming.filter(isObjectRecord);
  if (incoming.length === 0) return { operations: [], added: 0, notes: [] };
  const [join, index] = [new ObjectJoin(editor.table, joining), new ObjectIndex(incoming)];
  for (const track of index.tracks) join.track(track, index);
  const shapes = liveRecords(incoming, 'shape');
  const predicted = joining.predictions || (shapes.length > 0 && shapes.every(isPrediction));
  for (const record of incoming) join.rest(record, predicted);
  const { added, frameless, differing } = join.counts;
  const notes = [
    frameless > 0
      ? `has no frame for ${count(frameless, 'shape')} of the file; check that both are of the same pictures`
      : [],
    differing > 0
      ? `keeps its own where the file has ${count(differing, 'other shape')} for the same object and frame`
      : [],
  ];
  return { operations: join.operations, added, notes: notes.flat() };
}
