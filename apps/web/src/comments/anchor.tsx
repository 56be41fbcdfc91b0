import { formatTime, type Millis } from '@touchline/model';
import { Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { colorOf, nameOf } from '../marks/describe.ts';
import { isTimed } from '../marks/mark.ts';
import { Swatch } from '../marks/swatch.tsx';
import { Fill } from '../ui/index.ts';
import { useSampleValue, useTaxonomy } from '../workspace/context.ts';

/** What a comment is pinned to. */
export function Anchor({ position, annotation }: { position?: Millis; annotation?: string }): ReactNode {
  const taxonomy = useTaxonomy();
  const record = useSampleValue(({ table }) => (annotation === undefined ? undefined : table.get(annotation)));
  const about = isTimed(record)
    ? nameOf(record, taxonomy)
    : record && `A ${record.kind === 'marking' ? 'label' : record.kind}`;
  return (
    <>
      {isTimed(record) ? <Swatch color={colorOf(record, taxonomy)} /> : <Clock aria-hidden />}
      {position !== undefined && <time>{formatTime(position)}</time>}
      <Fill>
        {about ?? (position === undefined && 'The whole sample')}
        {record?.deleted && ' (deleted)'}
      </Fill>
    </>
  );
}
