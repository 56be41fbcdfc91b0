import { Categories, isKeyframe } from '@touchline/model';
import { describe, expect, test } from 'vitest';
import { setExtra } from '../operations.ts';
import { TestRoom } from '../room.fixture.ts';
import { removeAnnotations } from './annotations.ts';
import { setLastFrame } from './keyframes.ts';
import { addLink } from './object-attributes.ts';
import { setOutlines } from './shapes.ts';
import { mergeTracks, splitTrack } from './split-merge.ts';
import { addObject } from './tracks.ts';

const categories = new Categories([{ kind: 'category', id: 'category:1', order: 0, number: 1, name: 'Player' }]);
const frame = (n) => ({ at: n * 40, until: n * 40 + 40 });
const box = (x) => ({
  type: 'box',
  points: [
    [x, 0],
    [x + 10, 10],
  ],
});
const draw = (editor, id, n, x) => setOutlines(editor, frame(n), new Map([[id, box(x)]]));
const split = (editor, id, n) => splitTrack(editor, id, { previous: frame(n - 1), frame: frame(n) });

/** Where each object is on frames 0 to 9, with a star on keyframes. */
const paths = ({ table: { objects } }) =>
  objects.tracks
    .map((track) =>
      Array.from({ length: 10 }, (_, n) => objects.sighting(track, frame(n)))
        .map((one) => (one ? `${one.outline.points[0][0]}${isKeyframe(one) ? '*' : ''}` : '-'))
        .join(' '),
    )
    .sort()
    .reverse();

describe.each([
  ['Ana', 'Ana'],
  ['Ana', 'Ben'],
  ['Ben', 'Ana'],
  ['Ben', 'Ben'],
])('when %s reaches the server first, and %s wins a field that both write', (first, winner) => {
  /** Two people, and an object for each span of frames. */
  function scene(...spans) {
    const room = new TestRoom();
    const people = [room.join(), room.join()];
    if (winner === 'Ana') people.reverse();
    const [ana, ben] = people.map(({ sample }) => sample);
    const ids = spans.map(([from, to]) => {
      const id = addObject(ana, { category: categories.get(1), frame: frame(from), geometry: box(from) });
      draw(ana, id, to, to);
      setLastFrame(ana, [id], frame(to), true);
      return id;
    });
    const meet = () => {
      room.connect(people[first === 'Ana' ? 0 : 1]);
      room.settle();
      expect(paths(ben)).toEqual(paths(ana));
      return paths(ana);
    };
    meet();
    return { ana, ben, ids, meet };
  }

  test.each([
    [[3, 6], '- - - 3* 4 5 6* - - -'],
    [[1, 6], '- 1* 2 3 4 5 6* - - -'],
    [[0, 1], '0* 1* - - - - - - - -'],
  ])('an object on frames %j that is merged into one that a colleague deletes comes back whole', (span, path) => {
    const { ana, ben, ids, meet } = scene([2, 2], span, [9, 9]);
    addLink(ana, categories, ids[1], ids[2]);
    mergeTracks(ana, ids[0], ids[1]);
    removeAnnotations(ben, [ids[0]]);
    expect(meet()).toEqual([path, '- - - - - - - - - 9*']);
    expect(ben.table.all('link')).toMatchObject([{ from: ids[1], to: ids[2] }]);
  });

  test('deleting an object after seeing its merge deletes all of it', () => {
    const { ana, ben, ids, meet } = scene([0, 2], [5, 8]);
    mergeTracks(ana, ids[0], ids[1]);
    meet();
    removeAnnotations(ben, [ids[0]]);
    expect(meet()).toEqual([]);
    ben.undo();
    ben.redo();
    expect(meet()).toEqual([]);
  });

  test('a merge is not undone once a colleague has corrected the part that would leave', () => {
    const { ana, ben, ids, meet } = scene([0, 2], [5, 8]);
    mergeTracks(ana, ids[0], ids[1]);
    meet();
    draw(ben, ids[0], 7, 9);
    meet();
    expect(ana.undo()).toMatchObject({ ids: [], overwritten: [ids[0]] });
    expect(meet()).toEqual(['0* 1 2* - - 5* 7 9* 8* -']);
  });

  test('a merge is undone if a colleague has only corrected the part that stays', () => {
    const { ana, ben, ids, meet } = scene([0, 2], [5, 8]);
    mergeTracks(ana, ids[0], ids[1]);
    meet();
    draw(ben, ids[0], 1, 9);
    meet();
    expect(ana.undo().overwritten).toEqual([]);
    expect(meet()).toEqual(['0* 9* 2* - - - - - - -', '- - - - - 5* 6 7 8* -']);
  });

  test('a merge reports the values that gave way', () => {
    const { ana, ids } = scene([0, 2], [5, 8]);
    const [kept, other] = ids.map((id) => ana.table.get(id));
    ana.apply('Set', [
      ...[setExtra(kept, 'team', '"home"'), setExtra(other, 'team', '"away"')],
      ...[setExtra(kept, 'role', '"back"'), setExtra(other, 'role', '"back"'), setExtra(other, 'shirt', '7')],
    ]);
    expect(mergeTracks(ana, kept.id, other.id).values).toEqual([['team', '"away"']]);
  });

  test.each([
    [6, ['0* 1 2 3* - - - - - -', '- - - - 4* 12 20* 14 8* -']],
    [4, ['0* 1 2 3* - - - - - -', '- - - - 20* 17 14 11 8* -']],
    [1, ['0* 20* 11.5 3* - - - - - -', '- - - - 4* 5 6 7 8* -']],
    [3, [expect.stringMatching(/\* - - - - - -$/), '- - - - 4* 5 6 7 8* -']],
  ])('a keyframe on frame %i, made without knowing of a split, is in the half that covers it', (n, expected) => {
    const { ana, ben, ids, meet } = scene([0, 8]);
    split(ana, ids[0], 4);
    draw(ben, ids[0], n, 20);
    expect(meet()).toEqual(expected);
  });

  test('drawing the first half again after seeing the split stays in it', () => {
    const { ana, ben, ids, meet } = scene([0, 8]);
    split(ana, ids[0], 4);
    meet();
    draw(ben, ids[0], 6, 20);
    expect(meet()).toEqual(['0* 1 2 3* - - 20* 20 20 20', '- - - - 4* 5 6 7 8* -']);
    split(ben, ids[0], 7);
    expect(meet()).toContain('- - - - 4* 5 6 7 8* -');
  });

  test('what a client that knows nothing of splits draws on the first half stays in it', () => {
    const { ana, ben, ids, meet } = scene([0, 8]);
    split(ana, ids[0], 4);
    meet();
    draw(ben, ids[0], 6, 20);
    const { changes } = ben.table.roots;
    changes.delete(
      `${ben.table.objects.shapesOf(ids[0]).find(({ id }) => changes.get(`${id}/seen`)?.length > 2).id}/seen`,
    );
    expect(meet()).toEqual(['0* 1 2 3* - - 20* 20 20 20', '- - - - 4* 5 6 7 8* -']);
  });

  test('two splits at once make three objects', () => {
    const { ana, ben, ids, meet } = scene([0, 8]);
    split(ana, ids[0], 2);
    split(ben, ids[0], 6);
    expect(meet()).toEqual(['0* 1* - - - - - - - -', '- - 2* 3 4 5* - - - -', '- - - - - - 6* 7 8* -']);
  });

  test('two splits at once on one frame make two objects', () => {
    const { ana, ben, ids, meet } = scene([0, 8]);
    for (const editor of [ana, ben]) split(editor, ids[0], 4);
    expect(meet()).toEqual(['0* 1 2 3* - - - - - -', '- - - - 4* 5 6 7 8* -']);
  });

  test.each([
    [[5, 8], '0* 1 2 3* - 5* 6 7 8* -'],
    [[4, 8], '0* 1 2 3* 4* 5 6 7 8* -'],
    [[2, 8], '0* 1 2 3* 4 5 6 7 8* -'],
  ])('of two merges in opposite directions one counts, with the second object on frames %j', (span, path) => {
    const { ana, ben, ids, meet } = scene([0, 3], span);
    mergeTracks(ana, ids[0], ids[1]);
    mergeTracks(ben, ids[1], ids[0]);
    expect(meet()).toEqual([path]);
    expect(ben.table.objects.tracks[0].id).toBe(ids[0]);
  });
});
