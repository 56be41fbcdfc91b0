import { formatUtc, parseUtc, UserError } from '@touchline/model';
import { lastPassing } from '../frames.ts';
import { type BlockingFile, type Hdf5Table, openHdf5Table } from './hdf5-table.ts';
import {
  type Figure,
  groupByTime,
  numberOf,
  type Point,
  pointOf,
  range,
  runsOf,
  type SceneFile,
  shirtNumber,
} from './scene.ts';
import { bonesOf } from './skeleton.ts';

const TIME = 'timestamp_utc';
const ROWS_AT_A_TIME = 65_536;
/** The ball has its own file and its own rate. A sighting further than this from a frame is not shown in it. */
const BALL_WITHIN_MICROS = 100_000;

type Cell = (column: string) => unknown;

/** One row for each person in each frame, in any order. */
interface TimedRows {
  table: Hdf5Table;
  /** Microseconds since 1970. */
  times: number[];
  read(frames: readonly number[], columns: readonly string[]): Cell[][];
}

function readTimes(table: Hdf5Table): Float64Array {
  const times = new Float64Array(table.rows(TIME));
  let last: { text: unknown; micros: number } = { text: undefined, micros: Number.NaN };
  for (let start = 0; start < times.length; start += ROWS_AT_A_TIME) {
    const texts = table.read(TIME, start, Math.min(start + ROWS_AT_A_TIME, times.length));
    for (let row = 0; row < texts.length; row++) {
      const text = texts[row];
      if (text !== last.text) last = { text, micros: Number(parseUtc(String(text)) ?? Number.NaN) };
      times[start + row] = last.micros;
    }
  }
  return times;
}

async function openTimedRows(file: BlockingFile, name: string): Promise<TimedRows> {
  const table = await openHdf5Table(file, name);
  const { times, rowsOf } = groupByTime(readTimes(table));
  if (times.length === 0 || !table.columns.some((column) => /(^|_)x$/.test(column))) {
    table.close();
    throw new UserError(
      'invalid',
      `${name}: it needs a ${TIME} dataset of dates and times, and positions in x and y or JOINT_x and JOINT_y`,
    );
  }
  const read: TimedRows['read'] = (frames, columns) => {
    const wanted = frames.map((frame) => [...rowsOf(frame)]);
    const runs = runsOf(wanted.flat(), 1024).map(([start, end]) => ({
      start,
      values: new Map(
        columns.filter((column) => table.rows(column) >= end).map((column) => [column, table.read(column, start, end)]),
      ),
    }));
    return wanted.map((rows) =>
      rows.map((row): Cell => {
        const run = runs.findLast(({ start }) => start <= row);
        return (column) => run?.values.get(column)?.[row - run.start];
      }),
    );
  };
  return { table, times, read };
}

const axesOf = (prefix: string): string[] => ['x', 'y', 'z'].map((axis) => prefix + axis);

function pointIn(cell: Cell, prefix: string): Point | undefined {
  return pointOf(cell(`${prefix}x`), cell(`${prefix}y`), cell(`${prefix}z`));
}

function teamOf(value: unknown): Figure['team'] {
  const flag = typeof value === 'boolean' ? Number(value) : numberOf(value);
  return flag === 1 ? 'home' : flag === 0 ? 'away' : undefined;
}

function figureOf(cell: Cell, names: readonly string[]): Figure[] {
  const joints = names.map((joint) => pointIn(cell, `${joint}_`) ?? null);
  const seen = joints.filter((joint) => joint !== null);
  const mean = (axis: 'x' | 'y'): number => seen.reduce((sum, joint) => sum + joint[axis], 0) / seen.length;
  const place = pointIn(cell, '') ?? pointOf(mean('x'), mean('y'));
  if (!place) return [];
  return [
    {
      ...place,
      team: teamOf(cell('is_home')),
      number: shirtNumber(cell('jersey_number')),
      joints: seen.length > 0 ? joints : undefined,
    },
  ];
}

function ballsAt(ball: TimedRows, times: readonly number[]): Point[][] {
  const nearest = times.map((time) => {
    const before = lastPassing(0, ball.times.length - 1, (frame) => (ball.times[frame] ?? 0) <= time);
    const gap = (frame: number): number => Math.abs((ball.times[frame] ?? Number.POSITIVE_INFINITY) - time);
    const frame = gap(before + 1) < gap(before) ? before + 1 : before;
    return gap(frame) <= BALL_WITHIN_MICROS ? frame : ball.times.length;
  });
  return ball.read(nearest, axesOf('')).map((cells) => cells.flatMap((cell) => pointIn(cell, '') ?? []));
}

export interface NamedFile {
  file: BlockingFile;
  name: string;
}

/** Players' joints or centroids. The times are read here; positions are read by range when asked for. */
export async function openTrackingHdf5({ file, name }: NamedFile, ballFile?: NamedFile): Promise<SceneFile> {
  const people = await openTimedRows(file, name);
  let warning: string | undefined;
  const ball =
    ballFile &&
    (await openTimedRows(ballFile.file, ballFile.name).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      warning = `The ball is not shown. ${error.message}`;
    }));
  const { table, times } = people;
  const joints = table.columns
    .flatMap((column) => /^(.+)_x$/.exec(column)?.[1] ?? [])
    .filter((joint) => table.columns.includes(`${joint}_y`));
  const columns = ['is_home', 'jersey_number', ...axesOf(''), ...joints.flatMap((joint) => axesOf(`${joint}_`))];
  const first = times[0] ?? 0;
  return {
    index: {
      frames: times.length,
      times_ms: times.map((time) => (time - first) / 1000),
      first_utc: formatUtc(BigInt(first)),
      joints,
      bones: bonesOf(joints),
      warning,
    },
    async read(from, to) {
      const balls = ball ? ballsAt(ball, times.slice(from, to)) : [];
      return people.read(range(from, to), columns).map((cells, index) => ({
        people: cells.flatMap((cell) => figureOf(cell, joints)),
        balls: balls[index] ?? [],
      }));
    },
    close() {
      table.close();
      ball?.table.close();
    },
  };
}
