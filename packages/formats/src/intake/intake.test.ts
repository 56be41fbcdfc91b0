import { DEFAULT_LIMITS } from '@touchline/model';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseStored } from '../json/parse.ts';
import { printCompact, printIndented } from '../json/print.ts';
import { readDataset, writeDataset } from '../registry.ts';

const CLEAN = '{\n  "dataset_name": "L’été à 5 €",\n  "data": [{"id": "a", "inputs": []}]\n}\n';
const bytes = (file: string | Uint8Array) => (typeof file === 'string' ? Buffer.from(file) : file);
const read = (file: string | Uint8Array, limits = DEFAULT_LIMITS) => readDataset('f.json', bytes(file), { limits });
const convert = (file: string | Uint8Array) => writeDataset(read(file), 'osl').join('');
const windows1252 = (text: string) => Buffer.from(text.replace('’', '\x92').replace('€', '\x80'), 'latin1');

describe('a file as people save it gives what the clean one gives', () => {
  test.each<[string, string | Uint8Array, string?]>([
    ['UTF-8 with a mark', `\uFEFF${CLEAN}`],
    ['UTF-16 LE', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
    ['UTF-16 LE without a mark', Buffer.from(CLEAN, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16()],
    ['UTF-16 BE without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['Windows-1252', windows1252(CLEAN), 'Windows-1252'],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR and comments', `// mine\n${CLEAN.replace('"data"', '/* all */ "data"')}`.replaceAll('\n', '\r'), 'comments'],
    ['a Markdown fence', `\`\`\`json\n${CLEAN}\`\`\`\n`, 'Markdown'],
    ['a fence amid prose', `Here, "as asked":\r\n~~~\r\n${CLEAN}~~~\r\nMore?`, 'Markdown'],
    ['trailing commas', CLEAN.replace('}]', ',},],'), 'trailing commas'],
  ])('%s', (_name, file, warning) => {
    expect(convert(file)).toBe(convert(CLEAN));
    expect(read(file).notes.map(({ message }) => message)).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });
});

test.each<[string | Uint8Array, string]>([
  ['', 'f.json: the file is empty'],
  ['\uFEFF \n', 'f.json: the file is empty'],
  ['{\r\n "data": [\r\n  {"id" 1}', 'f.json: line 3, column 9: not valid JSON: expected ":" but found "1"'],
  ['{"data": [{"id": "a', 'was it cut off?'],
  ['{"data": []} {}', 'expected the end of the file'],
  ['{"data": [], "path": "C:\\clips"}', 'line 1, column 22: not valid JSON: this text has a backslash'],
  ['{"labels": {}}', 'f.json: data: is missing'],
  ['{"data": {}}', 'f.json: data: {} is not a list'],
  ['[]', 'one object with a "data" list'],
  ['See:\n```json\n{"data" 1}\n```', 'line 3, column 9: not valid JSON'],
  ['```\n{}\n```\n```\n{}\n```', 'line 4, column 1: a second Markdown code block'],
  ['Dear all', 'not JSON, nor any other format'],
  [
    Buffer.concat([Buffer.from('{"é": "é'), Buffer.of(0xff), Buffer.from('"}')]),
    'line 1, column 9: a byte that is not UTF-8',
  ],
  [`{"data": [], "x": ${'['.repeat(100_000)}`, 'over the limit of 64 levels of nesting; raise it with --max-nesting'],
  [`{"data": [{"captions": [{"text": "${'x'.repeat(70_000)}"}]}]}`, 'data[0].captions[0].text: over the limit'],
])('an unreadable file is refused with the place and the cause (%#)', (file, message) => {
  expect(() => read(file)).toThrow(message);
});

test('text that is likely in another code page is pointed at', () => {
  expect(read(Buffer.from('{"data": [],\n"x": "\xcc\xee\xed\xe8"}', 'latin1')).notes).toEqual([
    { place: 'line 2, column 7', message: expect.stringContaining('"Ìîíè" looks like another code page') },
  ]);
});

test('the limits on size and on annotations are settings', () => {
  expect(() => read(CLEAN, { ...DEFAULT_LIMITS, fileBytes: 10 })).toThrow('--max-file-bytes');
  expect(() => read('{"data": [{"events": [1, 2, 3]}]}', { ...DEFAULT_LIMITS, annotations: 2 })).toThrow(
    'data[0]: over the limit',
  );
});

test('any JSON value is printed as JavaScript prints it', async () => {
  await fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      expect(printCompact(parseStored(text))).toBe(text);
      expect(printIndented(parseStored(text))).toBe(JSON.stringify(JSON.parse(text), null, 2));
    }),
    { seed: 20_261_221, numRuns: 300 },
  );
});

test.each([
  '<?xml version="1.0"?>\n<file><ALL_INSTANCES><instance><start>1</start><end>2</end><code>a</code></instance></ALL_INSTANCES></file>',
  '1\n00:00:01,000 --> 00:00:02,000\nOne',
  'label,ms\nPass,1',
])('any format is read from a fence (%#)', (file) => {
  expect(convert(`\`\`\`\n${file}\n\`\`\`\n`)).toBe(convert(file));
});

test.each(['text,ms\n"See\n```\n{}\n```\nthere",1', '1\n00:00:01,000 --> 00:00:02,000\nSee\n```\n{}\n```\nthere'])(
  'a fence in a cell or a cue is text (%#)',
  (file) => expect(convert(file)).toContain('See\\n```\\n{}\\n```\\nthere'),
);
