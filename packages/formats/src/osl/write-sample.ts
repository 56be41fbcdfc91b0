import {
  type Caption,
  type DenseCaption,
  extraOf,
  type Input,
  isBlankDraft,
  isUrl,
  outwardRecords,
  SAMPLE_INFO_ID,
  type Sample,
  type SampleInfo,
  type Taxonomy,
  withExtra,
} from '@touchline/model';
import type { WriteOptions, WrittenIds } from '../format.ts';
import { parseStored } from '../json/parse.ts';
import { isObject, type Json } from '../json/value.ts';
import { Entry } from './entry.ts';
import { withPictures } from './objects/pictures.ts';
import { writeObjects } from './objects/write.ts';
import { SampleWriter } from './sample-writer.ts';
import { writeMarkings } from './write-markings.ts';
import { writeAnswers, writeQuizzes } from './write-questions.ts';

/** An input with its paths, `ball_path` included, passed through `rebase`. */
export function rebaseInput(input: Input, rebase: (path: string) => string): Input {
  const moved = (path: string): string => (path === '' || isUrl(path) ? path : rebase(path));
  const [path, ballPath] = [input.path === undefined ? undefined : moved(input.path), extraOf(input, 'ball_path')];
  if (path === input.path && ballPath === undefined) return input;
  const ball = parseStored(ballPath ?? 'null');
  return {
    ...input,
    path,
    extra: typeof ball === 'string' ? withExtra(input.extra, 'ball_path', JSON.stringify(moved(ball))) : input.extra,
  };
}

function writeInputs(writer: SampleWriter): Json[] {
  const { rebase } = writer.options;
  return writer.all('input').map((stored) => {
    const input = rebase ? rebaseInput(stored, rebase) : stored;
    writer.noteId('inputs', input);
    const entry = new Entry(input)
      .put('type', input.type)
      .put('path', input.path)
      .put('fps', input.fps)
      .put('start_ms', input.trimStart)
      .put('end_ms', input.trimEnd)
      .put('UTC_time_start', input.utcStart);
    return withPictures(entry.finish(), input);
  });
}

function writeEvents(writer: SampleWriter): Json[] {
  return writer.inTimeOrder(writer.all('event')).map((event) => {
    const label = event.label === undefined ? undefined : writer.taxonomy.label(event.label);
    const entry = new Entry(event).put('head', label?.headName).put('label', label?.name);
    return writer.finish('events', event, writer.putTime(entry, event));
  });
}

function writeCaption(writer: SampleWriter, block: string, caption: Caption | DenseCaption): Json {
  const entry = new Entry(caption);
  if (caption.kind === 'dense') writer.putTime(entry, caption);
  entry.put('lang', caption.lang).put('text', caption.text).put('variant', caption.variant);
  return writer.finish(block, caption, entry);
}

export function writeSample(
  sample: Sample,
  taxonomy: Taxonomy,
  options: WriteOptions,
): { json: Json; ids: WrittenIds } {
  const writer = new SampleWriter(outwardRecords(sample.records, taxonomy.categories), taxonomy, options);
  const info: SampleInfo = writer.all('sample')[0] ?? { kind: 'sample', id: SAMPLE_INFO_ID, order: 0 };
  const untouched = sample.records.every((record) => record.kind === 'sample' || record.deleted);
  if (info.raw !== undefined && untouched) return { json: parseStored(info.raw), ids: {} };

  const captions = writer.all('caption').filter((caption) => !isBlankDraft(caption));
  const dense = writer.inTimeOrder(writer.all('dense').filter((caption) => !isBlankDraft(caption)));
  const json = new Entry(info)
    .put('id', sample.name)
    .putList('inputs', writeInputs(writer))
    .putBlock('labels', writeMarkings(writer))
    .putBlock('events', writeEvents(writer))
    .putBlock(
      'captions',
      captions.map((caption) => writeCaption(writer, 'captions', caption)),
    )
    .putBlock(
      'dense_captions',
      dense.map((caption) => writeCaption(writer, 'dense_captions', caption)),
    )
    .putBlock('answers', writeAnswers(writer))
    .putBlock('streaming_vqa', writeQuizzes(writer))
    .finish();
  if (isObject(json) && extraOf(info, 'metadata') === '{}') json.delete('metadata');
  if (isObject(json)) writeObjects(json, writer);
  return { json, ids: writer.ids };
}
