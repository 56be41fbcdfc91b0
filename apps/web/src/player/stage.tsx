import type { Input, RecordId } from '@touchline/model';
import { type ReactNode, useLayoutEffect } from 'react';
import type { Playback } from './playback.ts';

export interface StageProps {
  playback: Playback;
  /** The sample's input records, deleted ones included. Keep the array the same while they are. */
  inputs: readonly Input[];
  /** `/api/v1/projects/{project}/samples/{sample}/inputs/{input}/media` */
  mediaUrl: (input: RecordId) => string;
  /** Drawn over the watched view. */
  overlay?: ReactNode;
  /** Offered when an input's file is missing. */
  onRelink?: (input: Input) => void;
  /** Given for managers, who may then align views. All the changes are one edit. */
  onAlign?: (changes: readonly { input: RecordId; utcStart: string }[]) => void;
}

export function Stage({ playback, inputs, overlay }: StageProps): ReactNode {
  useLayoutEffect(() => {
    playback.setInputs(inputs);
    for (const input of inputs) playback.attach(input.id, 'unavailable');
  }, [playback, inputs]);
  return <section aria-label="Views">{overlay}</section>;
}
