import {
  type AttributeDefinition,
  attributeFaults,
  attributesOf,
  count,
  definitionsOn,
  type Extra,
  fileNameOf,
  formatTime,
  frameId,
  type Input,
  isCloud,
  namedValues,
  nameOfRecord,
  ObjectIndex,
  type SampleRecord,
  shapeFlaw,
  type Time,
  type Track,
} from '@touchline/model';
import { type Check, type CheckSubject, eachRecord, type Finding, type Steps } from './check.ts';
import { indexOf } from './object-index.ts';

export const unknownCategory: Check = {
  id: 'unknown-category',
  title: 'Unknown category',
  foundByReaders: true,
  find: eachRecord((record, { taxonomy: { categories } }) => {
    // A bare label comes without any categories, and is none the worse.
    if (record.kind !== 'track' || categories.get(record.category).listed || categories.records.length === 0)
      return undefined;
    return record.category === undefined
      ? 'It has no category'
      : `The project has no category ${categories.get(record.category).exported}`;
  }),
};

export const brokenObjects: Check = {
  id: 'broken-object',
  title: 'Broken shape or link',
  foundByReaders: true,
  find({ records }) {
    const inputs = new Map(records.flatMap((record) => (record.kind === 'input' ? [[record.id, record]] : [])));
    return records.flatMap((record): Finding[] => {
      const dangling = record.kind === 'link' && (record.from === undefined || record.to === undefined);
      const flaw = record.kind === 'shape' ? shapeFlaw(record, inputs.get(record.time.input ?? '')) : undefined;
      const message = dangling ? 'It links to an object that the file did not have' : flaw;
      return message === undefined ? [] : [{ record, message }];
    });
  },
};

function faultsIn(definitions: readonly AttributeDefinition[], extra: Extra | undefined): string[] {
  return attributeFaults(definitions, namedValues(definitions, extra));
}

function finding(record: SampleRecord | undefined, faults: readonly string[], prefix = ''): Finding[] {
  return record && faults.length > 0 ? [{ record, message: prefix + faults.join('; ') }] : [];
}

/** Of each object, only the first frame that is wrong. */
function* objectFindings(subject: CheckSubject): Steps<Finding[]> {
  const [{ records }, { categories }] = [subject, subject.taxonomy];
  const tracks = records.filter((record) => record.kind === 'track');
  const defined = tracks.filter(({ category }) => categories.get(category).attributes.length > 0);
  const index = defined.length > 0 ? yield* indexOf(subject) : new ObjectIndex([]);
  const inputs = new Map(records.flatMap((record) => (record.kind === 'input' ? [[record.id, record]] : [])));
  const byId = new Map(tracks.map((track) => [track.id, track]));
  const ofTrack = (track: Track): Finding[] => {
    for (const input of index.inputsOf(track.id)) {
      const definitions = definitionsOn(categories.get(track.category).attributes, inputs.get(input ?? ''));
      for (const key of index.keysOf(track.id, input)) {
        const faults = faultsIn(definitions, attributesOf({ track, key }));
        if (faults.length > 0) return finding(key.shapes[0], faults);
      }
    }
    return [];
  };
  const ofTracks: Finding[] = [];
  for (const track of defined) {
    ofTracks.push(...ofTrack(track));
    yield;
  }
  const naming = { ...subject, find: (id: string) => byId.get(id) };
  const ofLinks = records.flatMap((link) => {
    if (link.kind !== 'link') return [];
    const faults = faultsIn(categories.get(byId.get(link.from ?? '')?.category).linkAttributes, link.extra);
    return faults.length > 0 ? finding(link, faults, `On ${nameOfRecord(link, naming)}, `) : [];
  });
  return [...ofTracks, ...ofLinks];
}

function nameOfPicture(input: Input | undefined, time: Time, { clock }: CheckSubject): string {
  const index = input?.frames?.findIndex(({ at }) => at === time.at) ?? -1;
  const file = fileNameOf(input?.frames?.[index]?.path ?? input?.path ?? '');
  if (index >= 0) return `frame ${index}${file && ` (${file})`}`;
  if (input?.type === 'image' || isCloud(input)) return file || 'the picture';
  return `the picture at ${formatTime(clock.position(time))}${file && ` of ${file}`}`;
}

/** Of every still and listed frame. A video's pictures count once they have a shape or anything said of them. */
function imageFindings(subject: CheckSubject): Finding[] {
  const [{ records }, { imageAttributes }] = [subject, subject.taxonomy.categories];
  if (imageAttributes.length === 0) return [];
  const inputs = records.filter((record) => record.kind === 'input');
  const touched = new Map<string, SampleRecord & { time: Time }>();
  for (const record of records) {
    if (record.kind === 'frame' || (record.kind === 'shape' && !touched.has(frameId(record.time))))
      touched.set(frameId(record.time), record);
  }
  const ofTouched = [...touched.values()].flatMap((record) => {
    const faults = faultsIn(imageAttributes, record.kind === 'frame' ? record.extra : []);
    const input = inputs.find(({ id }) => id === record.time.input);
    return faults.length > 0 ? finding(record, faults, `On ${nameOfPicture(input, record.time, subject)}, `) : [];
  });
  // An untouched picture has no record, so those of one input share a finding.
  const ofUntouched = inputs.flatMap((input) => {
    const all = input.frames ?? (input.type === 'image' || isCloud(input) ? [{ at: 0 }] : []);
    const [time, ...more] = all.map(({ at }) => ({ input: input.id, at })).filter((one) => !touched.has(frameId(one)));
    if (!time) return [];
    const others = more.length > 0 ? ` and ${count(more.length, 'other frame')}` : '';
    const prefix = `On ${nameOfPicture(input, time, subject)}${others}, `;
    return finding(input, faultsIn(imageAttributes, []), prefix).map((found) => ({ ...found, time }));
  });
  return [...ofTouched, ...ofUntouched];
}

export const attributeValues: Check = {
  id: 'attribute',
  title: 'Attribute',
  *find(subject) {
    const { eventAttributes } = subject.taxonomy.categories;
    const events = eventAttributes.length > 0 ? subject.records.filter(({ kind }) => kind === 'event') : [];
    return [
      ...events.flatMap((event) => finding(event, faultsIn(eventAttributes, event.extra))),
      ...(yield* objectFindings(subject)),
      ...imageFindings(subject),
    ];
  },
};
