import { FileUp } from 'lucide-react';
import { type ComponentProps, type DragEvent, type ReactNode, useRef, useState } from 'react';
import { attempt, Button, Row } from '../ui/index.ts';
import { chosenFiles, droppedFiles, type GivenFile } from './dropped.ts';
import styles from './uploads.module.css';

type OnFiles = (files: GivenFile[]) => unknown;

/** What makes an element take dropped files and folders. It has `data-over` while they hover. */
export function useDrop(onFiles: OnFiles): ComponentProps<'div'> & { 'data-over'?: boolean } {
  const [over, setOver] = useState(false);
  const take = (event: DragEvent, hovering: boolean): boolean => {
    if (!event.dataTransfer.types.includes('Files')) return false;
    event.preventDefault();
    event.stopPropagation();
    setOver(hovering);
    return true;
  };
  return {
    'data-over': over || undefined,
    onDragOver: (event) => take(event, true),
    onDragLeave: () => setOver(false),
    onDrop: (event) => take(event, false) && attempt(() => droppedFiles(event.dataTransfer).then(onFiles)),
  };
}

interface ChooserProps {
  takes: 'file' | 'files' | 'folder';
  onFiles: OnFiles;
  children: string;
}

export function Chooser({ takes, onFiles, children }: ChooserProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => input.current?.click()}>{children}</Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={takes !== 'file'}
        {...(takes === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const files = chosenFiles(target.files ?? []);
          // So that choosing the same file again counts as a change.
          target.value = '';
          if (files.length > 0) attempt(() => onFiles(files));
        }}
      />
    </>
  );
}

export function DropZone({ title, single, onFiles }: { title: string; single?: boolean; onFiles: OnFiles }): ReactNode {
  return (
    <div className={styles.zone} {...useDrop(onFiles)}>
      <FileUp aria-hidden />
      <strong>{title}</strong>
      <Row>
        <Chooser takes={single ? 'file' : 'files'} onFiles={onFiles}>
          {single ? 'Choose a file' : 'Choose files'}
        </Chooser>
        <Chooser takes="folder" onFiles={onFiles}>
          Choose a folder
        </Chooser>
      </Row>
    </div>
  );
}
