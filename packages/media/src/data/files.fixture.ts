import h5wasm from 'h5wasm';
import { parquetWriteBuffer } from 'hyparquet-writer';

/* Small files of each kind, for tests here and in browsers. */

export function npyFile(descr: string, shape: number[], values: ArrayBufferView, fortran = false): Uint8Array {
  const text = `{'descr': '${descr}', 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape.join(', ')},), }`;
  const header = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${text.padEnd(117)}\n`, 'latin1');
  return Buffer.concat([header, new Uint8Array(values.buffer)]);
}

/** Rows of `{column: value}`. Text is written as text, and everything else by its type. */
export function parquetFile(rows: Record<string, unknown>[], rowGroupSize = 100): Uint8Array {
  const columnData = Object.keys(rows[0]).map((name) => ({ name, data: rows.map((row) => row[name]) }));
  return new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize }));
}

export async function hdf5File(rows: Record<string, string | number>[]): Promise<Uint8Array> {
  const { FS } = await h5wasm.ready;
  const file = new h5wasm.File('/fixture.h5', 'w');
  for (const name of Object.keys(rows[0])) {
    const values = rows.map((row) => row[name]);
    file.create_dataset({ name, data: typeof values[0] === 'string' ? values : Float64Array.from(values) });
  }
  file.close();
  return FS.readFile('/fixture.h5');
}

/** The instant of a frame at 50 a second, in a file that starts at 18:00:02. */
export function instantOf(frame: number, offsetMs = 0): string {
  return new Date(Date.UTC(2026, 4, 19, 18, 0, 2, frame * 20 + offsetMs))
    .toISOString()
    .replace('T', ' ')
    .replace('Z', '000');
}
