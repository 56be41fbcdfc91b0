import { describe, expect, test } from 'vitest';
import { hdf5File, instantOf, npyFile, parquetFile } from './files.fixture.ts';
import { openNpy, picturesOf } from './npy.ts';
import { openCocoPoses, openTrackingHdf5, openTrackingParquet } from './readers.ts';
import { range } from './scene.ts';

/** A file that counts how much of it is read. */
function counted(bytes: Uint8Array) {
  const take = (start: number, end: number) => {
    const part = Uint8Array.from(bytes.subarray(start, end));
    file.taken += part.length;
    return part;
  };
  const file = {
    size: bytes.length,
    taken: 0,
    read: async (start: number, end: number) => take(start, end),
    readInto(target: Uint8Array, position: number) {
      const part = take(position, position + target.length);
      target.set(part);
      return part.length;
    },
  };
  return file;
}
const json = (value: unknown) => counted(Buffer.from(JSON.stringify(value)));

describe('npy', () => {
  test('one frame is read without the others, and gets an alpha channel', async () => {
    const file = counted(npyFile('|u1', [1000, 1, 2, 3], Uint8Array.from(range(0, 6000))));
    const pictures = picturesOf(await openNpy(file, 'a.npy'), 'a.npy');
    expect(pictures).toMatchObject({ count: 1000, width: 2, height: 1 });
    expect([...(await pictures.rgba(2))]).toEqual([12, 13, 14, 255, 15, 16, 17, 255]);
    expect(file.taken).toBeLessThan(200);
  });

  test.each([
    ['<f4', Float32Array.of(0, 1.5, -2)],
    ['<f8', Float64Array.of(0, 1.5, -2)],
    ['<f2', Uint16Array.of(0, 0x3e00, 0xc000)],
    ['>f2', Uint8Array.of(0, 0, 0x3e, 0, 0xc0, 0)],
  ])('features of type %s', async (type, values) => {
    expect([...(await (await openNpy(counted(npyFile(type, [3], values)), 'a.npy')).values(1, 3))]).toEqual([1.5, -2]);
  });

  test.each([
    [Buffer.from('not an array at all'), 'a.npy: it is not a .npy file'],
    [npyFile('|u1', [2, 2, 2, 3], new Uint8Array(20)), 'it is cut off, at 148 of 152 bytes'],
    [npyFile('|O', [1], new Uint8Array(8)), 'does not hold plain numbers'],
    [npyFile('|u1', [1, 2, 2, 3], new Uint8Array(12), true), 'Fortran order'],
    [npyFile('<f4', [2, 2], new Float32Array(4)), 'but this is f4 of shape (2, 2)'],
  ])('a wrong file says what is wrong (%#)', async (bytes, message) => {
    await expect(openNpy(counted(bytes), 'a.npy').then((array) => picturesOf(array, 'a.npy'))).rejects.toThrow(message);
  });
});

describe('Parquet', () => {
  test('times count from the first, whatever the order of the rows; smoothed positions fill in', async () => {
    const rows = [190_080.5, 190_000.5, 190_040.5].map((videoTimeMs, row) => ({
      videoTimeMs,
      homePlayers: `[{"x": ${row}, "y": -3, "jerseyNum": "7"}, {"x": NaN, "y": NaN}]`,
      awayPlayers: 'damaged',
      awayPlayersSmoothed: '[{"x": 9, "y": 9, "jerseyNum": 4.0}]',
      balls: '{"x": 1, "y": 2, "z": 0.5}',
    }));
    const { index, read } = await openTrackingParquet(counted(parquetFile(rows)), 'a.parquet');
    expect(index).toEqual({ frames: 3, times_ms: [0, 40, 80] });
    expect((await read(0, 3)).map(({ people }) => people[0].x)).toEqual([1, 2, 0]);
    expect((await read(0, 1))[0]).toEqual({
      people: [
        { x: 1, y: -3, team: 'home', number: '7' },
        { x: 9, y: 9, team: 'away', number: '4' },
      ],
      balls: [{ x: 1, y: 2, z: 0.5 }],
    });
  });

  test('lists of objects are read too, a row group at a time', async () => {
    const team = (row: number) => range(0, 11).map((n) => ({ x: row, y: Math.sin(row * 11 + n), jerseyNum: n }));
    const file = counted(parquetFile(range(0, 3000).map((row) => ({ homePlayers: team(row) }))));
    const { index, read } = await openTrackingParquet(file, 'a.parquet');
    file.taken = 0;
    expect(index).toEqual({ frames: 3000 });
    expect((await read(1599, 1601)).map(({ people }) => [people.length, people[10].x])).toEqual([
      [11, 1599],
      [11, 1600],
    ]);
    expect(file.taken).toBeLessThan(file.size / 10);
  });

  test('a wrong file says what is wrong', async () => {
    const other = parquetFile([{ price: 1 }]);
    await expect(openTrackingParquet(counted(other), 'a.parquet')).rejects.toThrow(
      'needs a homePlayers, awayPlayers or balls column, but it has price',
    );
    await expect(openTrackingParquet(counted(other.slice(0, -5)), 'a.parquet')).rejects.toThrow(
      'a.parquet: it is not a whole Parquet file',
    );
  });
});

describe('HDF5', () => {
  const named = (bytes: Uint8Array, name = 'a.h5') => ({ file: counted(bytes), name });

  test('unsorted rows become frames, with teams, joints, bones and the nearest ball', async () => {
    const person = (frame: number, is_home: number) => ({
      timestamp_utc: instantOf(frame),
      is_home,
      jersey_number: is_home < 0 ? '' : '9',
      ...{ nose_x: frame, nose_y: 2, nose_z: 1.7, neck_x: frame, neck_y: is_home === 0 ? Number.NaN : 4, neck_z: 1.5 },
    });
    const people = await hdf5File([person(50, 1), person(0, 0), person(1, 1), person(0, -1)]);
    const ball = await hdf5File([18, 3].map((ms) => ({ timestamp_utc: instantOf(0, ms), x: ms, y: 0 })));
    const { index, read } = await openTrackingHdf5(named(people), named(ball));
    expect(index).toEqual({
      frames: 3,
      times_ms: [0, 20, 1000],
      first_utc: '2026-05-19 18:00:02.000000',
      joints: ['neck', 'nose'],
      bones: [[1, 0]],
    });
    const scenes = await read(0, 3);
    expect(scenes[0].people).toEqual([
      { x: 0, y: 2, team: 'away', number: '9', joints: [null, { x: 0, y: 2, z: 1.7 }] },
      {
        x: 0,
        y: 3,
        joints: [
          { x: 0, y: 4, z: 1.5 },
          { x: 0, y: 2, z: 1.7 },
        ],
      },
    ]);
    expect(scenes.map(({ balls }) => balls[0]?.x)).toEqual([3, 18, undefined]);
  });

  test('a few frames of a long file of centroids take a small part of it', async () => {
    const source = named(
      await hdf5File(range(0, 60_000).map((row) => ({ timestamp_utc: instantOf(Math.floor(row / 20)), x: row, y: 0 }))),
    );
    const { read } = await openTrackingHdf5(source);
    source.file.taken = 0;
    expect((await read(2000, 2001))[0].people.map(({ x }) => x)).toEqual(range(40_000, 40_020));
    expect(source.file.taken).toBeLessThan(source.file.size / 10);
  });

  test('a wrong file says what is wrong, and a wrong ball leaves the players', async () => {
    const good = await hdf5File([{ timestamp_utc: instantOf(0), x: 1, y: 1 }]);
    await expect(openTrackingHdf5(named(good.slice(0, 900)))).rejects.toThrow('a.h5: it is not a whole HDF5 file');
    await expect(openTrackingHdf5(named(await hdf5File([{ x: 1 }])))).rejects.toThrow(
      'it needs a timestamp_utc dataset',
    );
    const { index } = await openTrackingHdf5(named(good), named(Buffer.from('junk'), 'ball.h5'));
    expect(index).toMatchObject({ frames: 1, warning: expect.stringContaining('The ball is not shown. ball.h5') });
  });
});

describe('COCO poses', () => {
  const keypoints = [10, 20, 2, 0, 0, 0];

  test('a pose’s frame is stated, or ends its image’s name, or is its image’s id', async () => {
    const images = [
      { id: 1, file_name: 'match2/000012.jp2', width: 640, height: 360 },
      { id: 2, frame_id: 7 },
    ];
    const categories = [{ keypoints: ['a', 'b'], skeleton: [[1, 2]] }];
    const annotations = [1, 2, 3, 'none'].map((image_id) => ({ image_id, keypoints }));
    const { index, read } = await openCocoPoses(json({ images, categories, annotations }), 'p.json');
    expect(index).toMatchObject({
      frames: 13,
      bones: [[0, 1]],
      picture: { width: 640, height: 360 },
      warning: expect.stringContaining('1 poses'),
    });
    const scenes = await read(0, 13);
    expect(range(0, 13).filter((frame) => scenes[frame].people.length > 0)).toEqual([3, 7, 12]);
    expect(scenes[3].people[0].joints).toEqual([{ x: 10, y: 20 }, null]);
  });

  test('a list of results has COCO’s own skeleton, and other JSON is refused', async () => {
    const { index } = await openCocoPoses(json([{ image_id: 0, keypoints }]), 'p.json');
    expect(index.bones).toContainEqual([index.joints.indexOf('left_hip'), index.joints.indexOf('left_knee')]);
    await expect(openCocoPoses(json({ data: [] }), 'p.json')).rejects.toThrow('p.json: COCO.annotations');
  });
});
