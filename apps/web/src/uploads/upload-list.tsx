import { CircleCheck, RotateCw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, count, Fill, formatBytes, IconButton, Row } from '../ui/index.ts';
import { cancelUploads, isUnderWay, retryUpload, type Upload, useUploads } from './queue.ts';
import styles from './uploads.module.css';

const MOST_SHOWN = 50;

function progressOf({ state, sent, bytes }: Upload): string {
  if (state === 'waiting') return 'Waiting for the server…';
  return state === 'sending' ? `${formatBytes(sent)} of ${formatBytes(bytes)}` : formatBytes(bytes);
}

function UploadRow({ upload }: { upload: Upload }): ReactNode {
  const { key, id, state, sent, bytes, error } = upload;
  return (
    <li className={styles.upload}>
      <Row>
        <Fill title={id}>{id}</Fill>
        <small>{progressOf(upload)}</small>
        {state === 'failed' && (
          <IconButton small icon={RotateCw} label={`Retry ${id}`} onClick={() => retryUpload(upload)} />
        )}
        {state === 'done' ? (
          <CircleCheck role="img" aria-label="Uploaded" className={styles.done} />
        ) : (
          <IconButton small icon={X} label={`Cancel ${id}`} onClick={() => cancelUploads((one) => one.key === key)} />
        )}
      </Row>
      {isUnderWay(upload) && <progress className={styles.progress} aria-label={id} value={sent} max={bytes} />}
      {error && <p role="alert">{error}</p>}
    </li>
  );
}

export function UploadList(): ReactNode {
  const { uploads } = useUploads();
  if (uploads.length === 0) return null;
  const done = uploads.filter(({ state }) => state === 'done');
  const shown = [...uploads.filter(({ state }) => state !== 'done'), ...done].slice(0, MOST_SHOWN);
  return (
    <>
      <Row>
        <Fill dim role="status">
          {done.length.toLocaleString('en')} of {uploads.length.toLocaleString('en')} uploaded
        </Fill>
        {uploads.some(isUnderWay) && <Button onClick={() => cancelUploads(isUnderWay)}>Cancel all</Button>}
      </Row>
      <ul className={styles.list} aria-label="Uploads">
        {shown.map((upload) => (
          <UploadRow key={upload.key} upload={upload} />
        ))}
      </ul>
    </>
  );
}

/** Under the sample list, for as long as anything is being sent or has failed. */
export function UploadStrip({ onOpen }: { onOpen: () => void }): ReactNode {
  const { uploads } = useUploads();
  const left = uploads.filter(isUnderWay).length;
  const failed = uploads.filter(({ state }) => state === 'failed').length;
  if (left + failed === 0) return null;
  const total = (part: 'sent' | 'bytes'): number => uploads.reduce((sum, upload) => sum + upload[part], 0);
  return (
    <button type="button" className={styles.strip} onClick={onOpen}>
      {[left > 0 && `${count(left, 'upload')} to go`, failed > 0 && `${failed} failed`].filter(Boolean).join(' · ')}
      <progress className={styles.progress} aria-hidden value={total('sent')} max={total('bytes')} />
    </button>
  );
}
