import assert from 'node:assert/strict';
import {
  EXPORT_NAMES,
  type Reading,
  readDataset,
  readFolder,
  writeFiles,
  zipFiles,
} from '../../packages/formats/src/index.ts';
import { parseJson } from '../../packages/formats/src/json/parse.ts';
import { printCompact } from '../../packages/formats/src/json/print.ts';
import { toPlain } from '../../packages/formats/src/json/value.ts';
import { folderWith, rle, SIZE } from '../../packages/formats/src/objects/objects.fixture.ts';
import { streetFiles } from '../../packages/formats/src/t4/t4.fixture.ts';
import { decodeRle, encodeRle, maskArea, rleFault } from '../../packages/geometry/src/index.ts';
import { readCloud } from '../../packages/media/src/clouds/index.ts';
import { openNpy, picturesOf } from '../../packages/media/src/data/npy.ts';
import { DEFAULT_LIMITS, RECORD_SCHEMAS, Taxonomy, UserError } from '../../packages/model/src/index.ts';
import { findProblems, subjectOf } from '../../packages/quality/src/index.ts';
import { type Dice, jsonIn } from './mutate.ts';
import { CLOUDS, DATASETS, type Files, joined, npy, OSL, WORKBOOK } from './seeds.ts';

/** A parser. `open` may refuse its files with a `UserError`. Whatever else it throws is a finding. */
export interface Target {
  seeds: readonly Files[];
  open(first: Uint8Array, name: string, files: Files, dice: Dice): unknown;
}

const zipped = (files: Files): Uint8Array =>
  zipFiles(Object.entries(files).map(([path, bytes]) => ({ path, pieces: [bytes] })));

/** What has been read can be stored, checked, and written as OSL, as its own format and as any other. */
function use(reading: Reading, dice: Dice): void {
  const { project, samples, format } = reading;
  for (const record of [...project, ...samples.flatMap(({ records }) => records)])
    RECORD_SCHEMAS[record.kind].parse(record);
  for (const { records } of samples) findProblems(subjectOf(records, new Taxonomy(project), () => undefined));
  const write = (to: string): Uint8Array[] => writeFiles(reading, to).files.map(({ pieces }) => joined(...pieces));
  try {
    const [osl = new Uint8Array()] = write('osl');
    assert.equal(
      readDataset('again.json', osl, { limits: { ...DEFAULT_LIMITS, nesting: 100 } }).samples.length,
      samples.length,
    );
    if (EXPORT_NAMES.includes(format)) write(format);
  } catch (cause) {
    if (cause instanceof UserError) throw new Error(`it was read, and then: ${cause.message}`);
    throw cause;
  }
  write(dice.among(EXPORT_NAMES));
}

const dataset: Target['open'] = (bytes, name, files, dice) =>
  use(readDataset(name, bytes, { folder: folderWith(files), readCloud }), dice);

export const TARGETS: Record<string, Target> = {
  rle: {
    seeds: ['1100 0110 0001', '0000 0000 0000', '1010 0101 1010'].map((rows) => ({ mask: joined(rle(rows)) })),
    open(bytes) {
      const text = Buffer.from(bytes).toString('latin1');
      const fault = rleFault(text, SIZE);
      if (fault !== undefined) throw new UserError('invalid', `mask: ${fault}`);
      const mask = decodeRle(text, SIZE);
      assert.deepEqual(decodeRle(encodeRle(mask), SIZE), mask);
      assert.ok(maskArea(mask) <= SIZE.width * SIZE.height);
    },
  },
  npy: {
    seeds: [npy('|u1', [2, 3, 4, 3], 72), npy('<f4', [5, 2], 40), npy('>f2', [4, 2], 16)],
    async open(bytes, name) {
      const array = await openNpy({ size: bytes.length, read: async (start, end) => bytes.slice(start, end) }, name);
      assert.equal(
        (await array.values(0, array.shape[0] ?? 0)).length,
        array.shape.reduce((a, b) => a * b),
      );
      if (array.type === 'u1') await picturesOf(array, name).rgba(0);
    },
  },
  cloud: {
    seeds: CLOUDS,
    open(bytes, name) {
      const { count, positions } = readCloud(bytes, name);
      assert.equal(positions.length, 3 * count);
    },
  },
  json: {
    seeds: [
      { 'a.json': OSL },
      { 'a.json': joined('{"a": [1.0, -2e3, "\\u00e9\\n", {"b": NaN},], /* c */ "1": {}} // d') },
    ],
    open(bytes, file) {
      const parse = (text: string): ReturnType<typeof parseJson> =>
        parseJson(text, { file, notes: [], limits: DEFAULT_LIMITS });
      const strict = jsonIn(bytes);
      try {
        const value = parse(new TextDecoder().decode(bytes));
        assert.deepEqual(parse(printCompact(value)), value);
        if (strict) assert.deepEqual(toPlain(value), strict.value);
      } catch (error) {
        assert.ok(!(strict && error instanceof UserError && error.kind === 'invalid'), 'it refused what is JSON');
        throw error;
      }
    },
  },
  ...Object.fromEntries(Object.entries(DATASETS).map(([format, seeds]) => [format, { seeds, open: dataset }])),
  xlsx: { seeds: [WORKBOOK], open: (_, __, files, dice) => use(readDataset('a.xlsx', zipped(files)), dice) },
  zip: { seeds: [{ 'a.zip': zipped({ 'one/a.json': OSL }) }, { 'a.xlsx': zipped(WORKBOOK) }], open: dataset },
  t4: {
    seeds: [streetFiles()],
    open: (_, __, files, dice) => use(readFolder('a', folderWith(files), { readCloud }), dice),
  },
};
