import { liveRecords } from '@touchline/model';
import { objectIn, objectOf, textIn, without } from '../hub/values.ts';
import { NO_FOLDER } from '../intake/folder.ts';
import { printIndented } from '../json/print.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { type ObjectOutlet, type Take, type TakeWriter, withRest } from '../objects/outlet.ts';
import { isStill } from '../objects/reel.ts';
import { GROUND_TRUTH, keeper } from './kinds.ts';
import { LocalFiles } from './local-files.ts';
import { savedNameOf } from './read-label.ts';
import type { BitmapContext } from './write-bitmap.ts';
import { withStrays, writeBody } from './write-label.ts';
import { mediaOf } from './write-media.ts';
import { type Content, taskOf, writeRig } from './write-sensors.ts';

/** One sample in parts, which each wrapping puts together in its own way. */
interface Written {
  sample: JsonObject;
  /** With its `attributes`. */
  label: JsonObject | undefined;
  task: string;
}

function writeSample(take: Omit<Take, 'reel'>, { body, media, task }: Content, outlet: ObjectOutlet): Written {
  const { name, kept, json } = take;
  const [wrapper, given] = [objectIn(kept, 'sample'), objectIn(kept, 'label')];
  const sample = new Map(wrapper ?? objectOf({ name, attributes: media(), metadata: new Map() }));
  const named = textIn(kept, 'named') === name ? sample : new Map([['name', name], ...without(sample, ['name'])]);
  const metadata = json.get('metadata');
  if (metadata !== undefined) named.set('metadata', metadata);
  outlet.lose('notes on which categories are labelled', liveRecords(take.sample.records, 'coverage').length);
  const { index } = take.objects;
  outlet.lose('objects without a shape', index.tracks.filter(({ id }) => index.inputsOf(id).length === 0).length);
  for (const track of index.tracks) outlet.keptOn(track);
  const label = body ? new Map(given ?? objectOf({ label_status: 'LABELED' })).set('attributes', body) : given;
  return { sample: named, label, task };
}

/** A release always has label sets. A sample alone has them only if it came so. */
function labelled({ sample, label }: Written, set: string, release: boolean): JsonObject {
  const sets = objectIn(sample, 'labels');
  if (!sets && !release) return label ? sample.set('label', label) : sample;
  if (label) return without(sample, sets ? [] : ['label']).set('labels', new Map(sets).set(set, label));
  return sample;
}

function writeConfiguration(outlet: ObjectOutlet, kept: JsonObject | undefined): JsonObject | undefined {
  const { categories, configuration } = outlet;
  const given = objectIn(kept, 'configuration');
  if (kept && !given && categories.length + configuration.size === 0) return undefined;
  const own = objectOf({ categories: given && categories.length === 0 ? undefined : categories });
  const version = objectOf({
    format_version: given ? configuration.get('format_version') : (configuration.get('format_version') ?? '0.1'),
  });
  return withRest(withRest(withRest(version, own), configuration), given);
}

/** A release has one task. It is the one that can show most of what its samples have. */
function releaseTaskOf(samples: readonly Written[]): string {
  const has = (word: string): boolean => samples.some(({ task }) => task.includes(word));
  const sequence = has('sequence') ? '-sequence' : '';
  if (has('multisensor')) return 'multisensor-sequence';
  if (has('pointcloud')) {
    const kind = ['segmentation', 'vector'].find((one) => has(`pointcloud-${one}`)) ?? 'cuboid';
    return `pointcloud-${kind}${sequence}`;
  }
  if (sequence) return has('segmentation') ? 'image-segmentation-sequence' : 'image-vector-sequence';
  return has('segmentation') ? 'segmentation-bitmap' : 'vector';
}

/** Undefined unless the file came without a release around it, and what came can still hold the samples. */
function withoutRelease(samples: readonly Written[], set: string, kept: JsonObject | undefined): Json | undefined {
  const wrapping = textIn(kept, 'wrapping');
  if (wrapping === 'samples')
    return withStrays(
      samples.map((one) => labelled(one, set, false)),
      kept,
      'samples',
    );
  const [only, second] = samples;
  if (!only || second) return undefined;
  if (wrapping === 'sample') return labelled(only, set, false);
  return wrapping === 'label' ? only.label : wrapping === 'bare' ? only.label?.get('attributes') : undefined;
}

/** The wrapping that came in, for as long as it can hold the project's samples. */
function wrap(samples: readonly Written[], set: string, outlet: ObjectOutlet): Json {
  const kept = keeper.of(outlet.root);
  const [wrapping, rest, configuration] = [
    textIn(kept, 'wrapping'),
    objectIn(kept, 'rest'),
    writeConfiguration(outlet, kept),
  ];
  const alone = withoutRelease(samples, set, kept);
  if (alone !== undefined) {
    outlet.lose('categories of objects', outlet.categories.length);
    return alone;
  }
  if (samples.length === 0 && wrapping === 'configuration' && configuration) return configuration;
  const changes = objectOf({ task_attributes: configuration });
  if (samples.length === 0 && wrapping === 'dataset') return new Map([...(rest ?? []), ...changes]);

  const given = wrapping === 'release' ? objectIn(rest, 'dataset') : undefined;
  const name = textIn(outlet.root, 'dataset_name');
  const fresh = objectOf({
    name,
    task_type: releaseTaskOf(samples),
    labelsets: [objectOf({ name: set, is_groundtruth: true })],
  });
  if (!given) outlet.root.delete('dataset_name');
  const listed = withStrays(
    samples.map((one) => labelled(one, set, true)),
    kept,
    'samples',
  );
  const dataset = new Map([...(given ?? fresh), ...changes]);
  if (!given || listed.length > 0) dataset.set('samples', listed);
  return new Map(given ? rest : objectOf({ name: 'v0.1' })).set('dataset', dataset);
}

export function segmentsWriter(outlet: ObjectOutlet): TakeWriter {
  const set = textIn(keeper.of(outlet.root), 'labelset') ?? GROUND_TRUTH;
  const files = new LocalFiles(outlet.options.folder ?? NO_FOLDER);
  const [samples, text]: [Written[], string[]] = [[], []];
  outlet.file('segments', '.json', text);
  const contextOf = (name: string, still: boolean): BitmapContext => {
    return { outlet, files, name, savedAs: still ? savedNameOf(name, set) : undefined };
  };
  const add = (take: Omit<Take, 'reel'>, content: Content): void => {
    const written = writeSample(take, content, outlet);
    if (!objectIn(take.kept, 'sample') && !written.label) written.sample.set('labels', new Map([[set, null]]));
    samples.push(written);
  };
  return {
    writes: ['metadata'],
    add(take: Take): void {
      const { name, reel } = take;
      const body = writeBody(take, contextOf(name, isStill(reel.input)));
      add(take, { body, media: () => mediaOf(name, reel, [], outlet), task: taskOf(reel) });
    },
    addRig: (rig) => add(rig, writeRig(rig, contextOf(rig.name, false))),
    finish: () => void text.push(printIndented(wrap(samples, set, outlet)), '\n'),
  };
}
