import { formatTime, type Millis, nameOfTrack, type Spot } from '@touchline/model';
import { Clock, Crosshair } from 'lucide-react';
import type { ReactNode } from 'react';
import { colorOf, nameOf } from '../marks/describe.ts';
import { isTimed } from '../marks/mark.ts';
import { Swatch } from '../marks/swatch.tsx';
import { Fill } from '../ui/index.ts';
import { useSampleValue, useTaxonomy } from '../workspace/context.ts';

export interface AnchorProps {
  position?: Millis;
  end?: Millis;
  spot?: Spot;
  annotation?: string;
}

/** What a comment is pinned to. */
export function Anchor({ position, end, spot, annotation }: AnchorProps): ReactNode {
  const taxonomy = useTaxonomy();
  const record = useSampleValue(({ table }) => (annotation === undefined ? undefined : table.get(annotation)));
  const about = isTimed(record)
    ? nameOf(record, taxonomy)
    : record?.kind === 'track'
      ? nameOfTrack(record, { taxonomy })
      : record && `A ${record.kind === 'marking' ? 'label' : record.kind}`;
  const icon = spot ? <Crosshair role="img" aria-label="A spot in the picture" /> : <Clock aria-hidden />;
  return (
    <>
      {isTimed(record) ? <Swatch color={colorOf(record, taxonomy)} /> : icon}
      {position !== undefined && (
        <time>
          {formatTime(position)}
          {end !== undefined && annotation === undefined && ` – ${formatTime(end)}`}
        </time>
      )}
      <Fill>
        {about ?? (position === undefined && 'The whole sample')}
        {record?.deleted && ' (deleted)'}
      </Fill>
    </>
  );
}
