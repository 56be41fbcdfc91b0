import { readDataset, writeDataset } from '@touchline/formats';
import { extraOf, strokeOf } from '@touchline/model';
import { expect, test } from 'vitest';
import { MATCH, type Replica, TestRoom } from '../room.fixture.ts';
import { projectRecords, sampleRecords } from '../seed.ts';
import { addCategory, applyConfiguration, removeCategory, setCategoryKey, setConfigurationKey } from './categories.ts';
import { updateOslEvent } from './osl-events.ts';
import { addOslObject } from './osl-objects.ts';
import { addObject } from './tracks.ts';

const TEAM = { name: 'team', input_type: 'select', values: ['home', 'away'], own: 1 };
const objects = {
  version: 1,
  categories: [
    { id: 1, name: 'Player', attributes: [TEAM] },
    { id: 2, name: 'Sky', has_instances: false },
  ],
  configuration: { event_attributes: [TEAM] },
};

function start() {
  const room = new TestRoom({ ...MATCH, touchline: { objects } });
  const [ana, ben] = [room.join(), room.join()];
  const settled = () => {
    room.settle();
    expect(ben.export()).toBe(ana.export());
    return { ...JSON.parse(ana.export()).touchline.objects, ...ana.osl().touchline?.objects, events: ana.osl().events };
  };
  return { room, ana, ben, settled };
}

const add = (person: Replica, name) => addCategory(person.project, person.taxonomy.categories, name);
const points = [
  [0, 0],
  [9, 9],
];
const draw = ({ sample, taxonomy }: Replica, category, attributes?) =>
  addOslObject(sample, taxonomy.categories, category, { position_ms: 0, type: 'box', points, attributes });
function editList(person: Replica, change) {
  const [player] = person.taxonomy.categories.records;
  const list = change(JSON.parse(extraOf(player, 'attributes')));
  setCategoryKey(person.project, player, 'attributes', JSON.stringify(list));
}

test('two managers who add a category apart both keep it and its boxes, and the first keeps its id', () => {
  const { room, ana, ben, settled } = start();
  for (const [person, name] of [
    [ana, 'Ball'],
    [ben, 'Goal'],
  ]) {
    add(person, name);
    draw(person, name);
  }
  room.connect(ben);
  const { categories, tracks } = settled();
  const named = Object.fromEntries(categories.map(({ name, id }) => [name, id]));
  expect(named).toEqual({ Player: 1, Sky: 2, Goal: 3, Ball: 4 });
  expect(tracks.map((one) => [one.track_id, one.category_id]).sort()).toEqual([
    [1, 3],
    [2, 4],
  ]);
  const dataset = {
    project: projectRecords(ana.project.table),
    samples: [{ name: 'm', records: sampleRecords(ana.sample.table) }],
  };
  expect(readDataset('m.json', new TextEncoder().encode(writeDataset(dataset, 'osl').join(''))).notes).toEqual([]);
  expect(ana.sample.table.get(draw(ana, 4)).category).toBe(ana.taxonomy.categories.named('Ball').number);
});

test('two who add one name add one category, which keeps its first id', () => {
  const { room, ana, ben, settled } = start();
  add(ana, 'Ball');
  room.connect(ana);
  for (const name of ['Goal', 'Ball']) add(ben, name);
  const { categories } = settled();
  expect(
    categories
      .slice(2)
      .toSorted((a, b) => a.id - b.id)
      .map(({ name }) => name),
  ).toEqual(['Ball', 'Goal']);
  expect(ana.taxonomy.categories.named('Ball').exported).toBe(3);
});

test('a deleted category that is added again has its id, its attributes and its objects', () => {
  const { ana, settled } = start();
  draw(ana, 'Player');
  removeCategory(ana.project, ana.taxonomy.categories.records[0]);
  add(ana, 'Player');
  expect(settled()).toMatchObject({ categories: objects.categories, tracks: [{ category_id: 1 }] });
});

test('attributes, values and settings that two managers add apart all stay', () => {
  const { ana, ben, settled } = start();
  const text = (name) => ({ name, input_type: 'text' });
  editList(ana, ([team]) => [{ ...team, values: ['home', 'away', 'none'], is_mandatory: true }, text('foot')]);
  editList(ben, ([team]) => [{ ...team, values: ['home', 'both'] }, text('shirt')]);
  const [team, ...added] = settled().categories[0].attributes;
  expect({ ...team, values: team.values.toSorted() }).toEqual({
    ...TEAM,
    values: ['both', 'home', 'none'],
    is_mandatory: true,
  });
  expect(added).toEqual([text('foot'), text('shirt')]);
  ana.project.undo();
  expect(settled().categories[0].attributes).toEqual([{ ...TEAM, values: ['home', 'both'] }, text('shirt')]);
});

test('a renamed attribute takes its values along, also an offline colleague’s, and frees its name', () => {
  const { ana, ben, settled } = start();
  draw(ben, 'Player', { team: 'away' });
  editList(ana, ([team]) => [{ ...team, name: 'side' }]);
  setConfigurationKey(ana.project, 'event_attributes', JSON.stringify([{ ...TEAM, name: 'side' }]));
  expect(settled().tracks[0].shapes[0].attributes).toEqual({ side: 'away' });
  expect(settled().events).toEqual([{ head: 'action', label: 'foul', position_ms: 9000, side: 'home' }]);
  setConfigurationKey(ana.project, 'event_attributes', JSON.stringify([{ ...TEAM, name: 'side' }, TEAM]));
  updateOslEvent(ana.sample, ana.taxonomy, ana.sample.table.all('event')[0].id, { side: 'away', team: 'home' });
  expect(settled().events[0]).toMatchObject({ side: 'away', team: 'home' });
});

test('a list that an older client writes whole is read, with what was added beside it', () => {
  const { ana, ben, settled } = start();
  editList(ana, (list) => [...list, { name: 'foot', input_type: 'text' }]);
  const value = JSON.stringify([{ ...TEAM, values: ['red'] }]);
  ben.project.apply('Change', [{ type: 'extra', id: 'category:1', key: 'attributes', value }]);
  expect(settled().categories[0].attributes).toMatchObject([{ values: ['red'] }, { name: 'foot' }]);
});

test('two people who start painting the sky apart paint one object', () => {
  const { ana, ben, settled } = start();
  for (const [n, { sample, taxonomy }] of [ana, ben].entries()) {
    const geometry = strokeOf({ width: 4, height: 1, edges: Uint32Array.of(n * 2, n * 2 + 1) });
    addObject(sample, { category: taxonomy.categories.get(2), frame: { at: 0 }, geometry });
  }
  expect(settled().tracks).toHaveLength(1);
  expect(ana.sample.table.objects.shapesOf(ana.sample.table.objects.tracks[0].id)).toHaveLength(2);
});

test('objects follow their category’s name when the list is renumbered, and its id when it is renamed', () => {
  const { ana, settled } = start();
  draw(ana, 'Player');
  const apply = (...names: string[]) => {
    const categories = names.map((name, n) => ({ number: n + 1, name }));
    applyConfiguration(ana.project, ana.taxonomy.categories, { categories, extra: [] });
    const now = settled();
    return [now.categories.map(({ id, name }) => `${id} ${name}`), now.tracks[0].category_id];
  };
  expect(apply('Referee', 'Player', 'Sky')).toEqual([['1 Referee', '2 Player', '3 Sky'], 2]);
  expect(apply('Player', 'Referee', 'Sky')).toEqual([['1 Player', '2 Referee', '3 Sky'], 1]);
  expect(apply('Person', 'Referee', 'Sky')).toEqual([['1 Person', '2 Referee', '3 Sky'], 1]);
});

test('a removed attribute’s values do not take the name that another has since been given', () => {
  const { ana, settled } = start();
  const define = (...list: object[]) => setConfigurationKey(ana.project, 'event_attributes', JSON.stringify(list));
  const fresh = { name: 'team', input_type: 'text' };
  define({ ...TEAM, name: 'side' });
  define({ ...TEAM, name: 'side' }, fresh);
  updateOslEvent(ana.sample, ana.taxonomy, ana.sample.table.all('event')[0].id, { team: 'Reds' });
  define(fresh);
  expect(settled().events).toEqual([{ head: 'action', label: 'foul', position_ms: 9000, side: 'home', team: 'Reds' }]);
  expect(() => define({ ...fresh, name: 'label' })).toThrow('"label" is a field of every event');
});
