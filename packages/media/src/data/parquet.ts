import { messageOf, UserError } from '@touchline/model';
import { type AsyncBuffer, parquetMetadataAsync, parquetReadObjects, parquetSchema } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import type { MediaFile } from '../media-file.ts';
import {
  type Figure,
  groupByTime,
  numberOf,
  pointOf,
  range,
  runsOf,
  type Scene,
  type SceneFile,
  shirtNumber,
} from './scene.ts';

type Row = Record<string, unknown>;

const TIME = 'videoTimeMs';
const COLUMNS = ['homePlayers', 'awayPlayers', 'balls'].flatMap((name) => [name, `${name}Smoothed`]);

/** A cell is JSON text, a list of objects, or one object. One that cannot be read shows nobody for that frame. */
function entriesOf(cell: unknown): Row[] {
  if (typeof cell !== 'string')
    return [cell].flat().filter((entry): entry is Row => typeof entry === 'object' && entry !== null);
  try {
    const parsed: unknown = JSON.parse(cell.replace(/\bNaN\b/g, 'null'));
    return typeof parsed === 'string' ? [] : entriesOf(parsed);
  } catch {
    return [];
  }
}

function figuresIn(row: Row, column: string, team?: Figure['team']): Figure[] {
  const read = (cell: unknown): Figure[] =>
    entriesOf(cell).flatMap(({ x, y, z, jerseyNum }) => {
      const point = pointOf(x, y, z);
      return point ? [team ? { ...point, team, number: shirtNumber(jerseyNum) } : point] : [];
    });
  const measured = read(row[column]);
  return measured.length > 0 ? measured : read(row[`${column}Smoothed`]);
}

function sceneOf(row: Row = {}): Scene {
  return {
    people: [...figuresIn(row, 'homePlayers', 'home'), ...figuresIn(row, 'awayPlayers', 'away')],
    balls: figuresIn(row, 'balls'),
  };
}

/** One row a frame. Only the footer and the times are read here; positions are read by row group when asked for. */
export async function openTrackingParquet(source: MediaFile, name: string): Promise<SceneFile> {
  const damaged = (cause: unknown): never => {
    throw new UserError(
      'invalid',
      `${name}: it is not a whole Parquet file (${messageOf(cause)}); copy or export it again`,
    );
  };
  const file: AsyncBuffer = {
    byteLength: source.size,
    slice: async (start, end = source.size) => {
      if (start < 0 || end > source.size) throw new Error('it points past its own end');
      return (await source.read(start, end)).slice().buffer;
    },
  };
  const metadata = await parquetMetadataAsync(file).catch(damaged);
  const present = parquetSchema(metadata).children.map(({ element }) => element.name);
  const columns = COLUMNS.filter((column) => present.includes(column));
  if (columns.length === 0) {
    throw new UserError(
      'invalid',
      `${name}: tracking data needs a homePlayers, awayPlayers or balls column, but it has ${present.slice(0, 8).join(', ')}`,
    );
  }
  const rows = (wanted: string[], rowStart?: number, rowEnd?: number): Promise<Row[]> =>
    parquetReadObjects({ file, metadata, compressors, columns: wanted, rowStart, rowEnd, useOffsetIndex: true }).catch(
      damaged,
    );

  const stamps = present.includes(TIME) ? (await rows([TIME])).map((row) => numberOf(row[TIME]) ?? Number.NaN) : [];
  const { times, rowsOf } = groupByTime(stamps);
  const timed = times.length > 1;
  const frames = timed ? times.length : Number(metadata.num_rows);
  if (frames === 0) throw new UserError('invalid', `${name}: it has no rows`);
  return {
    index: { frames, times_ms: timed ? times.map((time) => time - (times[0] ?? 0)) : undefined },
    async read(from, to) {
      // Where a time is repeated, its last row counts.
      const wanted = range(from, to).map((frame) => (timed ? (rowsOf(frame).at(-1) ?? 0) : frame));
      const found = new Map<number, Row>();
      for (const [start, end] of runsOf(wanted, 512)) {
        for (const [offset, row] of (await rows(columns, start, end)).entries()) found.set(start + offset, row);
      }
      return wanted.map((row) => sceneOf(found.get(row)));
    },
  };
}
