import { ObjectIndex } from '@touchline/model';
import type { Claim, Voice } from '@touchline/quality';
import type { Candidate } from '../picture/state.ts';

/** The objects among a row's claims, in the order of the columns. */
export function candidatesOf(voices: readonly Voice[], claims: readonly Claim[], chosen: Claim): Candidate[] {
  return voices.flatMap(({ person }) => {
    const claim = claims.find((one) => one.person === person.id);
    if (claim?.type !== 'object') return [];
    return { author: person.name, objects: new ObjectIndex(claim.records), chosen: claim === chosen };
  });
}
