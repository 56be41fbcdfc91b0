import {
  attributeFaults,
  attributesOf,
  definitionsOn,
  frameId,
  ObjectIndex,
  type SampleRecord,
  shapeFlaw,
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
    return record.category === undefined ? 'It has no category' : `The project has no category ${record.category}`;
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
        const faults = attributeFaults(definitions, attributesOf({ track, key }));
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
  const ofLinks = records.flatMap((link) =>
    link.kind === 'link'
      ? finding(link, attributeFaults(categories.get(byId.get(link.from ?? '')?.category).linkAttributes, link.extra))
      : [],
  );
  return [...ofTracks, ...ofLinks];
}

/** Of the pictures that have a shape or anything said of them. */
function imageFindings({ records, taxonomy: { categories } }: CheckSubject): Finding[] {
  if (categories.imageAttributes.length === 0) return [];
  const frames = new Map<string, SampleRecord>();
  for (const record of records) {
    if (record.kind === 'frame' || (record.kind === 'shape' && !frames.has(frameId(record.time))))
      frames.set(frameId(record.time), record);
  }
  return [...frames.values()].flatMap((record) =>
    finding(
      record,
      attributeFaults(categories.imageAttributes, record.kind === 'frame' ? record.extra : []),
      'The picture’s ',
    ),
  );
}

export const attributeValues: Check = {
  id: 'attribute',
  title: 'Attribute',
  *find(subject) {
    const { eventAttributes } = subject.taxonomy.categories;
    const events = eventAttributes.length > 0 ? subject.records.filter(({ kind }) => kind === 'event') : [];
    return [
      ...events.flatMap((event) => finding(event, attributeFaults(eventAttributes, event.extra))),
      ...(yield* objectFindings(subject)),
      ...imageFindings(subject),
    ];
  },
};
