import { UserError } from '@touchline/model';
import { viewOf } from '../boxes.ts';
import type { MediaFile } from '../media-file.ts';

/** A NumPy array whose first axis is time. */
export interface NpyArray {
  shape: number[];
  /** Such as `u1` or `f4`. */
  type: string;
  /** The bytes of rows `from` up to `to`. */
  bytes(from: number, to: number): Promise<Uint8Array>;
  values(from: number, to: number): Promise<Float32Array>;
}

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction === 0 ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

const READERS = new Map<string, (view: DataView, at: number, little: boolean) => number>([
  ['u1', (view, at) => view.getUint8(at)],
  ['i1', (view, at) => view.getInt8(at)],
  ['i2', (view, at, little) => view.getInt16(at, little)],
  ['i4', (view, at, little) => view.getInt32(at, little)],
  ['i8', (view, at, little) => Number(view.getBigInt64(at, little))],
  ['f2', (view, at, little) => halfFloat(view.getUint16(at, little))],
  ['f4', (view, at, little) => view.getFloat32(at, little)],
  ['f8', (view, at, little) => view.getFloat64(at, little)],
]);

/** Reads only the header. Rows are read by range when they are asked for. */
export async function openNpy(file: MediaFile, name: string): Promise<NpyArray> {
  const refuse = (cause: string): never => {
    throw new UserError('invalid', `${name}: ${cause}`);
  };
  const lead = await file.read(0, Math.min(file.size, 12));
  if (lead.length < 12 || String.fromCharCode(...lead.subarray(0, 6)) !== '\x93NUMPY') {
    return refuse('it is not a .npy file; save the array with numpy.save');
  }
  const start = lead[6] === 1 ? 10 + viewOf(lead).getUint16(8, true) : 12 + viewOf(lead).getUint32(8, true);
  if (start > Math.min(file.size, 1 << 20)) return refuse('its header is cut off or damaged; copy the file again');
  const header = new TextDecoder().decode(await file.read(0, start));
  const [, order, type = ''] = /'descr':\s*'([<>|=])(\w+)'/.exec(header) ?? [];
  const shape = /'shape':\s*\(([^)]*)\)/.exec(header)?.[1]?.match(/\d+/g)?.map(Number) ?? [];
  const reader = READERS.get(type) ?? refuse('it does not hold plain numbers; save it as uint8 or float32');
  if (/'fortran_order':\s*True/.test(header))
    return refuse('it is in Fortran order; save numpy.ascontiguousarray of it');
  if (shape.length === 0 || shape.includes(0)) return refuse('the array is empty');

  const size = Number(type.slice(1));
  const rowBytes = shape.slice(1).reduce((product, side) => product * side, size);
  const due = start + rowBytes * (shape[0] ?? 0);
  if (file.size < due) return refuse(`it is cut off, at ${file.size} of ${due} bytes; copy the file again`);
  const bytes = (from: number, to: number): Promise<Uint8Array> =>
    file.read(start + from * rowBytes, start + to * rowBytes);
  const values = async (from: number, to: number): Promise<Float32Array> => {
    const view = viewOf(await bytes(from, to));
    return Float32Array.from({ length: view.byteLength / size }, (_, index) =>
      reader(view, index * size, order !== '>'),
    );
  };
  return { shape, type, bytes, values };
}

export interface NpyPictures {
  count: number;
  width: number;
  height: number;
  rgba(frame: number): Promise<Uint8ClampedArray<ArrayBuffer>>;
}

const MAX_PIXELS = 8192 * 8192;

export function picturesOf(array: NpyArray, name: string): NpyPictures {
  const [count = 0, height = 0, width = 0, channels = 0] = array.shape;
  if (array.type !== 'u1' || array.shape.length !== 4 || ![3, 4].includes(channels) || width * height > MAX_PIXELS) {
    const found = `${array.type} of shape (${array.shape.join(', ')})`;
    throw new UserError(
      'invalid',
      `${name}: frames must be uint8 of shape (N, H, W, 3 or 4), but this is ${found}; if it holds features, set the input's type to "features"`,
    );
  }
  const rgba = async (frame: number): Promise<Uint8ClampedArray<ArrayBuffer>> => {
    const bytes = await array.bytes(frame, frame + 1);
    const pixels = new Uint8ClampedArray(width * height * 4).fill(255);
    for (let from = 0, to = 0; from < bytes.length; from += channels, to += 4) {
      for (let channel = 0; channel < channels; channel++) pixels[to + channel] = bytes[from + channel] ?? 0;
    }
    return pixels;
  };
  return { count, width, height, rgba };
}
