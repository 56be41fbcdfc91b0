import { quote } from '@touchline/model';
import { type Cloud, cutOff, refuse } from './cloud.ts';
import { type Field, readBinary, readText, rowBytes, type Table } from './columns.ts';
import { linesOf, readHeader, wholeNumber } from './header.ts';

const TYPES = new Map(
  Object.entries({
    I1: ['char', 'int8'],
    U1: ['uchar', 'uint8'],
    I2: ['short', 'int16'],
    U2: ['ushort', 'uint16'],
    I4: ['int', 'int32'],
    U4: ['uint', 'uint32'],
    F4: ['float', 'float32'],
    F8: ['double', 'float64'],
  }).flatMap(([code, names]) => names.map((name) => [name, { kind: code.charAt(0), size: Number(code[1]) }] as const)),
);

interface Element {
  rows: number;
  fields: Field[];
}

/** Those up to and with the vertices. Faces and whatever else follows are not read. */
function elementsOf(lines: readonly string[][]): { before: Element[]; vertices: Element } {
  const before: Element[] = [];
  let vertices: Element | undefined;
  for (const [index, [word, first = '', second = '']] of lines.entries()) {
    if (word === 'element') {
      if (vertices) break;
      const element = { rows: wholeNumber(second, `the number of ${quote(first)}`), fields: [] };
      if (first === 'vertex') vertices = element;
      else before.push(element);
    } else if (word === 'property') {
      const element = vertices ?? before.at(-1);
      if (element?.rows === 0 && !vertices) continue;
      const type =
        TYPES.get(first) ??
        refuse(`line ${index + 1}: a property of type ${quote(first)} cannot be read here; save the vertices alone`);
      element?.fields.push({ name: second, ...type, repeat: 1 });
    }
  }
  return { before, vertices: vertices ?? refuse('its header has no element "vertex"') };
}

export function readPly(bytes: Uint8Array): Cloud {
  const { lines, body } = readHeader(bytes, 'end_header');
  const { before, vertices } = elementsOf(lines);
  const table: Table = { format: 'ply', fields: vertices.fields, points: vertices.rows };
  const format = lines.find(([word]) => word === 'format')?.[1] ?? '';
  if (format === 'ascii') {
    const skipped = before.reduce((sum, { rows }) => sum + rows, 0);
    return readText(table, linesOf(body).slice(skipped), lines.length + 1 + skipped);
  }
  if (format !== 'binary_little_endian' && format !== 'binary_big_endian')
    refuse(`its format is ${quote(format)}; it must be ascii, binary_little_endian or binary_big_endian`);
  const skipped = before.reduce((sum, { rows, fields }) => sum + rows * rowBytes(fields), 0);
  const cloud = readBinary(table, body.subarray(skipped), { little: format === 'binary_little_endian' });
  if (cloud.count === table.points) return cloud;
  return { ...cloud, warning: cutOff(`byte ${bytes.length}`, cloud.count, table.points) };
}
