import { listLabel } from '@touchline/document';
import { type Event, flawsOf, formatTime, isPrediction } from '@touchline/model';
import { Layers2, MessageSquare, TriangleAlert } from 'lucide-react';
import { type MouseEvent, memo, type ReactNode, useState } from 'react';
import { colorOf, nameOf } from '../marks/describe.ts';
import { Swatch } from '../marks/swatch.tsx';
import { TimeField } from '../marks/time-field.tsx';
import { Verdict } from '../predictions/verdict.tsx';
import { SelectedBy } from '../presence/people.tsx';
import { attempt, classes, Fill, IconButton } from '../ui/index.ts';
import { ReviewSign } from '../workflow/review-sign.tsx';
import { useSample, useSampleValue, useTaxonomy, useWorkspace } from '../workspace/context.ts';
import { relabelSelection } from './actions.tsx';
import styles from './events.module.css';
import { attributeText } from './rows.ts';
import { twinsOf } from './twins.ts';

export const ROW_HEIGHT = 28;

export function rowElementId(event: Pick<Event, 'id'>): string {
  return `event-${encodeURIComponent(event.id)}`;
}

function FlawSign({ event }: { event: Event }): ReactNode {
  const { project } = useSample();
  const flaws = flawsOf(event, useTaxonomy());
  const message = flaws.map((flaw) => flaw.message).join('. ');
  const label = flaws.find(({ unlistedLabel }) => unlistedLabel !== undefined)?.unlistedLabel;
  if (flaws.length === 0) return null;
  if (label === undefined || !project.can('manage')) {
    return (
      <span role="img" aria-label={message} title={message} className={styles.flawed}>
        <TriangleAlert aria-hidden />
      </span>
    );
  }
  const fix = (): void => attempt(() => listLabel(project.document.editor, label));
  return (
    <IconButton
      small
      tabIndex={-1}
      icon={TriangleAlert}
      className={styles.flawed}
      label={`${message}: add it`}
      onClick={fix}
    />
  );
}

export interface EventRowProps {
  event: Event;
  index: number;
  /** The playhead has passed it, and no later one. */
  current: boolean;
  comments: number;
  onChoose: (index: number, click: MouseEvent) => void;
}

export const EventRow = memo(function EventRow({
  event,
  index,
  current,
  comments,
  onChoose,
}: EventRowProps): ReactNode {
  const workspace = useWorkspace();
  const sample = useSample();
  const taxonomy = useTaxonomy();
  const [retiming, setRetiming] = useState(false);
  const selected = useSampleValue(({ state }) => state.selection.has(event.id));
  const mark = useSampleValue(({ marks }) => marks.get(event.id));
  const twinned = useSampleValue(({ marks }) => mark !== undefined && twinsOf(marks, mark).length > 0);
  const predicted = isPrediction(event);
  const length = mark?.end === undefined ? '' : `${((mark.end - mark.start) / 1000).toFixed(1)} s`;
  const details = [length, attributeText(event)].filter(Boolean).join(' · ');
  const twinHint = 'The same label is tagged again within a second';
  return (
    <tr
      id={rowElementId(event)}
      data-row={event.id}
      aria-rowindex={index + 2}
      aria-selected={selected}
      className={classes(styles.row, current && styles.current, predicted && styles.predicted)}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
      onClick={(click) => onChoose(index, click)}
    >
      <td className={styles.time} onDoubleClick={() => setRetiming(sample.editable)}>
        {retiming ? (
          <TimeField autoFocus record={event} edge="start" onDone={() => setRetiming(false)} />
        ) : (
          <time>{mark ? formatTime(mark.start) : 'no time'}</time>
        )}
      </td>
      <td onDoubleClick={() => sample.editable && relabelSelection.run(workspace)}>
        <Swatch color={colorOf(event, taxonomy)} range={length !== ''} predicted={predicted} />
        <Fill title={nameOf(event, taxonomy)}>{nameOf(event, taxonomy)}</Fill>
      </td>
      <td>
        {details && (
          <Fill dim className={styles.details} title={details}>
            {details}
          </Fill>
        )}
        {twinned && (
          <span role="img" aria-label={twinHint} title={twinHint} className={styles.sign}>
            <Layers2 aria-hidden />
          </span>
        )}
        {comments > 0 && (
          <span className={styles.sign}>
            <MessageSquare aria-label="Comments" /> {comments}
          </span>
        )}
        <SelectedBy id={event.id} />
        <FlawSign event={event} />
        <ReviewSign id={event.id} />
        {predicted && <Verdict record={event} tabIndex={-1} />}
      </td>
    </tr>
  );
});
