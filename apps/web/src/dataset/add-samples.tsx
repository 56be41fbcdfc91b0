import { useMutation } from '@tanstack/react-query';
import { messageOf, type NewSample } from '@touchline/model';
import { type ReactNode, useMemo, useState } from 'react';
import { toast } from 'sonner';
import { closeDialog } from '../shell/dialogs.tsx';
import { Button, Callout, Checkbox, count, Dialog, Fill, Form, Hint, Row, Tabs, TextArea } from '../ui/index.ts';
import { DropZone } from '../uploads/drop-zone.tsx';
import { UploadList } from '../uploads/upload-list.tsx';
import { useWorkspace } from '../workspace/context.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import styles from './dataset.module.css';
import { FolderBrowser, type MediaFile, type Trail, useListing } from './folder-browser.tsx';
import { groupFiles, inputsOf, samplesOfUrls } from './grouping.ts';
import { type Grouping, GroupingChoice, uploadSamples } from './upload-samples.tsx';

async function addAndOpen(project: OpenProject, given: readonly NewSample[]): Promise<void> {
  const { added, samples } = await project.dataset.add(given);
  const known = given.length - added;
  toast.success(`Added ${count(added, 'sample')}${known > 0 ? `; the project already had ${known}` : ''}`);
  closeDialog();
  project.goTo(samples[0]?.id);
}

function ByUpload(): ReactNode {
  const { project } = useWorkspace();
  const [grouping, setGrouping] = useState<Grouping>();
  return (
    <>
      <GroupingChoice value={grouping} onChange={setGrouping} />
      <DropZone
        title="Drop videos, pictures, or folders of them"
        onFiles={(given) => uploadSamples(project, given, grouping)}
      />
      <UploadList />
      <Hint>You can close this and keep working. After a reload, give the same file again and it goes on.</Hint>
    </>
  );
}

function FromFolder(): ReactNode {
  const { project } = useWorkspace();
  const [trail, setTrail] = useState<Trail>([]);
  const [ticked, setTicked] = useState<readonly MediaFile[]>([]);
  const [grouping, setGrouping] = useState<Grouping>();
  const here = trail.at(-1);
  const below = useListing(here?.folder, true);
  const files = ticked.length > 0 ? ticked : below.data?.files;
  const samples = useMemo(
    () =>
      groupFiles(files ?? [], grouping !== undefined, here?.name).map(({ id, files }) => ({
        id,
        inputs: inputsOf(
          files.map(({ path }) => path),
          grouping === 'frames',
        ),
      })),
    [files, grouping, here],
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
      <GroupingChoice value={grouping} onChange={setGrouping} />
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
      <Tabs label="Where from" tabs={tabs} height={450} />
    </Dialog>
  );
}
