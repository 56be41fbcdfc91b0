import { useMutation } from '@tanstack/react-query';
import { messageOf, type NewSample } from '@touchline/model';
import { type ReactNode, useMemo, useState } from 'react';
import { toast } from 'sonner';
import { closeDialog } from '../shell/dialogs.tsx';
import { Button, Callout, Checkbox, count, Dialog, Fill, Form, Hint, Row, Tabs, TextArea } from '../ui/index.ts';
import { DropZone } from '../uploads/drop-zone.tsx';
import type { GivenFile } from '../uploads/dropped.ts';
import { startUploads } from '../uploads/queue.ts';
import { UploadList } from '../uploads/upload-list.tsx';
import { useWorkspace } from '../workspace/context.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import styles from './dataset.module.css';
import { FolderBrowser, type MediaFile, type Trail, useListing } from './folder-browser.tsx';
import { groupFiles, mediaAmong, samplesOfUrls } from './grouping.ts';

const AS_VIEWS = 'Each folder is one sample, with its files as views';

async function addAndOpen(project: OpenProject, given: readonly NewSample[]): Promise<void> {
  const { added, samples } = await project.dataset.add(given);
  const known = given.length - added;
  toast.success(`Added ${count(added, 'sample')}${known > 0 ? `; the project already had ${known}` : ''}`);
  closeDialog();
  project.goTo(samples[0]?.id);
}

function ByUpload(): ReactNode {
  const { project } = useWorkspace();
  const [asViews, setAsViews] = useState(false);
  const upload = (given: GivenFile[]): void => {
    const media = mediaAmong(given);
    if (media.length < given.length)
      toast(`Left out ${count(given.length - media.length, 'file')} that cannot be shown`);
    const orders = groupFiles(media, asViews).map(({ id, files }) => ({
      id,
      files,
      finish: (paths: string[]) => project.dataset.add([{ id, inputs: paths.map((path) => ({ path })) }]),
    }));
    startUploads(project, orders);
  };
  return (
    <>
      <Checkbox checked={asViews} onChange={({ target }) => setAsViews(target.checked)}>
        {AS_VIEWS}
      </Checkbox>
      <DropZone title="Drop videos, or folders of them" onFiles={upload} />
      <UploadList />
      <Hint>You can close this and keep working. After a reload, give the same file again and it goes on.</Hint>
    </>
  );
}

function FromFolder(): ReactNode {
  const { project } = useWorkspace();
  const [trail, setTrail] = useState<Trail>([]);
  const [ticked, setTicked] = useState<readonly MediaFile[]>([]);
  const [asViews, setAsViews] = useState(false);
  const here = trail.at(-1);
  const below = useListing(here?.folder, true);
  const files = ticked.length > 0 ? ticked : below.data?.files;
  const samples = useMemo(
    () =>
      groupFiles(files ?? [], asViews, here?.name).map(({ id, files }) => ({
        id,
        inputs: files.map(({ path }) => ({ path })),
      })),
    [files, asViews, here],
  );
  const adding = useMutation({ mutationFn: () => addAndOpen(project, samples) });
  const error = adding.error ?? below.error;
  const describe = (): string => {
    if (!here) return 'Open a folder.';
    if (!files) return 'Looking through the folder…';
    return `${count(files.length, 'file')} ${ticked.length > 0 ? 'ticked' : 'in this folder and those below'}`;
  };
  const tickable = (file: MediaFile): ReactNode => {
    const others = ticked.filter(({ path }) => path !== file.path);
    const on = others.length < ticked.length;
    return (
      <Checkbox checked={on} onChange={() => setTicked(on ? others : [...others, file])}>
        <Fill>{file.name}</Fill>
      </Checkbox>
    );
  };
  const go = (next: Trail): void => {
    setTrail(next);
    setTicked([]);
  };
  return (
    <>
      <Checkbox checked={asViews} onChange={({ target }) => setAsViews(target.checked)}>
        {AS_VIEWS}
      </Checkbox>
      <FolderBrowser trail={trail} onTrail={go} file={tickable} />
      {error && <Callout tone="danger">{messageOf(error)}</Callout>}
      <Row>
        <Fill dim>{describe()}</Fill>
        <Button variant="primary" disabled={samples.length === 0 || adding.isPending} onClick={() => adding.mutate()}>
          {adding.isPending ? 'Adding…' : `Add ${count(samples.length, 'sample')}`}
        </Button>
      </Row>
    </>
  );
}

function ByUrl(): ReactNode {
  const { project } = useWorkspace();
  return (
    <Form action="Add" onSubmit={(field) => addAndOpen(project, samplesOfUrls(field('urls'), field('views') !== ''))}>
      <Checkbox name="views">They are views of one sample</Checkbox>
      <TextArea
        name="urls"
        aria-label="Addresses"
        className={styles.urls}
        spellCheck={false}
        placeholder="https://example.org/match/first-half.mp4"
      />
      <Hint>
        One address a line: a video file or an HLS playlist. Each person’s browser loads it directly, so its server must
        allow requests from other sites (CORS).
      </Hint>
    </Form>
  );
}

export function AddSamplesDialog(): ReactNode {
  const tabs = { Upload: <ByUpload />, 'Media folder': <FromFolder />, URL: <ByUrl /> };
  return (
    <Dialog title="Add samples" width={620} onClose={closeDialog}>
      <Tabs label="Where from" tabs={tabs} height={420} />
    </Dialog>
  );
}
