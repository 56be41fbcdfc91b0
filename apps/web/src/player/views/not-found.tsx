import { messageOf } from '@touchline/model';
import { FileQuestion } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Notice } from '../../ui/index.ts';
import styles from '../video/video-view.module.css';
import { Missing } from '../video/ways-to-play.ts';

export interface NotFoundProps {
  noun: string;
  missing: Missing;
  onRetry: () => void;
  /** Other ways out. */
  children: ReactNode;
}

/** In a line, for where there is no room to explain. */
export function remarkOn(error: unknown): string {
  return error instanceof Missing ? `Not found: ${error.lookedAt.join(', ')}. ${error.message}` : messageOf(error);
}

/** An option such as `--media` is set as code, so that no line ends inside it. */
function withOptions(message: string): ReactNode {
  return message.split(/(--[a-z-]+)/).map((part) => (part.startsWith('--') ? <code key={part}>{part}</code> : part));
}

export function NotFound({ noun, missing, onRetry, children }: NotFoundProps): ReactNode {
  const actions = (
    <>
      <Button onClick={onRetry}>Look again</Button>
      {children}
    </>
  );
  return (
    <Notice icon={FileQuestion} title={`${noun} not found`} action={actions}>
      {missing.lookedAt.map((path) => (
        <code key={path} className={styles.path}>
          {path}
        </code>
      ))}
      {withOptions(missing.message)} The annotations work without it.
    </Notice>
  );
}
