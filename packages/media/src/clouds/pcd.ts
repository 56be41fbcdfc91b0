import { quote } from '@touchline/model';
import { viewOf } from '../boxes.ts';
import { type Cloud, cutOff, refuse } from './cloud.ts';
import { type Field, readBinary, readText, rowBytes, type Table } from './columns.ts';
import { linesOf, readHeader, wholeNumber } from './header.ts';
import { unpackLzf } from './lzf.ts';

const MAX_UNPACKED_BYTES = 1 << 29;

function readCompressed(table: Table, body: Uint8Array, start: number): Cloud {
  const due = rowBytes(table.fields) * table.points;
  const [length, size] = body.length < 8 ? [0, due] : [0, 4].map((at) => viewOf(body).getUint32(at, true));
  if (size !== due)
    refuse(`byte ${start + 4}: it unpacks to ${size} bytes, and its header needs ${due}; save it again`);
  if (due > MAX_UNPACKED_BYTES) refuse(`it unpacks to ${due} bytes, which is too many; thin it out or split it`);
  const { bytes, stoppedAt } = unpackLzf(body.subarray(8, 8 + (length ?? 0)), due);
  const cloud = readBinary(table, bytes, { byField: true });
  if (bytes.length === due) return cloud;
  const place = `byte ${start + Math.min(8 + stoppedAt, body.length)}`;
  return { ...cloud, warning: cutOff(place, cloud.count, table.points).replace('cut off', 'cut off or damaged') };
}

/** The Point Cloud Library's format. `VIEWPOINT` is not applied, as that library does not apply it. */
export function readPcd(bytes: Uint8Array): Cloud {
  const { lines, body } = readHeader(bytes, 'DATA');
  const entry = (key: string): string[] | undefined => lines.find(([word]) => word?.toUpperCase() === key)?.slice(1);
  const [sizes, kinds, repeats] = [entry('SIZE'), entry('TYPE'), entry('COUNT')];
  const fields = (entry('FIELDS') ?? entry('COLUMNS') ?? []).map(
    (name, index): Field => ({
      name,
      kind: kinds ? (kinds[index]?.toUpperCase() ?? '') : 'F',
      size: sizes ? wholeNumber(sizes[index], `the SIZE of ${quote(name)}`) : 4,
      repeat: Math.max(repeats ? wholeNumber(repeats[index], `the COUNT of ${quote(name)}`) : 1, 1),
    }),
  );
  const points = entry('POINTS')
    ? wholeNumber(entry('POINTS')?.[0], 'POINTS')
    : wholeNumber(entry('WIDTH')?.[0], 'WIDTH') * wholeNumber(entry('HEIGHT')?.[0] ?? '1', 'HEIGHT');
  const table: Table = { format: 'pcd', fields, points };
  const data = entry('DATA')?.[0]?.toLowerCase() ?? '';
  if (data === 'ascii') return readText(table, linesOf(body), lines.length + 1);
  if (data === 'binary_compressed') return readCompressed(table, body, bytes.length - body.length);
  if (data !== 'binary')
    refuse(`line ${lines.length}: DATA is ${quote(data)}; it must be ascii, binary or binary_compressed`);
  const cloud = readBinary(table, body);
  return cloud.count < points ? { ...cloud, warning: cutOff(`byte ${bytes.length}`, cloud.count, points) } : cloud;
}
