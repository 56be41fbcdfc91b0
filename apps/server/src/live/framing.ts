/** The first byte of a WebSocket frame that holds a whole binary message. */
const BINARY = 0x82;
const [SHORT, LONG] = [126, 127];

const frames = new WeakMap<Uint8Array, Buffer>();

/** A message as a server puts it on a WebSocket. `ws` would frame it again for each socket of a room. */
export function framed(message: Uint8Array): Buffer {
  const known = frames.get(message);
  if (known) return known;
  const { length } = message;
  const head = length < SHORT ? 2 : length <= 0xffff ? 4 : 10;
  const frame = Buffer.allocUnsafe(head + length);
  frame.set([BINARY, head === 2 ? length : head === 4 ? SHORT : LONG]);
  if (head === 4) frame.writeUInt16BE(length, 2);
  if (head === 10) frame.writeBigUInt64BE(BigInt(length), 2);
  frame.set(message, head);
  frames.set(message, frame);
  return frame;
}
