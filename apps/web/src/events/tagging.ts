import { addEvent, isAttributeName } from '@touchline/document';
import { defaultValues, type LabelId, type Millis } from '@touchline/model';
import { toast } from 'sonner';
import { NO_FILTER } from '../marks/filter.ts';
import { setEdge } from '../marks/timing.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

/** The frame that was on screen when someone asked for a tag. */
export interface Moment {
  position: Millis;
  playing: boolean;
}

export function momentOf({ playback }: OpenSample): Moment {
  return { position: playback.position, playing: playback.getState().playing };
}

function endRange(sample: OpenSample, label: LabelId, { position }: Moment): boolean {
  const openRanges = new Map(sample.state.openRanges);
  const event = sample.table.live('event', openRanges.get(label) ?? '');
  if (event) setEdge(sample, event, 'end', position);
  if (openRanges.delete(label)) sample.set({ openRanges });
  if (event) sample.select([event.id]);
  return event !== undefined;
}

/**
 * Tags a moment, or ends the label's open range there. A range is saved as a point when it starts, so that nothing
 * waits unsaved for its end. The label's lead applies only while playing: a paused frame was chosen on purpose.
 */
export function tag(sample: OpenSample, label: LabelId, moment: Moment, range = false): void {
  if (endRange(sample, label, moment)) return;
  const { project, playback } = sample;
  const lead = moment.playing ? (project.document.table.live('label', label)?.lead ?? 0) : 0;
  const defaults = defaultValues(project.taxonomy.categories.eventAttributes).filter(([name]) => isAttributeName(name));
  const id = addEvent(sample.editor, {
    label,
    time: playback.time(moment.position - lead),
    extra: defaults.length > 0 ? defaults : undefined,
  });
  sample.set({
    selection: new Set([id]),
    openRanges: range ? new Map(sample.state.openRanges).set(label, id) : sample.state.openRanges,
  });
  if (sample.marks.get(id)) return;
  toast(`${project.taxonomy.label(label).name} is tagged, but your filter hides it`, {
    id: 'hidden',
    action: { label: 'Show all', onClick: () => project.setFilter(NO_FILTER) },
  });
}
