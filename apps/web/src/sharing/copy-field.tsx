import { Check, Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, copyText, Input } from '../ui/index.ts';
import styles from './sharing.module.css';

/** A link or a token, and the button that copies it. It stands in a `Row`. */
export function CopyField({ label, value = '' }: { label: string; value: string | undefined }): ReactNode {
  const [copied, setCopied] = useState<string>();
  const done = copied === value;
  return (
    <>
      <Input
        readOnly
        aria-label={label}
        value={value}
        placeholder="Making a link…"
        onFocus={(event) => event.target.select()}
      />
      <Button
        className={styles.copy}
        icon={done ? Check : Copy}
        aria-label={`Copy ${label.toLowerCase()}`}
        disabled={value === ''}
        onClick={() => copyText(value) && setCopied(value)}
      >
        {done ? 'Copied' : 'Copy'}
      </Button>
    </>
  );
}
