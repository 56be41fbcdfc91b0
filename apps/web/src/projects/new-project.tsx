import { useQuery } from '@tanstack/react-query';
import { createProject, previewFile } from '@touchline/client';
import { type ImportPreview, limitError, messageOf } from '@touchline/model';
import { FileJson, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { editAddress } from '../shell/addresses.ts';
import { closeDialog } from '../shell/dialogs.tsx';
import {
  Callout,
  count,
  Dialog,
  Fill,
  Form,
  formatBytes,
  Hint,
  IconButton,
  Loading,
  Row,
  TextField,
} from '../ui/index.ts';
import { DropZone } from '../uploads/drop-zone.tsx';
import styles from './projects.module.css';

const HEADS_NAMED = 12;

function Preview({ preview }: { preview: ImportPreview }): ReactNode {
  const { samples, annotations, predictions, heads, warnings, warning_count } = preview;
  const figures = { Samples: samples, Annotations: annotations, Predictions: predictions, Heads: heads.length };
  const named = heads.slice(0, HEADS_NAMED).map(({ name, labels }) => `${name} (${labels})`);
  return (
    <>
      <dl className={styles.figures}>
        {Object.entries(figures).map(([title, n]) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>{n.toLocaleString('en')}</dd>
          </div>
        ))}
      </dl>
      {heads.length > 0 && <Hint>{[...named, ...(heads.length > HEADS_NAMED ? ['…'] : [])].join(', ')}</Hint>}
      {warning_count > 0 && (
        <Callout tone="warn">
          {count(warning_count, 'warning')}
          {warning_count > warnings.length && `, of which these are the first ${warnings.length}`}. The file can be
          imported as it is.
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
          <ul className={styles.warnings} aria-label="Warnings" tabIndex={0}>
            {warnings.map(({ place, message }) => (
              <li key={`${place} ${message}`}>
                {place && <code>{place}</code>} {message}
              </li>
            ))}
          </ul>
        </Callout>
      )}
    </>
  );
}

function FileSummary({ file, onRemove }: { file: File; onRemove: () => void }): ReactNode {
  const { api, account } = useVisit();
  const { data, error } = useQuery({
    queryKey: [account.id, 'preview', file.name, file.size, file.lastModified],
    queryFn: ({ signal }) => {
      if (file.size > account.limits.fileBytes) throw limitError(file.name, 'fileBytes', account.limits);
      return previewFile(api, { file }, signal);
    },
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  return (
    <section className={styles.file} aria-label="What the file holds">
      <Row>
        <FileJson aria-hidden />
        <Fill>{file.name}</Fill>
        <small>{formatBytes(file.size)}</small>
        <IconButton small icon={X} label="Leave the file out" onClick={onRemove} />
      </Row>
      {error && <Callout tone="danger">{messageOf(error)}</Callout>}
      {data && <Preview preview={data} />}
      {!data && !error && <Loading>Reading the file…</Loading>}
    </section>
  );
}

export function NewProjectDialog({ dropped }: { dropped?: File }): ReactNode {
  const { api } = useVisit();
  const [file, setFile] = useState(dropped);
  const [typed, setTyped] = useState<string>();
  const name = typed ?? file?.name.replace(/\.[^.]*$/, '') ?? '';
  const create = async (): Promise<void> => {
    const project = await createProject(api, name.trim(), file && { file });
    location.assign(editAddress({ project: project.name }));
  };
  return (
    <Dialog title="New project" description="Nothing is stored until you create it." width={560} onClose={closeDialog}>
      <Form action={file ? 'Create the project' : 'Create an empty project'} onSubmit={create}>
        <TextField autoFocus label="Name" value={name} onChange={({ target }) => setTyped(target.value)} />
        {file ? (
          <FileSummary file={file} onRemove={() => setFile(undefined)} />
        ) : (
          <DropZone single title="Drop an OSL JSON file, or start empty" onFiles={([first]) => setFile(first?.file)} />
        )}
      </Form>
    </Dialog>
  );
}
