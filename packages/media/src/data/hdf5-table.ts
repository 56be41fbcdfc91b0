import { randomId, UserError } from '@touchline/model';
import h5wasm from 'h5wasm';

/** The HDF5 library cannot wait, so this is read on a thread that may block. */
export interface BlockingFile {
  size: number;
  /** Returns how many bytes it read. */
  readInto(target: Uint8Array, position: number): number;
}

/** A file with one dataset for each column, at its root. */
export interface Hdf5Table {
  columns: string[];
  rows(column: string): number;
  read(column: string, start: number, end: number): ArrayLike<unknown>;
  close(): void;
}

type ReadOperation = (stream: unknown, heap: Int8Array, offset: number, length: number, position: number) => number;

/**
 * The library sees only a file system in memory, in which this file's bytes come from `readInto`. So it reads by
 * range, and a link inside an HDF5 file cannot lead it to any other file on the server.
 */
export async function openHdf5Table(source: BlockingFile, name: string): Promise<Hdf5Table> {
  const library = await h5wasm.ready;
  library.activate_throwing_error_handler();
  const { FS } = library;
  const path = `/${randomId()}`;
  FS.writeFile(path, new Uint8Array());
  const { node } = FS.lookupPath(path, {});
  const read: ReadOperation = (_stream, heap, offset, length, position) =>
    source.readInto(new Uint8Array(heap.buffer, heap.byteOffset + offset, length), position);
  Object.assign(node, { usedBytes: source.size, stream_ops: { ...Reflect.get(node, 'stream_ops'), read } });

  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (cause) {
      throw new UserError('invalid', `${name}: it is not a whole HDF5 file; copy or export it again`, { cause });
    }
  };
  try {
    const file = guarded(() => new h5wasm.File(path, 'r'));
    const entities = guarded(() => file.keys().map((key) => [key, file.get(key)] as const));
    const datasets = new Map(
      entities.flatMap(([key, one]) =>
        one instanceof h5wasm.Dataset && one.shape?.length === 1 ? [[key, one] as const] : [],
      ),
    );
    return {
      columns: [...datasets.keys()],
      rows: (column) => datasets.get(column)?.shape?.[0] ?? 0,
      read: (column, start, end) => {
        const values: unknown = guarded(() => datasets.get(column)?.slice([[start, end]]));
        return Array.isArray(values) || ArrayBuffer.isView(values) ? (values as ArrayLike<unknown>) : [];
      },
      close: () => {
        file.close();
        FS.unlink(path);
      },
    };
  } catch (error) {
    FS.unlink(path);
    throw error;
  }
}
