import { useMutation, useQuery } from '@tanstack/react-query';
import { setInputField } from '@touchline/document';
import { folderForSequence, type Input, messageOf, type RelinkReport } from '@touchline/model';
import { ArrowRight, CircleCheck, Film } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { toast } from 'sonner';
import { closeDialog } from '../shell/dialogs.tsx';
import { JobProgress } from '../snapshots/job-progress.tsx';
import { attempt, Button, Callout, Checkbox, count, Dialog, Failure, Fill, Loading, Notice, Row } from '../ui/index.ts';
import { Chooser, useDrop } from '../uploads/drop-zone.tsx';
import type { GivenFile } from '../uploads/dropped.ts';
import { isUnderWay, startUploads, useUploads } from '../uploads/queue.ts';
import { UploadList } from '../uploads/upload-list.tsx';
import { useWorkspace } from '../workspace/context.ts';
import styles from './dataset.module.css';
import { FolderBrowser, type MediaFile, type Trail } from './folder-browser.tsx';
import { isVisible } from './grouping.ts';

const PAGE = 200;

interface MatchesProps {
  report: RelinkReport;
  /** The missing paths whose pairs are left out. */
  except: readonly string[];
  onExcept: (except: string[]) => void;
  onMore: () => void;
}

function Matches({ report, except, onExcept, onMore }: MatchesProps): ReactNode {
  const { paths, missing, matches, unmatched } = report;
  if (missing === 0) return <Notice icon={CircleCheck} title={`Nothing is missing, of ${count(paths, 'file')}`} />;
  const unlisted = missing - matches.length - unmatched.length;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <ul className={styles.matches} aria-label="Missing files" tabIndex={0}>
      {matches.map(({ from, to }) => (
        <li key={from}>
          <Checkbox
            checked={!except.includes(from)}
            onChange={({ target }) =>
              onExcept(target.checked ? except.filter((path) => path !== from) : [...except, from])
            }
          >
            {from}
          </Checkbox>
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
      {unlisted > 0 && (
        <li>
          <Button variant="ghost" onClick={onMore}>
            Show more ({unlisted.toLocaleString('en')} not listed)
          </Button>
        </li>
      )}
    </ul>
  );
}

/** Given an input of the open sample, a file can also be picked for that one alone. */
export function RelinkDialog({ input }: { input?: Input }): ReactNode {
  const { project, sample } = useWorkspace();
  const [trail, setTrail] = useState<Trail>([]);
  const folder = trail.at(-1)?.folder;
  const uploading = useUploads(({ uploads }) => uploads.some(isUnderWay));
  const [limit, setLimit] = useState(PAGE);
  const [unticked, setUnticked] = useState<readonly string[]>([]);
  // The file may also have been put there by hand, which nobody announces.
  useEffect(() => () => project.document.stale.emit('media'), [project]);
  // A search that began before an upload must not be taken for the one after it.
  const uploaded = useUploads(({ uploads }) => uploads.findLast(({ state }) => state === 'done')?.key);
  const preview = useQuery({
    queryKey: [project.me, 'relink', project.name, folder, uploading, uploaded, limit],
    queryFn: () => project.dataset.previewRelink(folder, limit),
    enabled: !uploading,
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  const report = preview.data;
  const except = unticked.filter((path) => report?.matches.some(({ from }) => from === path));
  const chosen = (report?.matched ?? 0) - except.length;
  const relinking = useMutation({
    mutationFn: (shown: RelinkReport) => project.dataset.relink(folder, shown, except),
    onError: () => preview.refetch(),
    onSuccess: ({ matched, samples }) => {
      if (samples === 0) toast('Nothing was relinked: no input has those paths any more');
      else toast.success(`Relinked ${count(matched, 'file')} in ${count(samples, 'sample')}`);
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
  const failed = useUploads(({ uploads }) => uploads.some(({ state }) => state === 'failed'));
  const outcome = (): ReactNode => {
    if (preview.error) return <Failure title="The search failed" error={preview.error} onRetry={preview.refetch} />;
    if (!report) return <Loading>Looking for missing files…</Loading>;
    return <Matches report={report} except={except} onExcept={setUnticked} onMore={() => setLimit(limit * 5)} />;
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
      <JobProgress />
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
            disabled={chosen === 0 || relinking.isPending}
            onClick={() => report && relinking.mutate(report)}
          >
            {relinking.isPending ? 'Relinking…' : `Relink ${count(chosen, 'file')}`}
          </Button>
        )}
      </Row>
    </Dialog>
  );
}
