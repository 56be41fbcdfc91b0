import { Categories, fileNameOf, quote } from '@touchline/model';
import type { Draft } from '../hub/draft.ts';
import { objectIn, objectOf, textIn, without } from '../hub/values.ts';
import { withoutExtension } from '../intake/folder.ts';
import type { Source } from '../intake/source.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { draftCategories, freeName } from '../objects/drafting.ts';
import { preview } from '../osl/fields.ts';
import { putObjects } from '../osl/objects/block.ts';
import { GROUND_TRUTH, isText, keeper, refuseText } from './kinds.ts';
import { LocalFiles } from './local-files.ts';
import { calibrate, readCameras } from './read-cameras.ts';
import { type FileContext, keepWrappers, readLabel } from './read-label.ts';
import { inputOf, type Media, readMedia } from './read-media.ts';
import { takeSensors } from './read-sensors.ts';
import { type Parts, partsOfLabel, partsOfSample, uselessReply, type Wrapping, wrappingOf } from './wrapping.ts';

function readConfiguration(
  configuration: JsonObject | undefined,
  place: string,
  source: Source,
  draft: Draft,
): Categories {
  if (!configuration) return new Categories([]);
  const categories = draftCategories(configuration, place, source, draft);
  putObjects(draft.root, { configuration: without(configuration, ['categories']) });
  keeper.on(draft.root).set('configuration', objectOf({ categories: configuration.get('categories') }));
  return categories;
}

/** The label set to open: the one that is asked for, else the ground truth, else the first. */
function chooseSet(samples: readonly Json[], source: Source, draft: Draft): string {
  const labels = samples.flatMap((sample) => [...(objectIn(sample, 'labels') ?? [])]);
  const sets = [...new Set(labels.map(([set]) => set))];
  const used = new Set(labels.flatMap(([set, label]) => (label === null ? [] : set)));
  const asked = draft.options.map?.find((setting) => setting.startsWith('labelset='))?.slice('labelset='.length);
  if (asked !== undefined && !sets.includes(asked)) {
    throw source.refusal(
      `has no label set ${quote(asked)}; ${sets.length > 0 ? `use ${sets.map(quote).join(', ')}` : 'leave out --map'}`,
    );
  }
  draft.result.mapped = asked !== undefined;
  const chosen =
    asked ??
    [GROUND_TRUTH, ...sets].find((set) => used.has(set)) ??
    (sets.includes(GROUND_TRUTH) ? GROUND_TRUTH : sets[0]) ??
    GROUND_TRUTH;
  for (const set of used) {
    if (set !== chosen)
      source.warn(
        '',
        `the label set ${quote(set)} is kept as it is, and not shown; to open it, import with --map labelset=${set}`,
      );
  }
  return chosen;
}

function readSample(parts: Parts, place: string, draft: Draft, file: FileContext): void {
  const { source } = file;
  const { sample: wrapper, label, body } = parts;
  const task = textIn(label, 'label_type') ?? file.task;
  refuseText(task, source);
  if (isText(objectIn(wrapper, 'attributes'), body)) refuseText('text', source);
  const name = freeName(
    draft,
    wrapper ? (wrapper.get('name') ?? wrapper.get('uuid')) : withoutExtension(fileNameOf(source.path)),
  );
  if (!wrapper) draft.result.madeUp.sample = name;
  const sample = draft.add(name);
  const [rig, context] = [takeSensors(parts, place, task, source), { ...file, name, options: draft.options }];
  const media: Media[] = [];
  // The frames of a sample's sensors go together by their numbers, whatever their timestamps.
  for (const sensor of rig.sensors)
    media.push(
      readMedia(
        sensor,
        place,
        context,
        media[0]?.frames.map(({ at }) => at),
      ),
    );
  const cameras = media.flatMap((own, index) => {
    const sensor = rig.sensors[index];
    return sensor?.cloud ? readCameras(sensor, own, context) : [];
  });
  const others = calibrate(media, cameras);
  if (body) readLabel({ ...parts, body }, rig, media, sample, name, file);
  const inputs = [...media, ...others].map((own) => inputOf(own, name));
  for (const [index, input] of inputs.entries()) keeper.keep(input, 'slot', rig.sensors[index]?.slot);
  sample.set('inputs', inputs);
  keeper.keep(sample, 'sensors', rig.slots);
  keepWrappers(parts, sample, name);
}

/** The samples of a file that lists some, each with its place. */
function samplesIn(root: Json, wrapping: Wrapping, source: Source): [Json, string][] {
  if (wrapping === 'sample') return [[root, '']];
  if (Array.isArray(root)) return root.map((sample, index) => [sample, `[${index}]`]);
  const dataset = wrapping === 'release' ? objectIn(root, 'dataset') : undefined;
  const samples = dataset?.get('samples');
  if (samples === undefined) return [];
  if (!Array.isArray(samples))
    throw source.refusal(`dataset.samples: ${preview(samples)} is not a list; put the samples in "samples": [...]`);
  dataset?.set('samples', []);
  return samples.map((sample, index) => [sample, `dataset.samples[${index}]`]);
}

export function readSegments(source: Source, draft: Draft): void {
  const root = source.json();
  const wrapping = wrappingOf(root);
  if (!wrapping) {
    throw source.refusal(
      uselessReply(root) ??
        'not a Segments.ai release, sample, label or configuration; export a release, and give that file',
    );
  }
  const dataset =
    wrapping === 'release' ? objectIn(root, 'dataset') : wrapping === 'dataset' && isObject(root) ? root : undefined;
  const task = textIn(dataset, 'task_type');
  if (wrapping === 'release') refuseText(task, source);
  const configuration = wrapping === 'configuration' && isObject(root) ? root : objectIn(dataset, 'task_attributes');
  if (configuration) dataset?.delete('task_attributes');
  const place = { release: 'dataset.task_attributes', dataset: 'task_attributes' }[String(wrapping)] ?? '';
  const categories = readConfiguration(configuration, place, source, draft);
  const samples = samplesIn(root, wrapping, source);
  const set = chooseSet(
    samples.map(([sample]) => sample),
    source,
    draft,
  );
  const file = {
    source,
    categories,
    set,
    task,
    files: new LocalFiles(source.folder),
    predictions: draft.result.predictions,
  };

  const strays = samples.flatMap(([sample, own], index): Json[] => {
    if (isObject(sample)) readSample(partsOfSample(sample, set, own), own, draft, file);
    else source.warn(own, `${preview(sample)} is not an object`);
    return isObject(sample) ? [] : [[index, sample]];
  });
  if (isObject(root) && wrapping === 'label') readSample(partsOfLabel(root, ''), '', draft, file);
  if (isObject(root) && wrapping === 'bare') readSample({ body: root, place: '' }, '', draft, file);
  keeper.on(draft.root).set('wrapping', wrapping).set('labelset', set);
  keeper.keep(draft.root, 'stray_samples', strays);
  if (dataset) keeper.on(draft.root).set('rest', root);
}
