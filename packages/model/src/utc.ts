/** Microseconds since 1970. A bigint, because a double holds them exactly only for a few centuries. */
export type UtcMicros = bigint;

const ISO =
  /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:Z|UTC|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;

/** Reads an ISO date and time, with `T` or a space. No zone means UTC. */
export function parseUtc(text: string): UtcMicros | undefined {
  const match = ISO.exec(text.trim());
  if (!match) return undefined;
  const [, date, minute, second = '00', fraction = '', sign, zoneHours = '0', zoneMinutes = '0'] = match;
  const wall = `${date}T${minute}:${second}`;
  const ms = Date.parse(`${wall}Z`);
  // Date.parse rolls 30 February over into March.
  if (Number.isNaN(ms) || !new Date(ms).toISOString().startsWith(wall)) return undefined;
  const zone = (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000 * (sign === '-' ? -1 : 1);
  return BigInt(ms - zone) * 1000n + BigInt(fraction.slice(0, 6).padEnd(6, '0'));
}

/** `YYYY-MM-DD HH:MM:SS.ffffff` */
export function formatUtc(micros: UtcMicros): string {
  const rest = ((micros % 1000n) + 1000n) % 1000n;
  const iso = new Date(Number((micros - rest) / 1000n)).toISOString();
  return `${iso.slice(0, -1).replace('T', ' ')}${String(rest).padStart(3, '0')}`;
}
