import { Eye, History, Lock as LockIcon, type LucideIcon } from 'lucide-react';
import type { OpenSample } from './open-sample.ts';

/** A reason why the open sample cannot be edited. */
export interface Lock {
  icon: LucideIcon;
  /** What the header says. */
  title: string;
  /** The cause and the way out, in a sentence. */
  explanation: string;
  /** It is asked again whenever the sample's `changed` fires. */
  holds(sample: OpenSample): boolean;
}

export const IN_THE_PAST: Lock = {
  icon: History,
  title: 'Earlier state',
  explanation: 'Go back to now to edit.',
  holds: ({ past }) => past !== undefined,
};

/** The one place that decides whether a sample may be edited. The first that holds is the one shown. */
export const LOCKS: readonly Lock[] = [
  {
    icon: Eye,
    title: 'View only',
    explanation: 'Your role may not edit. Ask a manager for the annotator role.',
    holds: ({ project }) => !project.can('annotate'),
  },
  {
    icon: LockIcon,
    title: 'Read-only',
    explanation: 'This sample is approved. You can still comment; a reviewer can reopen it.',
    holds: (sample) => sample.isMain && sample.state.stage === 'approved',
  },
  {
    icon: LockIcon,
    title: 'Pass ended',
    explanation: 'A reviewer has ended your blind pass. Open the sample itself to go on.',
    holds: ({ state }) => state.passEnded === true,
  },
  IN_THE_PAST,
];
