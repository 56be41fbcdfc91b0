import type { Clock, Input, RecordId } from '@touchline/model';
import { placeTrack, type Track } from './frame-grid.ts';
import type { Source } from './source.ts';

/** A sample's inputs, what each one's view has reported, and which of them are seen and heard. */
export class Lineup {
  /** Those that are not deleted, in order. */
  inputs: readonly Input[] = [];
  chosen: RecordId | undefined;
  /** Whether the watched input is the only one in view. */
  alone = false;
  readonly sound = new Map<RecordId, boolean>();
  /** An input that is still loading has no entry. */
  readonly reports = new Map<RecordId, Source | 'unavailable'>();

  /** The one that was chosen, else the first that may yet play. */
  get watched(): Input | undefined {
    const usable = this.inputs.find((input) => this.reports.get(input.id) !== 'unavailable');
    return this.inputs.find((input) => input.id === this.chosen) ?? usable ?? this.inputs[0];
  }

  /** Until the watched input has loaded, neither its frames nor the extent are known. */
  get waiting(): boolean {
    return this.watched !== undefined && !this.reports.has(this.watched.id);
  }

  source(input: RecordId | undefined): Source | undefined {
    const report = input === undefined ? undefined : this.reports.get(input);
    return report === 'unavailable' ? undefined : report;
  }

  isAudible(input: RecordId): boolean {
    return this.sound.get(input) ?? input === this.watched?.id;
  }

  /** Neither seen nor heard, so it need not be decoded. */
  isResting(input: RecordId | undefined): boolean {
    if (this.source(input)?.wakeful) return false;
    return this.alone && input !== undefined && input !== this.watched?.id && !this.isAudible(input);
  }

  /** The watched one first. */
  tracks(clock: Clock): Track[] {
    const { watched } = this;
    return this.inputs
      .toSorted((a, b) => Number(b === watched) - Number(a === watched))
      .flatMap((input) => {
        const source = this.source(input.id);
        return source ? [placeTrack(input, source.frames, clock)] : [];
      });
  }
}
