import { beforeEach, describe, expect, test } from 'vitest';
import { removeAnnotations } from './edits/annotations.ts';
import { setInputField } from './edits/inputs.ts';
import { classify } from './edits/markings.ts';
import { updateOslEvent } from './edits/osl-events.ts';
import { addLabel, listLabel } from './edits/taxonomy.ts';
import { update } from './operations.ts';
import { MATCH, type Replica, TestRoom } from './room.fixture.ts';

let room: TestRoom;
let ana: Replica;
let ben: Replica;
const FOUL = MATCH.data[0].events[0];

function start(dataset?: unknown) {
  room = new TestRoom(dataset);
  [ana, ben] = [room.join(), room.join()];
}
beforeEach(() => start());

const change = (person: Replica, id: string, patch: object) =>
  updateOslEvent(person.sample, person.taxonomy, id, patch);
const first = (kind: 'event' | 'input' | 'caption') => ana.sample.table.all(kind)[0];
function merged() {
  room.settle();
  expect(ben.export()).toBe(ana.export());
  return ana.osl();
}

describe('edits made apart', () => {
  test('a move, a relabel and two attributes of one event all survive', () => {
    const { id } = first('event');
    change(ana, id, { position_ms: 9040, player: 9 });
    change(ben, id, { label: 'shot', team: 'away' });
    expect(merged().events).toEqual([{ head: 'action', label: 'shot', position_ms: 9040, team: 'away', player: 9 }]);
  });

  test('start and end come from one person, so a range never ends before it starts', () => {
    const { id } = first('event');
    change(ana, id, { position_ms: 20_000 });
    change(ben, id, { end_ms: 9500 });
    expect(merged().events).toEqual([{ ...FOUL, end_ms: 9500 }]);
  });

  test('a renamed label takes an offline colleague’s events along', () => {
    ana.project.apply('Rename', [update(ana.project.table.get('@action:foul'), { name: 'tackle' })]);
    ben.tag('foul', 100);
    expect(merged().events.map((event) => event.label)).toEqual(['tackle', 'tackle']);
  });

  test('a new label with a renamed one’s old name is another label', () => {
    ana.project.apply('Rename', [update(ana.project.table.get('@action:foul'), { name: 'tackle' })]);
    addLabel(ana.project, 'action', 'foul');
    ana.tag('foul', 100);
    expect(merged().events.map((event) => event.label)).toEqual(['foul', 'tackle']);
  });

  test('a label that takes a deleted one’s name takes its events, and is listed once', () => {
    const { table } = ana.project;
    ana.project.apply('Delete', [update(table.get('@action:foul'), { deleted: true })]);
    ana.project.apply('Rename', [update(table.get('@action:shot'), { name: 'foul' })]);
    expect(ana.taxonomy.label(first('event').label)).toMatchObject({ id: '@action:shot', listed: true });
    listLabel(ana.project, first('event').label);
    expect(JSON.parse(ana.export()).labels.action.labels).toEqual(['pass', 'foul']);
  });

  test('two people who add the same label add it once', () => {
    for (const person of [ana, ben]) addLabel(person.project, 'card', 'red');
    merged();
    expect(JSON.parse(ana.export()).labels.card).toEqual({ type: 'single_label', labels: ['red'] });
  });

  test('both choices under a multi-label head are kept', () => {
    classify(ana.sample, ana.taxonomy, '@style:left', true);
    classify(ben.sample, ben.taxonomy, '@style:header', true);
    expect(merged().labels.style.labels.toSorted()).toEqual(['header', 'left']);
  });

  test('two people type in one caption', () => {
    const { id } = first('caption');
    ana.sample.setText(id, 'A fine goal.');
    ben.sample.setText(id, 'A goal. ⚽🥅');
    expect(merged().captions).toEqual([{ lang: 'en', text: 'A fine goal. ⚽🥅' }]);
  });
});

describe('undo', () => {
  test('takes back my edit and leaves a colleague’s later one', () => {
    const { id } = first('event');
    change(ana, id, { position_ms: 1 });
    room.settle();
    change(ben, id, { label: 'shot' });
    ben.tag('pass', 20_000);
    room.settle();
    expect(ana.sample.undo()).toEqual({ title: 'Edit', ids: [id], overwritten: [] });
    expect(ana.sample.undo()).toBeUndefined();
    expect(merged().events).toEqual([
      { ...FOUL, label: 'shot' },
      { head: 'action', label: 'pass', position_ms: 20_000 },
    ]);
  });

  test('of a field that someone has overwritten says so, and does not undo the step before', () => {
    const id = ana.tag('pass', 100);
    change(ana, id, { position_ms: 200 });
    room.settle();
    change(ben, id, { position_ms: 300 });
    room.settle();
    expect(ana.sample.undo()).toEqual({ title: 'Edit', ids: [], overwritten: [id] });
    expect(merged().events[0]).toEqual({ head: 'action', label: 'pass', position_ms: 300 });
  });

  test('of a deletion keeps what a colleague changed meanwhile', () => {
    const { id } = first('event');
    removeAnnotations(ana.sample, [id]);
    change(ben, id, { label: 'shot' });
    expect(merged().events).toBeUndefined();
    ana.sample.undo();
    expect(merged().events).toEqual([{ ...FOUL, label: 'shot' }]);
  });

  test('of typing removes only my characters, in turn with other edits', () => {
    const { id } = first('caption');
    ana.sample.setText(id, 'A fine goal.');
    ana.tag('pass', 1);
    ben.sample.setText(id, 'A goal. Wow.');
    room.settle();
    expect([ana.sample.undo()?.title, ana.sample.undo()?.title]).toEqual(['Tag', 'Type']);
    expect(merged()).toMatchObject({ events: [FOUL], captions: [{ text: 'A goal. Wow.' }] });
    ana.sample.redo();
    expect(merged().captions[0].text).toBe('A fine goal. Wow.');
  });
});

describe('time', () => {
  test('a tag stays on its picture when the trim is corrected', () => {
    ana.sample.apply('Trim', [update(first('input'), { trimStart: 1000 })]);
    expect(merged().events[0].position_ms).toBe(8000);
  });

  test('when a view’s start moves, tags follow its pictures, and one with its own instant stays at that', () => {
    const inputs = ['2026-05-19 18:00:10', '2026-05-19 18:00:00'].map((start) => ({
      path: 'a.mp4',
      UTC_time_start: start,
    }));
    const events = [
      { head: 'action', label: 'pass', position_ms: 11_000 },
      { head: 'action', label: 'shot', timestamp_utc: '2026-05-19 18:00:20' },
    ];
    start({ ...MATCH, data: [{ inputs, events }] });
    ana.sample.apply('Align', [update(first('input'), { utcStart: '2026-05-19 18:00:12' })]);
    expect(merged().events.map((event) => [event.position_ms, event.timestamp_utc])).toEqual([
      [13_000, '2026-05-19 18:00:13.000000'],
      [20_000, '2026-05-19 18:00:20.000000'],
    ]);
  });
});

test('giving one aligned view its true date takes the others along, and moves no tag', () => {
  const inputs = ['2000-01-01 00:00:00', '1999-12-31 23:59:58'].map((start) => ({
    path: 'a.mp4',
    UTC_time_start: start,
  }));
  start({ ...MATCH, data: [{ inputs, events: [FOUL] }] });
  setInputField(ana.sample, first('input'), 'UTC_time_start', '2026-03-01 15:00:00');
  expect(merged().events).toEqual([{ ...FOUL, timestamp_utc: '2026-03-01 15:00:07.000000' }]);
});

describe('bad edits', () => {
  test('one invalid part means that nothing is written', () => {
    const before = ana.export();
    const event = first('event');
    expect(() =>
      ana.sample.apply('Edit', [update(event, { label: '@action:shot' }), update(event, { time: { at: Number.NaN } })]),
    ).toThrow(/time/);
    expect(() => change(ana, event.id, { end_ms: 5 })).toThrow('end_ms: 5 is before position_ms, 9000');
    expect(() => change(ana, 'nope', { label: 'shot' })).toThrow('no event with the id "nope"');
    expect(() => removeAnnotations(ana.sample, [first('input').id])).toThrow('no annotation');
    expect(() => ana.sample.setText(first('caption').id, 'x'.repeat(70_000))).toThrow('--max-text-bytes');
    expect(ana.export()).toBe(before);
  });

  test('keys and characters that Yjs mishandles reach every replica alike', () => {
    change(ana, first('event').id, { constructor: 'kept', 'half \ud800': '\udc00' });
    expect(merged().events).toEqual([{ ...FOUL, constructor: 'kept', 'half \ud800': '\udc00' }]);
  });

  test('a flawed event is mended by giving it a time and listing its label', () => {
    start({ ...MATCH, data: [{ inputs: [], events: [{ head: 'card', label: 'red', position_ms: 'soon' }] }] });
    change(ana, first('event').id, { position_ms: 500 });
    listLabel(ana.project, first('event').label);
    expect(merged().events).toEqual([{ head: 'card', label: 'red', position_ms: 500 }]);
    expect(ben.taxonomy.label(first('event').label).listed).toBe(true);
  });
});
