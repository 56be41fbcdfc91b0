import { extraOf } from '@touchline/model';
import { expect, test } from 'vitest';
import { MATCH, type Replica, TestRoom } from '../room.fixture.ts';
import { applyConfiguration, setConfigurationKey } from './categories.ts';

const CROSSING = { name: 'intersecting-cuboids' };
const SIZES = { name: 'cuboid-dimension-limits', max: { x: 4 }, own: 1 };

function start(configuration?: object) {
  const room = new TestRoom({ ...MATCH, touchline: { objects: { version: 1, categories: [], configuration } } });
  const [ana, ben] = [room.join(), room.join()];
  const exported = () => {
    room.settle();
    expect(ben.export()).toBe(ana.export());
    return JSON.parse(ana.export()).touchline.objects.configuration?.warning_rules;
  };
  return { ana, ben, exported };
}

function edit(person: Replica, change: (rules: object[]) => object[]) {
  const rules = JSON.parse(extraOf(person.taxonomy.categories.configuration ?? {}, 'warning_rules') ?? '[]');
  setConfigurationKey(person.project, 'warning_rules', JSON.stringify(change(rules)));
}

test.each([[undefined], [{ warning_rules: [SIZES] }]])(
  'two managers who add a rule apart keep both, beside %j',
  (given) => {
    const { ana, ben, exported } = start(given);
    const small = { name: SIZES.name, min: { z: 1 } };
    edit(ana, (rules) => [...rules, CROSSING]);
    edit(ben, (rules) => [...rules, small]);
    const imported = given?.warning_rules ?? [];
    expect(exported()).toHaveLength(imported.length + 2);
    expect(exported()).toEqual(expect.arrayContaining([...imported, CROSSING, small]));
    ana.project.undo();
    expect(exported()).toEqual([...imported, small]);
  },
);

test('changes to two fields of an imported rule merge, while one of two equal rules is removed', () => {
  const { ana, ben, exported } = start({ warning_rules: [CROSSING, CROSSING, SIZES] });
  edit(ana, (rules) => rules.slice(1));
  edit(ana, ([first]) => [first, { ...SIZES, max: { x: 5 } }]);
  edit(ben, ([first, second]) => [first, second, { ...SIZES, categories: [1] }]);
  expect(exported()).toEqual([CROSSING, { ...SIZES, max: { x: 5 }, categories: [1] }]);
});

test('a rule that a colleague has filled in stays when its author undoes adding it', () => {
  const { ana, ben, exported } = start();
  edit(ana, () => [CROSSING]);
  exported();
  edit(ben, () => [{ ...CROSSING, excluded_categories: [1] }]);
  exported();
  expect(ana.project.undo()?.overwritten).toHaveLength(1);
  expect(exported()).toEqual([{ ...CROSSING, excluded_categories: [1] }]);
});

test('typed JSON keeps the rule that a colleague added while it was typed', () => {
  const { ana, ben, exported } = start({ warning_rules: [SIZES] });
  const base = ana.taxonomy.categories;
  edit(ben, (rules) => [...rules, CROSSING]);
  exported();
  applyConfiguration(ana.project, base, { categories: [], extra: [] });
  expect(exported()).toEqual([CROSSING]);
});

test('rules that a file gave as no list go out as they came, until they are replaced', () => {
  const { ana, exported } = start({ warning_rules: CROSSING });
  expect(exported()).toEqual(CROSSING);
  setConfigurationKey(ana.project, 'warning_rules', JSON.stringify([CROSSING]));
  expect(exported()).toEqual([CROSSING]);
});
