import { hash } from 'node:crypto';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeRle, encodeRle, maskArea, maskBounds, paintMask } from '../packages/geometry/src/index.ts';
import { parseExactly } from './lost.ts';
import { idsInPng } from './png-ids.ts';
import type { Comparison } from './public-files.ts';

/* What public BURST, COCO and Segments.ai files must give, by file name. */

export interface ObjectTrial {
  file: string;
  /** An empty folder. */
  scratch: string;
  touchline(...args: string[]): string;
}

export type Check = (trial: ObjectTrial) => Comparison[];

interface CocoMask {
  segmentation: { size: [number, number]; counts: string };
  area: number;
  bbox: number[];
  sha1?: string;
}

const json = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

function put({ scratch }: ObjectTrial, name: string, content: unknown): string {
  writeFileSync(join(scratch, name), typeof content === 'string' ? content : JSON.stringify(content));
  return join(scratch, name);
}

/** Into a project, and out of it as an OSL file. */
export function stored(trial: ObjectTrial, file: string): string {
  trial.touchline('import', file, '--project', 'check', '--data', trial.scratch);
  return put(trial, 'osl.json', trial.touchline('export', 'check', '--data', trial.scratch));
}

function wayBack(trial: ObjectTrial, to: string, file = trial.file): Comparison {
  const back = trial.touchline('convert', stored(trial, file), '--to', to);
  return ['the way back', parseExactly(back), parseExactly(readFileSync(file, 'utf8'))];
}

/** Each is decoded and encoded, and all travel as one BURST file. */
function masks(trial: ObjectTrial, all: readonly CocoMask[], expected: number): Comparison[] {
  const each = all.flatMap(
    (
      {
        segmentation: {
          size: [height, width],
          counts,
        },
        area,
        bbox,
        sha1,
      },
      index,
    ): Comparison[] => {
      const [mask, pixels] = [decodeRle(counts, { width, height }), new Uint8Array(width * height)];
      const bounds = maskBounds(mask);
      paintMask(mask, pixels, 1);
      return [
        [`mask ${index}: area`, maskArea(mask), area],
        [`mask ${index}: box`, [bounds.x, bounds.y, bounds.width, bounds.height], bbox],
        [`mask ${index}: string`, encodeRle(mask), counts],
        [`mask ${index}: pixels`, sha1 && hash('sha1', pixels), sha1],
      ];
    },
  );
  const sequences = all.map(
    (
      {
        segmentation: {
          size: [height, width],
          counts,
        },
      },
      id,
    ) => ({
      id,
      width,
      height,
      seq_name: `mask ${id}`,
      annotated_image_paths: ['0.jpg'],
      track_category_ids: { 1: 1 },
      segmentations: [{ 1: { rle: counts } }],
    }),
  );
  return [
    ['masks', all.length, expected],
    ...each,
    wayBack(trial, 'burst', put(trial, 'burst.json', { sequences, split: 'val' })),
  ];
}

/** A label is made for it. One pixel is then painted in OSL, so that the bitmap has to be written. */
const bitmap: Check = (trial) => {
  const ids = idsInPng(readFileSync(trial.file));
  const used = [...new Set(ids)].filter((id) => id !== 0);
  copyFileSync(trial.file, join(trial.scratch, 'mask.png'));
  const annotations = used.map((id) => ({ id, category_id: 1 }));
  const label = put(trial, 'label.json', { annotations, segmentation_bitmap: { url: 'https://example.org/mask.png' } });
  const unchanged = wayBack(trial, 'segments', label);
  const osl = json(join(trial.scratch, 'osl.json'));
  const { tracks } = osl.data[0].touchline.objects;
  const [height = 0, width = 0] = tracks[0].shapes[0].size;
  const first = ids.indexOf(0);
  const pixel = (first % width) * height + Math.floor(first / width);
  const counts = encodeRle({ width, height, edges: [pixel, pixel + 1] });
  tracks.push({
    track_id: 70_000,
    category_id: 1,
    shapes: [{ position_ms: 0, type: 'mask', size: [height, width], counts }],
  });
  const out = join(trial.scratch, 'out');
  trial.touchline('convert', put(trial, 'edited.json', osl), '--to', 'segments', '-o', out);
  const written = idsInPng(readFileSync(join(out, json(join(out, 'segments.json')).segmentation_bitmap.url)));
  ids[first] = 70_000;
  const differing = ids.reduce((total, id, index) => total + Number(id !== written[index]), 0);
  return [
    unchanged,
    ['has objects', used.length > 0, true],
    ['pixels, and those that differ', [written.length, differing], [ids.length, 0]],
  ];
};

const same: Check = (trial) => [wayBack(trial, 'segments')];

export function refused(cause: string): Check {
  return ({ file, touchline }) => {
    try {
      return [['refusal', touchline('convert', file), cause]];
    } catch (error) {
      return [['refusal', String(error).includes(cause) ? cause : String(error), cause]];
    }
  };
}

const named = (check: Check, ...names: string[]): [string, Check][] => names.map((name) => [`${name}.json`, check]);

export const OBJECT_FILES: Record<string, Check> = {
  'stuff_examples.json': (trial) => masks(trial, json(trial.file).annotations, 17),
  'fakesegm100_results.json': (trial) => {
    const expected = json(join(dirname(trial.file), '../../../cases/fakesegm100.expected.json'));
    const all = json(trial.file).map(({ segmentation }: CocoMask, index: number) => {
      const { area, bbox_xywh: bbox, sha1_row_major_u8: sha1 } = expected[index];
      return { segmentation, area, bbox, sha1 };
    });
    return masks(trial, all, 734);
  },
  'tao_categories.json': (trial) => {
    const back = trial.touchline('convert', stored(trial, trial.file), '--to', 'burst');
    return [['categories', JSON.parse(back).categories, json(trial.file)]];
  },
  'orange_label_ground-truth.png': bitmap,
  'orange_label_ground-truth_semantic.png': bitmap,
  ...Object.fromEntries([
    ...named(
      same,
      'release_coral_v0.4',
      'tier4_dataset_config',
      'get_dataset',
      'get_samples',
      'get_sample_1',
      'get_label_0',
      'get_label_1',
    ),
    ...named(same, 'get_label_3', 'get_label_4', 'get_label_6', 'get_sample_4', 'get_sample_6'),
    ...named(refused('text task'), 'get_label_7', 'get_label_8', 'get_sample_7', 'get_sample_8'),
    ...named(refused('without'), 'get_datasets', 'get_release'),
  ]),
};
