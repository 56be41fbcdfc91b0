import { can, type HeadId, type MemberInfo, type Millis, type Share, type Taxonomy } from '@touchline/model';
import { useMemo } from 'react';
import { useMembers } from '../members/use-members.ts';
import { type ColorOf, usePersonColor } from '../presence/colors.ts';
import { PERSON_COLORS } from '../presence/palette.ts';
import { useWatch } from '../shell/watch.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import { describePart, partsOf } from './parts.ts';
import { useWorkflow } from './use-workflow.ts';

/** A share on the timeline. */
export interface Band {
  /** Which of the bands' lanes it is in. Those that overlap in time are in different ones. */
  row: number;
  start: Millis;
  end: Millis;
  /** None for every head. */
  heads: readonly HeadId[];
  text: string;
  /** All that the band shows, for those who cannot see it. */
  description: string;
  color: string;
}

const NO_SHARES: readonly Share[] = [];

function bandsOf(
  shares: readonly Share[],
  taxonomy: Taxonomy,
  colorOf: ColorOf,
  members: readonly MemberInfo[] | undefined,
): Band[] {
  const bands: Band[] = [];
  // One person with the whole sample is no split.
  if (shares.every(({ start_ms, head }) => start_ms === undefined && head === undefined)) return bands;
  for (const part of partsOf(shares)) {
    const { person, start_ms: start = -Infinity, end_ms: end = Infinity, heads, done } = part;
    const stranded = members && !members.some((member) => member.id === person.id && can(member, 'annotate'));
    const state = done ? 'done' : stranded && 'can no longer annotate';
    const description = [person.name, describePart(part), state].filter(Boolean).join(', ');
    let row = 0;
    while (bands.some((other) => other.row === row && other.start < end && start < other.end)) row++;
    const text = [person.name, state, heads.join(', ')].filter(Boolean).join(' · ');
    bands.push({
      row,
      start,
      end,
      heads: heads.map((name) => taxonomy.headId(name)),
      text,
      description,
      color: colorOf(person.id),
    });
  }
  return bands;
}

/** People keep the colours of their playheads, but for one who is away and would get another's. */
function keptApart(people: readonly string[], colorOf: ColorOf, present: ReadonlySet<string>): ColorOf {
  const colors = new Map<string, string>();
  for (const id of people.toSorted((a, b) => Number(present.has(b)) - Number(present.has(a)))) {
    const taken = new Set(colors.values());
    if (!colors.has(id))
      colors.set(id, [colorOf(id), ...PERSON_COLORS].find((color) => !taken.has(color)) ?? colorOf(id));
  }
  return (id) => colors.get(id) ?? colorOf(id);
}

export function useBands(): Band[] {
  const { project } = useWorkspace();
  const shares = useWorkflow()?.shares ?? NO_SHARES;
  const taxonomy = useTaxonomy();
  const [colorOf, members] = [usePersonColor(), useMembers().data];
  const { peers } = project.document;
  const present = useWatch(peers.changed, () => peers.list.map(({ person }) => person.id).join());
  return useMemo(() => {
    const people = shares.map(({ person }) => person.id);
    return bandsOf(shares, taxonomy, keptApart(people, colorOf, new Set([project.me, ...present.split(',')])), members);
  }, [project, shares, taxonomy, present, colorOf, members]);
}
