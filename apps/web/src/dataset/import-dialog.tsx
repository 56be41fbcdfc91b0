import { skipToken, useQuery } from '@tanstack/react-query';
import { type DatasetFile, importInto, listImports, undoImport } from '@touchline/client';
import { describeKept, type ImportReport, limitError, messageOf, UserError } from '@touchline/model';
import { FileJson, Undo2, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { useVisit } from '../account/signed-in.tsx';
import { ProjectChanges } from '../history/project-changes.tsx';
import { ColumnMapping } from '../projects/column-mapping.tsx';
import { FileWarnings } from '../projects/file-warnings.tsx';
import { closeDialog } from '../shell/dialogs.tsx';
import {
  attempt,
  Button,
  Callout,
  Checkbox,
  count,
  Dialog,
  Fill,
  Form,
  formatMoment,
  Heading,
  IconButton,
  Loading,
  Row,
} from '../ui/index.ts';
import { awaitedFiles, datasetOf, type GivenDataset } from '../uploads/dataset-file.ts';
import { DatasetMediaHint, uploadDatasetMedia } from '../uploads/dataset-media.tsx';
import { DropZone } from '../uploads/drop-zone.tsx';
import { useWorkspace } from '../workspace/context.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import styles from './dataset.module.css';
import { ImportTargets } from './import-targets.tsx';

function amount({ samples, annotations }: Pick<ImportReport, 'samples' | 'annotations'>): string {
  return `${count(samples, 'sample')} and ${count(annotations, 'annotation')}`;
}

async function undo({ api, name }: OpenProject, id: string): Promise<void> {
  const undone = await undoImport(api, name, id);
  const kept = describeKept(undone);
  toast(`Undid the import of ${undone.file}${kept && `. ${kept} stayed, with work that was done since`}`);
}

function EarlierImports(): ReactNode {
  const { project } = useWorkspace();
  const { data = [], refetch } = useQuery({
    queryKey: project.queryKey('samples', 'imports'),
    queryFn: () => listImports(project.api, project.name),
    gcTime: 0,
  });
  if (data.length === 0) return null;
  return (
    <section aria-label="Earlier imports" className={styles.changes}>
      <Row>
        <Heading>Earlier imports</Heading>
      </Row>
      {data.map((step) => (
        <Row key={step.id}>
          <Fill title={step.file}>{step.file}</Fill>
          <Fill dim title={amount(step)}>
            {formatMoment(step.created_at)} · {step.author?.name ?? 'Command line'} ·{' '}
            {count(step.annotations, 'annotation')}
          </Fill>
          <Button
            icon={Undo2}
            disabled={step.undone}
            onClick={() => attempt(() => undo(project, step.id).then(() => refetch()))}
          >
            {step.undone ? 'Undone' : 'Undo'}
          </Button>
        </Row>
      ))}
    </section>
  );
}

export function ImportDialog(): ReactNode {
  const [{ project }, { limits }] = [useWorkspace(), useVisit().account];
  const [sent, setSent] = useState<DatasetFile & GivenDataset>();
  // They stay in view when a choice among them is refused, so that it can be corrected.
  const [targets, setTargets] = useState<ImportReport['targets']>([]);
  const [predictions, setPredictions] = useState(false);
  const identity = sent && [sent.file.name, sent.file.size, sent.file.lastModified].join(' ');
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['import', identity, sent?.map, sent?.targets, predictions],
    queryFn: sent
      ? ({ signal }) => {
          if (sent.file.size > limits.fileBytes) throw limitError(sent.file.name, 'fileBytes', limits);
          return importInto(project.api, project.name, sent, { predictions, dry_run: true }, signal);
        }
      : skipToken,
    placeholderData: (earlier, query) => (query?.queryKey[1] === identity ? earlier : undefined),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  if (data && data.targets !== targets) setTargets(data.targets);
  const store = async (file: DatasetFile & GivenDataset): Promise<void> => {
    if (error) throw error;
    if (!data || isPlaceholderData)
      throw new UserError('invalid', 'The file is still being read; see first what it would change');
    if (data.table?.question) throw new UserError('invalid', 'First say what the table’s columns are');
    const { id, ...added } = await importInto(project.api, project.name, file, { predictions });
    const action = id === undefined ? undefined : { label: 'Undo', onClick: () => attempt(() => undo(project, id)) };
    const media = awaitedFiles(file.outside, added.awaited);
    uploadDatasetMedia(project, media);
    if (id !== undefined) toast.success(`Added ${amount(added)}`, { action, duration: 10_000 });
    else if (media.length === 0) toast('Nothing was imported: the project has all that is in the file');
    closeDialog();
  };
  return (
    <Dialog
      title={`Import into ${project.name}`}
      description="What is new is added, and nobody’s work is changed. You see it first, and can undo it."
      width={data?.table ? 860 : 620}
      onClose={closeDialog}
    >
      {sent ? (
        <Form action="Import" onSubmit={() => store(sent)}>
          <Row>
            <FileJson aria-hidden />
            <Fill>{sent.file.name}</Fill>
            <Checkbox checked={predictions} onChange={({ target }) => setPredictions(target.checked)}>
              It is a model’s output
            </Checkbox>
            <IconButton small icon={X} label="Choose another file" onClick={() => setSent(undefined)} />
          </Row>
          {error && <Callout tone="danger">{messageOf(error)}</Callout>}
          {!data && !error && <Loading>Working out what would change…</Loading>}
          {data?.table && (
            <ColumnMapping
              table={data.table}
              chosen={sent.map ?? {}}
              onChange={(map) => setSent({ ...sent, map, targets: {} })}
            />
          )}
          <ImportTargets
            targets={targets}
            onChoose={(from, to) => setSent({ ...sent, targets: { ...sent.targets, [from]: to } })}
          />
          {data && !data.table?.question && (
            <>
              <strong role="status">It would add {amount(data)}.</strong>
              <div className={styles.changes}>
                <ProjectChanges difference={data.difference} states={{ added: 'New sample', removed: 'Removed' }} />
              </div>
              <DatasetMediaHint media={awaitedFiles(sent.outside, data.awaited)} />
              <FileWarnings {...data} />
            </>
          )}
        </Form>
      ) : (
        <>
          <DropZone
            single
            title="Drop a file of labels or predictions, or a dataset’s folder"
            onFiles={async (files) => {
              setTargets([]);
              setSent(await datasetOf(files));
            }}
          />
          <EarlierImports />
        </>
      )}
    </Dialog>
  );
}
