import type { SamplePlace } from '@touchline/model';

/** An entry whose pass may be one that has been ended, and is still on screen. */
export type HeldPlace = SamplePlace & { passEnded?: boolean };

/** By document name, the passes that I have gone on with after finishing them, or have chosen to leave. */
export const PASS_INTENT = new Map<string, 'working' | 'leaving'>();

/**
 * Keeps someone who is still tagging in their pass when a reviewer ends it, until they choose to leave. Their next key
 * would otherwise tag the sample itself.
 */
export function holdEndedPass(entry: SamplePlace, earlier: SamplePlace | undefined): HeldPlace {
  const pass = earlier?.pass;
  if (!pass || entry.pass) return entry;
  const intent = PASS_INTENT.get(pass.document) ?? (pass.finished ? 'leaving' : 'working');
  if (intent === 'working') return { ...entry, pass, passEnded: true };
  PASS_INTENT.delete(pass.document);
  return entry;
}
