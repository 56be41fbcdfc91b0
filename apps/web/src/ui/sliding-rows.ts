import { toast } from 'sonner';

/** About how long it takes to notice that something has moved, and to hold back a click. */
const REACTION_MS = 600;
/** Rows that move this soon after one's own click, key or scroll were expected to. */
const OWN_DOING_MS = 400;

/**
 * Refuses a click on a button of a row (`data-row`) that has only just slid under the pointer, as when a colleague adds
 * or deletes one above it. The click was aimed at the row that was there before.
 */
export function refuseClicksOnSlidRows(signal: AbortSignal): void {
  const options = { capture: true, passive: true, signal };
  let pointed: { row: Element; top: number } | undefined;
  let [actedAt, slidAt] = [-Infinity, -Infinity];
  const onOver = ({ target, timeStamp, pointerType }: PointerEvent): void => {
    const row = (pointerType === 'mouse' && target instanceof Element && target.closest('[data-row]')) || undefined;
    const moved = pointed && (!pointed.row.isConnected || pointed.row.getBoundingClientRect().top !== pointed.top);
    if (row && moved && row !== pointed?.row && timeStamp - actedAt > OWN_DOING_MS) slidAt = timeStamp;
    pointed = row && { row, top: row.getBoundingClientRect().top };
  };
  const onAct = ({ timeStamp }: Event): void => {
    actedAt = timeStamp;
  };
  const onClick = (event: MouseEvent): void => {
    const onButton = event.detail > 0 && event.target instanceof Element && event.target.closest('[data-row] button');
    if (!onButton || event.timeStamp - slidAt > REACTION_MS) return;
    event.stopImmediatePropagation();
    toast('The list moved just as you clicked, so nothing was done', { id: 'slid' });
  };
  addEventListener('pointerover', onOver, options);
  for (const type of ['pointerup', 'keydown', 'wheel']) addEventListener(type, onAct, options);
  addEventListener('click', onClick, options);
}
