import { Copy, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { Button, copyText, download, Fill, formatBytes, Row } from '../ui/index.ts';
import styles from './dataset.module.css';

/** A browser takes seconds to lay out megabytes of text. */
const MOST_SHOWN = 200_000;

export function JsonView({ name, text }: { name: string; text: string }): ReactNode {
  const copy = (): unknown =>
    copyText(text) ? toast.success('Copied') : toast.error('The browser refused; download it');
  return (
    <>
      <textarea className={styles.json} aria-label="JSON" readOnly wrap="off" value={text.slice(0, MOST_SHOWN)} />
      <Row>
        <Fill dim>
          {text.length > MOST_SHOWN ? `The first ${formatBytes(MOST_SHOWN)} are shown` : 'As it is exported'}
        </Fill>
        <Button icon={Copy} onClick={copy}>
          Copy
        </Button>
        <Button icon={Download} onClick={() => download(`${name}.json`, text)}>
          Download
        </Button>
      </Row>
    </>
  );
}
