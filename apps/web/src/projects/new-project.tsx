import { skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { createProject, type DatasetFile, previewFile } from '@touchline/client';
import { type ImportPreview, limitError, messageOf, UserError } from '@touchline/model';
import { FileJson, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { editAddress } from '../shell/addresses.ts';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import { Callout, Dialog, Fill, Form, formatBytes, Hint, IconButton, Loading, Row, TextField } from '../ui/index.ts';
import { awaitedFiles, datasetOf, type GivenDataset, isBareMedia } from '../uploads/dataset-file.ts';
import { DatasetMediaHint, uploadDatasetMedia } from '../uploads/dataset-media.tsx';
import { DropZone } from '../uploads/drop-zone.tsx';
import type { GivenFile } from '../uploads/dropped.ts';
import { ColumnMapping } from './column-mapping.tsx';
import { FileWarnings } from './file-warnings.tsx';
import { MediaProjectDialog, Uploading } from './media-project.tsx';
import styles from './projects.module.css';

const HEADS_NAMED = 12;

function Preview({ preview }: { preview: ImportPreview }): ReactNode {
  const { samples, annotations, predictions, heads } = preview;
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
      <FileWarnings {...preview} />
    </>
  );
}

function usePreview(file: File | undefined, map: DatasetFile['map']): UseQueryResult<ImportPreview> {
  const { api, account } = useVisit();
  const identity = [file?.name, file?.size, file?.lastModified].join(' ');
  return useQuery({
    queryKey: [account.id, 'preview', identity, map],
    queryFn: file
      ? ({ signal }) => {
          if (file.size > account.limits.fileBytes) throw limitError(file.name, 'fileBytes', account.limits);
          return previewFile(api, file, map, signal);
        }
      : skipToken,
    // The table stays in view while another choice of columns is tried.
    placeholderData: (earlier, query) => (query?.queryKey[2] === identity ? earlier : undefined),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}

/** Opens the dialog that suits what a person gave. `typed` is the name that they have chosen already. */
export async function startProjectFrom(given: readonly GivenFile[], typed?: string): Promise<void> {
  if (isBareMedia(given)) openDialog(<MediaProjectDialog given={given} typed={typed} />);
  else openDialog(<NewProjectDialog dropped={await datasetOf(given)} />);
}

export function NewProjectDialog({ dropped }: { dropped?: GivenDataset }): ReactNode {
  const { api } = useVisit();
  const [{ file, outside, map = {} }, setSent] = useState<Partial<DatasetFile & GivenDataset>>(dropped ?? {});
  const [uploadingTo, setUploadingTo] = useState<string>();
  const [typed, setTyped] = useState<string>();
  const { data, error } = usePreview(file, map);
  const name = typed ?? file?.name.replace(/\.[^.]*$/, '') ?? '';
  const create = async (): Promise<void> => {
    if (data?.table?.question) throw new UserError('invalid', 'First say what the table’s columns are');
    // The preview may still be on its way, and it is what tells which media to upload.
    const { awaited } = file && outside?.size ? await previewFile(api, file, map) : {};
    const [project, media] = [await createProject(api, name.trim(), file, map), awaitedFiles(outside, awaited)];
    if (media.length === 0) return location.assign(editAddress({ project: project.name }));
    uploadDatasetMedia({ api, name: project.name }, media);
    setUploadingTo(project.name);
  };
  if (uploadingTo !== undefined) return <Uploading project={uploadingTo} />;
  return (
    <Dialog
      title="New project"
      description="Nothing is stored until you create it."
      width={data?.table ? 860 : 560}
      onClose={closeDialog}
    >
      <Form action={file ? 'Create the project' : 'Create an empty project'} onSubmit={create}>
        <TextField autoFocus label="Name" value={name} onChange={({ target }) => setTyped(target.value)} />
        {file ? (
          <section className={styles.file} aria-label="What the file holds">
            <Row>
              <FileJson aria-hidden />
              <Fill>{file.name}</Fill>
              <small>{[data?.format, formatBytes(file.size)].filter(Boolean).join(' · ')}</small>
              <IconButton small icon={X} label="Leave the file out" onClick={() => setSent({})} />
            </Row>
            {error && <Callout tone="danger">{messageOf(error)}</Callout>}
            {data?.table && (
              <ColumnMapping
                table={data.table}
                chosen={map}
                onChange={(next) => setSent({ file, outside, map: next })}
              />
            )}
            {data && !data.table?.question && <Preview preview={data} />}
            <DatasetMediaHint media={awaitedFiles(outside, data?.awaited)} />
            {!data && !error && <Loading>Reading the file…</Loading>}
          </section>
        ) : (
          <>
            <DropZone
              single
              title="Drop a video, a dataset or a folder, or start empty"
              onFiles={async (files) =>
                isBareMedia(files) ? startProjectFrom(files, typed) : setSent(await datasetOf(files))
              }
            />
            <Hint>Datasets: OSL, SoccerNet, Sportscode XML, CSV, Excel, WebVTT, SRT, BURST, Segments.ai or T4.</Hint>
          </>
        )}
      </Form>
    </Dialog>
  );
}
