import { readFileSync } from 'node:fs';
import { readDataset, readFolder, writeFiles } from '../../packages/formats/src/index.ts';
import { folderWith, idsOf, png } from '../../packages/formats/src/objects/objects.fixture.ts';
import { cloudSample, multiSensor, pointLabels } from '../../packages/formats/src/segments/scenes.fixture.ts';
import { streetFiles } from '../../packages/formats/src/t4/t4.fixture.ts';

/* Sound files to start from. The first of each set is the one that is opened. */

export type Files = Record<string, Uint8Array>;

export const joined = (...parts: readonly (string | Uint8Array)[]): Uint8Array =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));
const json = (value: unknown): Uint8Array => joined(JSON.stringify(value));
const floats = (length: number): Uint8Array => new Uint8Array(Float32Array.from({ length }, (_, n) => n / 2).buffer);

export function npy(type: string, shape: readonly number[], bytes: number): Files {
  const header = `{'descr': '${type}', 'fortran_order': False, 'shape': (${shape.join(', ')}), }`.padEnd(117);
  return {
    'a.npy': joined(Buffer.from('\x93NUMPY\x01\0\x76\0', 'latin1'), header, '\n', new Uint8Array(bytes).fill(60)),
  };
}

const pcd = (data: string): string =>
  `VERSION 0.7\nFIELDS x y z intensity\nSIZE 4 4 4 4\nTYPE F F F F\nCOUNT 1 1 1 1\nWIDTH 3\nHEIGHT 1\nPOINTS 3\nDATA ${data}\n`;
const ply = (format: string): string =>
  `ply\nformat ${format} 1.0\nelement camera 0\nproperty uchar k\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\nelement face 1\nproperty list uchar int corners\nend_header\n`;
/** Sixteen bytes as they are, and then twice again by reference. */
const packed = joined(new Uint8Array([15]), floats(4), new Uint8Array([0xe0, 23, 15]));

export const CLOUDS: Files[] = [
  { 'a.pcd': joined(pcd('ascii'), '1 2 3 4\n5 6 7 8\nnan 0 0 1\n') },
  { 'a.pcd': joined(pcd('binary'), floats(12)) },
  { 'a.pcd': joined(pcd('binary_compressed'), new Uint8Array(new Uint32Array([packed.length, 48]).buffer), packed) },
  { 'a.ply': joined(ply('ascii'), '1 2 3\n4 5 6\n7 8 9\n3 0 1 2\n') },
  { 'a.ply': joined(ply('binary_little_endian'), floats(9), new Uint8Array([0])) },
  { 'a.bin': floats(12) },
  { 'a.pcd.bin': floats(15) },
];

export const OSL: Uint8Array = readFileSync(
  new URL('../../packages/formats/src/osl/fixtures/save-rules.json', import.meta.url),
);
const STREET = readFolder('street', folderWith(streetFiles()));

function written(dataset: Parameters<typeof writeFiles>[0], to: string): Files {
  return Object.fromEntries(writeFiles(dataset, to).files.map(({ path, pieces }) => [path, joined(...pieces)]));
}

const events = [
  { head: 'action', label: 'Goal', position_ms: 1240, end_ms: 3000, team: 'home' },
  { head: 'action', label: 'Foul', position_ms: 76_376, confidence_score: 0.5 },
];
const dense_captions = [{ start_ms: 100, end_ms: 900, lang: 'en', text: 'He <i>shoots</i> &\nscores' }];
const labels = { action: { type: 'single_label', labels: ['Goal', 'Foul'] } };
const MATCH = readDataset(
  'm.json',
  json({ labels, data: [{ id: 'm', inputs: [{ type: 'video', path: 'm.mp4' }], events, dense_captions }] }),
);

const cell = (at: string, value: number, more = ''): string => `<c r="${at}"${more}><v>${value}</v></c>`;
export const WORKBOOK: Files = {
  'xl/a.xml': joined(
    `<worksheet><sheetData><row r="1">${cell('A1', 0, ' t="s"')}${cell('B1', 1, ' t="s"')}</row>`,
    `<row r="2"><c r="A2" t="inlineStr"><is><t>Pass</t></is></c>${cell('B2', 0.0125, ' s="1"')}</row></sheetData></worksheet>`,
  ),
  'xl/workbook.xml': joined('<workbook xmlns:r="r"><sheets><sheet name="Tags" r:id="a"/></sheets></workbook>'),
  'xl/_rels/workbook.xml.rels': joined('<R><Relationship Id="a" Target="a.xml"/></R>'),
  'xl/sharedStrings.xml': joined('<sst><si><t>Event</t></si><si><t>Start [s]</t></si></sst>'),
  'xl/styles.xml': joined('<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="21"/></cellXfs></styleSheet>'),
};

const bitmapLabel = { annotations: [{ id: 1, category_id: 1 }], segmentation_bitmap: { url: 'a.png' } };
const painted = {
  name: 's',
  attributes: { pcd: { url: 'a.pcd', type: 'pcd' } },
  label: { attributes: pointLabels([1, 2, 0]) },
};

export const DATASETS: Record<string, Files[]> = {
  osl: [
    { 'a.json': OSL },
    written(STREET, 'osl'),
    written(readDataset('a.json', json(multiSensor())), 'osl'),
    written(readDataset('a.json', json(painted)), 'osl'),
    {
      'a.json': json({
        labels: ['Goal'],
        videos: [{ path_video: 'a.mkv', annotations: [{ label: 'Goal', position: '12' }] }],
      }),
    },
    { 'a.json': json([{ video: 'a', fps: 25, events: [{ frame: 2, label: 'Goal' }] }]) },
  ],
  burst: [written(STREET, 'burst')],
  segments: [
    { 'a.json': json(multiSensor()) },
    { 'a.json': json(cloudSample()) },
    { 'a.json': json(painted), ...CLOUDS[1] },
    { 'a.json': json(bitmapLabel), 'a.png': png(idsOf('1100 0020 0000')) },
  ],
  soccernet: [
    written(MATCH, 'soccernet'),
    { 'echoes_1_asr.json': json({ segments: { 0: [0.5, 2, 'Kick-off'], 1: [2, 4.25, 'A pass'] } }) },
  ],
  sportscode: [written(MATCH, 'sportscode')],
  csv: [
    written(MATCH, 'csv'),
    { 'a.csv': joined('Derby\n\nEvent;Start [s];Period;X\r\n"Pass";1,24;1;0,45\r\nShot;21:16.376;2;-1\r\n') },
  ],
  vtt: [written(MATCH, 'vtt')],
  srt: [
    {
      'a.srt': joined('1\n00:00:01,000 --> 00:00:02,500\nKick-off\n\n2\n00:00:03,000 --> 00:00:04,000\n<i>Goal</i>\n'),
    },
  ],
};
