/** The most that three bytes of LZF can stand for is 264. */
const MOST_GROWTH = 88;

/** Unpacks up to `size` bytes, and stops at the first instruction that is cut off or points at nothing. */
export function unpackLzf(packed: Uint8Array, size: number): { bytes: Uint8Array; stoppedAt: number } {
  const bytes = new Uint8Array(Math.min(size, packed.length * MOST_GROWTH));
  let [from, to] = [0, 0];
  while (from < packed.length) {
    const control = packed[from] ?? 0;
    if (control < 32) {
      const literal = packed.subarray(from + 1, from + 2 + control);
      if (to + literal.length > bytes.length) break;
      bytes.set(literal, to);
      to += literal.length;
      from += 1 + literal.length;
      continue;
    }
    const long = control >> 5 === 7;
    const low = packed[from + (long ? 2 : 1)];
    const length = (control >> 5) + (long ? (packed[from + 1] ?? 0) : 0) + 2;
    const back = ((control & 31) << 8) + (low ?? 0) + 1;
    if (low === undefined || back > to || to + length > bytes.length) break;
    // One at a time, since a run may repeat bytes that it has itself just written.
    for (const end = to + length; to < end; to++) bytes[to] = bytes[to - back] ?? 0;
    from += long ? 3 : 2;
  }
  return { bytes: bytes.subarray(0, to), stoppedAt: from };
}
