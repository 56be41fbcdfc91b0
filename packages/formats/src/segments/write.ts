import { isUrl, liveRecords } from '@touchline/model';
import { objectIn, objectOf, textIn, without } from '../hub/values.ts';
import { joinPath, NO_FOLDER } from '../intake/folder.ts';
import { printIndented } from '../json/print.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { type ObjectOutlet, type Take, type TakeWriter, withRest } from '../objects/outlet.ts';
import { frameFileName, type ReelFrame } from '../objects/reel.ts';
import { GROUND_TRUTH, keeper } from './kinds.ts';
import { LocalFiles } from './local-files.ts';
import { savedNameOf } from './read-label.ts';
import { hasMasks, timestampOf, withStrays, writeBody } from './write-label.ts';

/** One sample in parts, which each wrapping puts together in its own way. */
interface Written {
  sample: JsonObject;
  /** With its `attributes`. */
  label: JsonObject | undefined;
  sequence: boolean;
  masks: boolean;
}

function mediaOf({ name, reel: { input, frames } }: Take, { options: { rebase } }: ObjectOutlet): JsonObject {
  const image = (frame: ReelFrame): JsonObject => {
    const { path } = frame;
    const whole =
      path === undefined || isUrl(path) || input.type === 'image' || input.path === '.'
        ? path
        : joinPath(input.path ?? '', path);
    const url =
      whole === undefined ? joinPath(name, frameFileName(frame)) : isUrl(whole) || !rebase ? whole : rebase(whole);
    return objectOf({ image: objectOf({ url }) });
  };
  const [first] = frames;
  if (input.type === 'image' && first) return image(first);
  return objectOf({ frames: frames.map((frame) => image(frame).set('timestamp', timestampOf(frame))) });
}

function writeSample(take: Take, set: string, files: LocalFiles, outlet: ObjectOutlet): Written {
  const { name, kept, json, reel } = take;
  const sequence = reel.input.type !== 'image';
  const body = writeBody(take, { outlet, files, name, savedAs: sequence ? undefined : savedNameOf(name, set) });
  const [wrapper, given] = [objectIn(kept, 'sample'), objectIn(kept, 'label')];
  const sample = new Map(wrapper ?? objectOf({ name, attributes: mediaOf(take, outlet), metadata: new Map() }));
  const named = textIn(kept, 'named') === name ? sample : new Map([['name', name], ...without(sample, ['name'])]);
  const metadata = json.get('metadata');
  if (metadata !== undefined) named.set('metadata', metadata);
  outlet.lose('notes on which categories are labelled', liveRecords(take.sample.records, 'coverage').length);
  const { index } = take.objects;
  outlet.lose('objects without a shape', index.tracks.filter(({ id }) => index.inputsOf(id).length === 0).length);
  for (const track of index.tracks) outlet.keptOn(track);
  const label = body ? new Map(given ?? objectOf({ label_status: 'LABELED' })).set('attributes', body) : given;
  return { sample: named, label, sequence, masks: reel.frames.some(hasMasks) };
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

function taskOf(samples: readonly Written[]): string {
  const masks = samples.some((one) => one.masks);
  if (samples.some(({ sequence }) => sequence)) return masks ? 'image-segmentation-sequence' : 'image-vector-sequence';
  return masks ? 'segmentation-bitmap' : 'vector';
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
    task_type: taskOf(samples),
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
  return {
    writes: ['metadata'],
    add(take: Take): void {
      const written = writeSample(take, set, files, outlet);
      if (!objectIn(take.kept, 'sample') && !written.label) written.sample.set('labels', new Map([[set, null]]));
      samples.push(written);
    },
    finish: () => void text.push(printIndented(wrap(samples, set, outlet)), '\n'),
  };
}
