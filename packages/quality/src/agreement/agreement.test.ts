import { clockOf, Taxonomy } from '@touchline/model';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { voicesOf } from './claims.ts';
import { consensusOf, lackingEvents, mattersOf, resultsOf } from './consensus.ts';
import { cohenKappa, fleissKappa } from './kappa.ts';
import { AgreementTally } from './measure.ts';
import { pairByTime } from './pairing.ts';

const taxonomy = new Taxonomy([{ kind: 'head', id: '@style', name: 'style', type: 'multi_label', order: 0 }]);
const naming = { taxonomy, clock: clockOf([]) };

const events = (who, text) =>
  text.split(' ').map((word, order) => {
    const [label, at] = word.split('@');
    return { kind: 'event', id: `${who}${order}`, order, label: `@action:${label}`, time: { at: Number(at) } };
  });
const pass = (name, records, finished = true) => ({ person: { id: name, name }, finished, records });
const voices = (byPerson) =>
  voicesOf(
    Object.entries(byPerson).map(([name, text]) => pass(name, events(name, text))),
    naming,
  );
const marking = (label) => [{ kind: 'marking', id: '@foul', order: 0, label: `@foul:${label}` }];

test('events: F1, offsets and confusion, worked by hand', () => {
  // Same label within 500 ms: 1000~1200, 5000~4900, 9000~9500 (the edge counts). Shot 20000 meets Pass 20100.
  // Ana alone has Foul 30000, and Ben alone Pass 40000 and Shot 50000.
  const { pairs } = new AgreementTally(taxonomy, 500)
    .add(
      voices({
        ana: 'pass@1000 pass@5000 shot@9000 shot@20000 foul@30000',
        ben: 'pass@1200 pass@4900 shot@9500 pass@20100 pass@40000 shot@50000',
      }),
    )
    .result();
  const [pair] = pairs;
  expect(pair.events).toEqual({ first: 5, second: 6, matched: 3, f1: 6 / 11 });
  expect(pair.labels.map(({ label, f1 }) => [label, f1])).toEqual([
    ['pass', 4 / 6],
    ['shot', 2 / 4],
    ['foul', 0],
  ]);
  expect([pair.mean_offset_ms, pair.median_distance_ms]).toEqual([(200 - 100 + 500) / 3, 200]);
  expect(pair.offsets.filter(({ count }) => count > 0).map(({ offset_ms }) => offset_ms)).toEqual([-100, 200, 500]);
  expect(pair.confusion.map(({ first, second, count }) => `${first}/${second} ${count}`).sort()).toEqual([
    'foul/null 1',
    'null/pass 1',
    'null/shot 1',
    'pass/pass 2',
    'shot/pass 1',
    'shot/shot 1',
  ]);
});

test('Cohen’s kappa, worked by hand', () => {
  // 4 yes/yes, 1 yes/no, 2 no/yes, 3 no/no. Observed 0.7; chance 0.5 × 0.6 + 0.5 × 0.4 = 0.5; kappa 0.2 / 0.5.
  const tally = new AgreementTally(taxonomy, 0);
  for (const [a, b] of 'yy yy yy yy yn ny ny nn nn nn'.split(' ')) {
    tally.add(voicesOf([pass('ana', marking(a)), pass('ben', marking(b))], naming));
  }
  expect(tally.result().classification).toEqual([
    { head: 'foul', samples: 10, unanimous: 7, method: 'cohen', kappa: expect.closeTo(0.4, 12) },
  ]);
});

test('Fleiss’ kappa, worked by hand', () => {
  // Agreeing pairs per clip: 1, 1/3, 1, 0, so 7/12. Shares 6/12, 5/12, 1/12, so chance is 62/144. Kappa is 22/82.
  const tally = new AgreementTally(taxonomy, 0);
  for (const labels of ['aaa', 'aab', 'bbb', 'abc']) {
    tally.add(
      voicesOf(
        [...labels].map((label, n) => pass(`p${n}`, marking(label))),
        naming,
      ),
    );
  }
  expect(tally.result().classification).toEqual([
    { head: 'foul', samples: 4, unanimous: 2, method: 'fleiss', kappa: expect.closeTo(22 / 82, 12) },
  ]);
});

test('kappa has no value where only one label was ever used, and is -1 for people who always differ', () => {
  expect([cohenKappa([['a', 'a']]), fleissKappa([['a', 'a', 'a']]), cohenKappa([])]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(
    cohenKappa([
      ['a', 'b'],
      ['b', 'a'],
    ]),
  ).toBe(-1);
});

test('under a multi-label head each label has its kappa', () => {
  const chose = (...labels) => [
    { kind: 'marking', id: '@style', order: 0, multi: true },
    ...labels.map((label) => ({ kind: 'choice', id: `@style:${label}`, order: 0 })),
  ];
  const tally = new AgreementTally(taxonomy, 0);
  tally.add(voicesOf([pass('ana', chose('left', 'low')), pass('ben', chose('left'))], naming));
  tally.add(voicesOf([pass('ana', chose()), pass('ben', chose('low'))], naming));
  expect(tally.result().classification.map(({ label, kappa }) => [label, kappa])).toEqual([
    ['left', 1],
    ['low', -1],
  ]);
});

test('an empty pass counts only once it is finished', () => {
  const ana = pass('ana', events('ana', 'pass@1000'));
  const f1s = (ben) =>
    new AgreementTally(taxonomy, 500)
      .add(voicesOf([ana, ben], naming))
      .result()
      .pairs.map((pair) => pair.events.f1);
  expect([f1s(pass('ben', [], false)), f1s(pass('ben', [], true))]).toEqual([[], [0]]);
});

test('pairing finds the most pairs, and the closest, as trying every way does', async () => {
  const tryAll = ([a, ...as], bs) => {
    if (a === undefined) return [0, 0];
    const taken = bs.flatMap((b, n) => {
      if (Math.abs(a - b) > 4) return [];
      const [size, distance] = tryAll(as, bs.toSpliced(n, 1));
      return [[size + 1, distance + Math.abs(a - b)]];
    });
    return [tryAll(as, bs), ...taken].sort((x, y) => y[0] - x[0] || x[1] - y[1])[0];
  };
  const times = fc.array(fc.nat(30), { maxLength: 6 });
  const timed = (list) => list.map((start) => ({ start }));
  await fc.assert(
    fc.property(times, times, (as, bs) => {
      const { pairs, left } = pairByTime(timed(as), timed(bs), 4);
      expect([pairs.length, pairs.reduce((sum, [a, b]) => sum + Math.abs(a.start - b.start), 0)]).toEqual(
        tryAll(as, bs),
      );
      expect(left.map(({ length }) => length + pairs.length)).toEqual([as.length, bs.length]);
    }),
    { seed: 4, numRuns: 500 },
  );
});

test('the consensus is what most say, at the middle tag, and is not taken twice', () => {
  const three = voices({
    ana: 'pass@1000 shot@5000 foul@9000 pass@20000',
    ben: 'pass@1400 shot@5200 pass@9100',
    eva: 'pass@1100 foul@5100 pass@20300',
  });
  const matters = mattersOf(three, 500);
  expect(matters.map(({ claims, agreed, start }) => [start, claims.length, agreed])).toEqual([
    [1100, 3, true],
    [5000, 3, true],
    [9000, 2, false],
    [20000, 2, true],
  ]);
  const starts = (sample, dismissed = []) =>
    consensusOf(matters, resultsOf(matters, sample, naming, 500), new Set(dismissed)).map(({ start }) => start);
  expect(starts([])).toEqual([1100, 5000, 20000]);
  const [moved] = events('ana', 'pass@3000');
  expect(starts([moved, ...events('own', 'shot@5400')], ['eva2'])).toEqual([]);
});

test('different events that share a row can all be kept, and none twice', () => {
  const matters = mattersOf(voices({ ana: 'pass@1000', ben: 'shot@1400', eva: 'pass@1100' }), 1000);
  const lacking = (sample) => lackingEvents(matters[0], matters, sample, naming, 1000).map(({ id }) => id);
  expect([matters.length, lacking([])]).toEqual([1, ['ana0', 'ben0']]);
  expect(lacking(events('eva', 'pass@1100'))).toEqual(['ben0']);
  expect(lacking(events('own', 'pass@900 shot@1500'))).toEqual([]);
});

test('objects: IoU, F1 and consensus, worked by hand', () => {
  const object = (id, category, ...boxes) => [
    { kind: 'track', id, order: 0, number: 1, category },
    ...boxes.map(([at, x], order) => {
      const geometry = {
        type: 'box',
        points: [
          [x, 0],
          [x + 10, 10],
        ],
      };
      return { kind: 'shape', id: `${id}${order}`, order, track: id, time: { at }, geometry };
    }),
  ];
  // The first pair: 1 at 0 ms, 8/12 at 500 ms where Ana's is interpolated to 10, and 1 at 1000 ms, so 8/9. The second: 9/11.
  const two = voicesOf(
    [
      pass('ana', [...object('a', 1, [0, 0], [1000, 20]), ...object('b', 1, [0, 100]), ...object('c', 2, [0, 200])]),
      pass('ben', [
        ...object('d', 1, [0, 0], [500, 12], [1000, 20]),
        ...object('e', 2, [0, 101]),
        ...object('f', 2, [0, 204]),
      ]),
    ],
    naming,
  );
  const [{ objects }] = new AgreementTally(taxonomy, 0).add(two).result().pairs;
  expect(objects).toMatchObject({
    first: 3,
    second: 3,
    matched: 1,
    f1: 1 / 3,
    mean_iou: expect.closeTo((8 / 9 + 9 / 11) / 2, 12),
  });
  const matters = mattersOf(two, 0);
  expect(matters.map(({ claims, agreed }) => `${claims.map(({ id }) => id).join('')} ${agreed}`).sort()).toEqual([
    'ad true',
    'be false',
    'c false',
    'f false',
  ]);
  expect(consensusOf(matters, resultsOf(matters, object('own', 1, [0, 0], [1000, 20]), naming, 0), new Set())).toEqual(
    [],
  );
});

test('a label that the sample had does not stand in the way of the consensus, unless a pass gives it', () => {
  const passes = ['hold', 'hold', 'push'].map((label, n) => pass(`p${n}`, marking(label)));
  const matters = mattersOf(voicesOf(passes, naming), 0);
  const takenOver = (label) =>
    consensusOf(matters, resultsOf(matters, marking(label), naming, 0), new Set()).flatMap(({ labels }) => labels);
  expect(['dive', 'hold', 'push'].map(takenOver)).toEqual([['@foul:hold'], [], []]);
});

test('cuboids are paired by the volume that they share, and lines in space by nearness', () => {
  const object = (id, geometry) => [
    { kind: 'track', id, order: 0, number: 1, category: 1 },
    { kind: 'shape', id: `${id}0`, order: 0, track: id, time: { at: 0 }, geometry },
  ];
  const cuboid = (id, x, z = 0) =>
    object(id, { type: 'cuboid', center: [x, 0, z], size: [4, 2, 1], rotation: [1, 0, 0, 0] });
  const line = (id, ...xs) => object(id, { type: 'polyline3d', points: xs.map((x) => [x, 50 + x / 100, 0]) });
  const ana = pass('ana', [...cuboid('a', 0), ...cuboid('b', 20), ...line('c', 0, 10)]);
  const ben = pass('ben', [...cuboid('d', 1), ...cuboid('e', 20, 0.9), ...line('f', 0, 5, 10, 12)]);
  const two = voicesOf([ana, ben], naming);
  const [{ objects }] = new AgreementTally(taxonomy, 0).add(two).result().pairs;
  expect(objects).toMatchObject({ first: 3, second: 3, matched: 2, mean_iou: expect.closeTo((3 / 5 + 5 / 6) / 2, 6) });
  expect(
    mattersOf(two, 0)
      .map(({ claims }) => claims.map(({ id }) => id).join(''))
      .sort(),
  ).toEqual(['ad', 'b', 'cf', 'e']);
});
