import type { Millis, Naming, RecordId, SampleRecord } from '@touchline/model';
import { type Claim, claimsOf, type Voice } from './claims.ts';
import { pairByOverlap } from './objects.ts';
import { inTimeOrder, type Pairing, pairWithin } from './pairing.ts';

/** What the passes say of one thing, side by side. */
export interface Matter {
  id: RecordId;
  /** At most one of each person. */
  claims: Claim[];
  /** Of the claims that most people make, the one in the middle in time: a frame that someone really tagged. */
  proposal: Claim;
  /** More than half of the people make that claim. */
  agreed: boolean;
  start: Millis;
  value: string;
}

function matterOf(claims: Claim[], people: number): Matter[] {
  const [most = []] = [...Map.groupBy(claims, ({ value }) => value).values()].sort((a, b) => b.length - a.length);
  const proposal = inTimeOrder(most)[(most.length - 1) >> 1];
  if (!proposal) return [];
  const { id, start, value } = proposal;
  return [{ id: claims[0]?.id ?? id, claims, proposal, agreed: people > 1 && most.length > people / 2, start, value }];
}

function joined({ pairs, left }: Pairing<Matter, Claim>, people: number): Matter[] {
  const groups = [...pairs.map(([matter, claim]) => [...matter.claims, claim]), ...left[1].map((claim) => [claim])];
  return [...left[0], ...groups.flatMap((group) => matterOf(group, people))];
}

/** Each pass in turn joins the matters so far, by label. */
function byLabel(voices: readonly Voice[], tolerance: Millis): Matter[] {
  return voices.reduce<Matter[]>((matters, { claims }) => {
    const events = claims.filter(({ type }) => type === 'event');
    return joined(
      pairWithin(matters, events, ({ value }) => value, tolerance),
      voices.length,
    );
  }, []);
}

/** Each pass in turn joins the objects so far. */
function byOverlap(voices: readonly Voice[]): Matter[] {
  return voices.reduce<Matter[]>((matters, { claims }) => {
    const objects = claims.filter(({ type }) => type === 'object');
    return joined(
      pairByOverlap(matters, objects, ({ proposal }) => proposal),
      voices.length,
    );
  }, []);
}

/** People who give one moment different labels of a head are disputing one matter. */
function joinRivals(matters: readonly Matter[], people: number, tolerance: Millis): Matter[] {
  const all: Matter[] = [];
  for (const matter of inTimeOrder(matters)) {
    const isRival = ({ proposal, claims }: Matter): boolean =>
      proposal.head === matter.proposal.head &&
      !claims.some(({ person }) => matter.claims.some((claim) => claim.person === person));
    const index = all.findLastIndex((other) => matter.start - other.start > tolerance || isRival(other));
    const rival = all[index];
    if (rival && matter.start - rival.start <= tolerance)
      all.splice(index, 1, ...matterOf([...rival.claims, ...matter.claims], people));
    else all.push(matter);
  }
  return all;
}

/** Those without a time first, then in time order. */
export function mattersOf(voices: readonly Voice[], tolerance: Millis): Matter[] {
  const claims = voices.flatMap((voice) => voice.claims);
  const classifications = Map.groupBy(
    claims.filter(({ type }) => type === 'classification'),
    ({ head }) => head,
  );
  const groups = [
    ...classifications.values(),
    ...claims.filter(({ type }) => type === 'other').map((claim) => [claim]),
  ];
  const matters = [
    ...groups.flatMap((group) => matterOf(group, voices.length)),
    ...byOverlap(voices),
    ...joinRivals(byLabel(voices, tolerance), voices.length, tolerance),
  ];
  return inTimeOrder(matters).sort((a, b) => Number(a.proposal.timed) - Number(b.proposal.timed));
}

/** What the sample itself holds for each matter: a claim that was taken in, or an equal one that it had already. */
export function resultsOf(
  matters: readonly Matter[],
  sample: readonly SampleRecord[],
  naming: Naming,
  tolerance: Millis,
): Map<Matter, Claim> {
  // A label that no pass gives settles nothing: the sample had it before, and the passes were asked in its place.
  const keyOf = ({ type, value, id }: Claim): string => (type === 'classification' ? value : id);
  const spare = new Map(claimsOf('', sample, naming).map((claim) => [keyOf(claim), claim]));
  const results = new Map<Matter, Claim>();
  for (const matter of matters) {
    const taken = matter.claims.map((claim) => spare.get(keyOf(claim))).find((claim) => claim !== undefined);
    if (!taken) continue;
    results.set(matter, taken);
    spare.delete(keyOf(taken));
  }
  const open = (type: Claim['type']): Matter[] =>
    matters.filter((matter) => matter.proposal.type === type && !results.has(matter));
  const unclaimed = (type: Claim['type']): Claim[] => [...spare.values()].filter((claim) => claim.type === type);
  const events = pairWithin(open('event'), unclaimed('event'), ({ value }) => value, tolerance);
  const objects = pairByOverlap(open('object'), unclaimed('object'), ({ proposal }) => proposal);
  for (const [matter, claim] of [...events.pairs, ...objects.pairs]) results.set(matter, claim);
  return results;
}

/** A matter for each of the different events in one. They may be rival labels of one moment, or may all have happened. */
export function eventsIn({ claims }: Matter): Matter[] {
  const events = claims.filter(({ type }) => type === 'event');
  return [...Map.groupBy(events, ({ value }) => value).values()].flatMap((same) => matterOf(same, claims.length));
}

/** What the sample lacks in order to hold each of the different events in one of the matters. */
export function lackingEvents(
  matter: Matter,
  matters: readonly Matter[],
  sample: readonly SampleRecord[],
  naming: Naming,
  tolerance: Millis,
): Claim[] {
  const events = eventsIn(matter);
  const results = resultsOf([...matters.filter((other) => other !== matter), ...events], sample, naming, tolerance);
  return events.filter((event) => !results.has(event)).map(({ proposal }) => proposal);
}

/** The agreed claims that the sample lacks and no reviewer has left out. */
export function consensusOf(
  matters: readonly Matter[],
  results: ReadonlyMap<Matter, Claim>,
  dismissed: ReadonlySet<RecordId>,
): Claim[] {
  return matters
    .filter((matter) => matter.agreed && !results.has(matter) && !isDismissed(matter, dismissed))
    .map(({ proposal }) => proposal);
}

export function isDismissed({ claims }: Matter, dismissed: ReadonlySet<RecordId>): boolean {
  return claims.some(({ id }) => dismissed.has(id));
}
