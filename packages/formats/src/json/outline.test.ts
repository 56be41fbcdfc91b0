import { DEFAULT_LIMITS } from '@touchline/model';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson, parseOutline } from './parse.ts';
import { printCompact, printIndented } from './print.ts';

const context = () => ({ file: 'f', notes: [], limits: DEFAULT_LIMITS });

function outcome(read) {
  try {
    return printCompact(read());
  } catch (error) {
    return error.message;
  }
}

function byOutline(text) {
  const { root, entry } = parseOutline(text, context());
  return entry ? root.set('data', Array.from(root.get('data').keys(), entry)) : root;
}

const TEXT = `{"data": [{"id": "a]", "events": [{"x": "\\\\"}, /* ]"} */ [1.0, "\\"["]], "name": {"b": []}}, 7, [[]],
  // {
  {"n": NaN, "m": {},}], "labels": {"data": [1]}}`;

test('an outline gives what the whole parse does, or the same fault, however the file is damaged', async () => {
  expect(printCompact(parseOutline(TEXT, context()).root)).toBe(
    '{"data":[{"id":"a]","name":{"b":[]}},7,[[]],{}],"labels":{"data":[1]}}',
  );
  const damage = fc.tuple(fc.nat(TEXT.length), fc.nat(2), fc.constantFrom('', ...'{}[]",:\\/*', ',"data":0'));
  const holds = fc.property(fc.noBias(damage), ([at, cut, put]) => {
    const text = TEXT.slice(0, at) + put + TEXT.slice(at + cut);
    expect(outcome(() => byOutline(text))).toBe(outcome(() => parseJson(text, context())));
  });
  await fc.assert(holds, { seed: 9, numRuns: 3000 });
});

test('values are printed as JSON.stringify prints them', async () => {
  const holds = fc.property(
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.string({ unit: 'binary-ascii' }),
    (json, key) => {
      const value = { json, [`${key}\ud800`]: key };
      const parsed = parseJson(JSON.stringify(value), context());
      expect([printCompact(parsed), printIndented(parsed)]).toEqual([
        JSON.stringify(value),
        JSON.stringify(value, null, 2),
      ]);
    },
  );
  await fc.assert(holds, { seed: 9, numRuns: 300 });
});
