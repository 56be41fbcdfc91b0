import { useMutation, useQuery } from '@tanstack/react-query';
import { setInputField } from '@touchline/document';
import { folderForSequence, type Input, messageOf, type RelinkReport } from '@touchline/model';
import { ArrowRight, CircleCheck, Film } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { closeDialog } from '../shell/dialogs.tsx';
import { attempt, Button, Callout, count, Dialog, Failure, Fill, Loading, Notice, Row } from '../ui/index.ts';
import { Chooser, useDrop } from '../uploads/drop-zone.tsx';
import type { GivenFile } from '../uploads/dropped.ts';
import { isUnderWay, startUploads, useUploads } from '../uploads/queue.ts';
import { UploadList } from '../uploads/upload-list.tsx';
import { useWorkspace } from '../workspace/context.ts';
import styles from './dataset.module.css';
import { FolderBrowser, type MediaFile, type Trail } from './folder-browser.tsx';
import { isVisible } from './grouping.ts';

function Matches({ report }: { report: RelinkReport }): ReactNode {
  const { paths, missing, matches, unmatched } = report;
  if (missing === 0) return <Notice icon={CircleCheck} title={`Nothing is missing, of ${count(paths, 'file')}`} />;
  const unlisted = missing - matches.length - unmatched.length;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <ul className={styles.matches} aria-label="Missing files" tabIndex={0}>
      {matches.map(({ from, to }) => (
        <li key={from}>
          {from}
          <span className={styles.found}>
            <ArrowRight role="img" aria-label="becomes" />
            {to}
          </span>
        </li>
      ))}
      {unmatched.map(({ path, ambiguous }) => (
        <li key={path}>
          {path}
          <small>{ambiguous ? 'More than one fits; open a folder further down' : 'Not found here'}</small>
        </li>
      ))}
      {unlisted > 0 && <li>And {unlisted.toLocaleString('en')} more.</li>}
    </ul>
  );
}

/** Given an input of the open sample, a file can also be picked for that one alone. */
export function RelinkDialog({ input }: { input?: Input }): ReactNode {
  const { project, sample } = useWorkspace();
  const [trail, setTrail] = useState<Trail>([]);
  const folder = trail.at(-1)?.folder;
  const uploading = useUploads(({ uploads }) => uploads.some(isUnderWay));
  const preview = useQuery({
    queryKey: [project.me, 'relink', project.name, folder, uploading],
    queryFn: () => project.dataset.previewRelink(folder),
    enabled: !uploading,
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  const relinking = useMutation({
    mutationFn: (report: RelinkReport) => project.dataset.relink(folder, report),
    onError: () => preview.refetch(),
    onSuccess: ({ matched }) => {
      toast.success(`Relinked ${count(matched, 'file')}`);
      closeDialog();
    },
  });
  const upload = (files: GivenFile[]): void => {
    setTrail([]);
    startUploads(
      project,
      files.filter(isVisible).map((file) => ({ id: file.name, files: [file] })),
    );
  };
  const pick = ({ path }: MediaFile): void => {
    const current = input && sample?.table.live('input', input.id);
    if (sample && current)
      setInputField(sample.editor, current, 'path', current.frames ? folderForSequence(current, path) : path);
    closeDialog();
  };
  const pickable = (file: MediaFile): ReactNode => (
    <button type="button" onClick={() => attempt(() => pick(file))}>
      <Film aria-hidden />
      <Fill>{file.name}</Fill>
    </button>
  );
  const report = preview.data;
  const failed = useUploads(({ uploads }) => uploads.some(({ state }) => state === 'failed'));
  const outcome = (): ReactNode => {
    if (preview.error) return <Failure title="The search failed" error={preview.error} onRetry={preview.refetch} />;
    return report ? <Matches report={report} /> : <Loading>Looking for missing files…</Loading>;
  };
  const alone = input ? ' Or pick one file for this input alone.' : '';
  return (
    <Dialog
      title="Relink missing media"
      description={`Each missing file is matched with the one whose path ends most like it, in the folder that is open.${alone}`}
      width={880}
      onClose={closeDialog}
    >
      <div className={styles.relink} {...useDrop(upload)}>
        <FolderBrowser key={String(uploading)} trail={trail} onTrail={setTrail} file={input && pickable} />
        <div>
          {!uploading && outcome()}
          {(uploading || failed) && <UploadList />}
        </div>
      </div>
      {relinking.error && <Callout tone="danger">{messageOf(relinking.error)}</Callout>}
      <Row>
        <Chooser takes="files" onFiles={upload}>
          Upload files
        </Chooser>
        <Chooser takes="folder" onFiles={upload}>
          Upload a folder
        </Chooser>
        <Fill dim role="status" className={styles.tally}>
          {report &&
            report.missing > 0 &&
            `${report.matched.toLocaleString('en')} found of ${count(report.missing, 'missing file')}`}
        </Fill>
        {report?.missing === 0 ? (
          <Button variant="primary" onClick={closeDialog}>
            Done
          </Button>
        ) : (
          <Button
            variant="primary"
            disabled={!report?.matched || relinking.isPending}
            onClick={() => report && relinking.mutate(report)}
          >
            {relinking.isPending ? 'Relinking…' : `Relink ${count(report?.matched ?? 0, 'file')}`}
          </Button>
        )}
      </Row>
    </Dialog>
  );
}
