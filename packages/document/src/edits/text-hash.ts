/** FNV-1a in 48 bits, for an id that everyone who has the text makes alike. */
export function textHash(text: string): number {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return Number(BigInt.asUintN(48, hash));
}
