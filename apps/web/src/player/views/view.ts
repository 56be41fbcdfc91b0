import type { Size } from '@touchline/geometry';
import type { Input } from '@touchline/model';
import type { Playback } from '../playback.ts';

/**
 * A view fills its pane with one input. It calls `playback.attach` with a `Source` once it has frames, with
 * `'unavailable'` if it never will, and with nothing when it goes away. It is mounted afresh when the path changes.
 */
export interface ViewProps {
  input: Input;
  /** The input's `media` route. */
  url: string;
  playback: Playback;
  /** Told the size of the picture as it is shown, by a view that fits one into its pane; or that it has none. */
  onSize?: (size: Size | undefined) => void;
  /** Objects are drawn over it, so a picture that is missing should leave them the room. */
  drawnOn?: boolean;
  /** A file that could not be had may be there now: the server is back, or something has been uploaded. */
  onMediaChange: (listener: () => void) => () => void;
  onRelink: ((input: Input) => void) | undefined;
}
