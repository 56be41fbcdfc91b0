import { useQueryClient } from '@tanstack/react-query';
import { createProject } from '@touchline/client';
import { Film } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { mediaAmong } from '../dataset/grouping.ts';
import { describeLeftOut, type Grouping, GroupingChoice, uploadSamples } from '../dataset/upload-samples.tsx';
import { editAddress } from '../shell/addresses.ts';
import { closeDialog } from '../shell/dialogs.tsx';
import { Callout, count, Dialog, Fill, Form, formatBytes, Row, TextField } from '../ui/index.ts';
import type { GivenFile } from '../uploads/dropped.ts';
import { useUploads } from '../uploads/queue.ts';
import { UploadList } from '../uploads/upload-list.tsx';
import styles from './projects.module.css';

export function Uploading({ project }: { project: string }): ReactNode {
  const arrived = useUploads(({ uploads }) =>
    uploads.every((upload) => upload.project.name !== project || upload.state === 'done'),
  );
  useEffect(() => {
    if (arrived) location.assign(editAddress({ project }));
  }, [arrived, project]);
  return (
    <Dialog
      title={`Uploading to ${project}`}
      description="It opens once the files have arrived."
      width={560}
      onClose={closeDialog}
    >
      <div className={styles.uploads}>
        <UploadList />
      </div>
    </Dialog>
  );
}

/** A project that starts from videos, pictures or clouds, with no annotations. */
export function MediaProjectDialog({ given, typed }: { given: readonly GivenFile[]; typed?: string }): ReactNode {
  const { api, account } = useVisit();
  const queries = useQueryClient();
  const [grouping, setGrouping] = useState<Grouping>();
  const [created, setCreated] = useState<string>();
  if (created !== undefined) return <Uploading project={created} />;
  const media = mediaAmong(given);
  const first = media[0]?.name ?? '';
  const leftOut = describeLeftOut(given);
  const create = async (field: (name: string) => string): Promise<void> => {
    const { name } = await createProject(api, field('name').trim());
    uploadSamples({ api, name }, media, grouping);
    setCreated(name);
    await queries.invalidateQueries({ queryKey: [account.id, 'projects'] });
  };
  return (
    <Dialog title="New project" description="Nothing is stored until you create it." width={560} onClose={closeDialog}>
      <Form action="Create the project and upload" onSubmit={create}>
        <TextField autoFocus name="name" label="Name" defaultValue={typed || first.replace(/\/.*|\.[^./]*$/, '')} />
        <section className={styles.file} aria-label="What is uploaded">
          <Row>
            <Film aria-hidden />
            <Fill>{media.length === 1 ? first : count(media.length, 'file')}</Fill>
            <small>{formatBytes(media.reduce((total, { file }) => total + file.size, 0))}</small>
          </Row>
          {leftOut && <Callout tone="warn">{leftOut}</Callout>}
          {media.length > 1 && <GroupingChoice value={grouping} onChange={setGrouping} />}
        </section>
      </Form>
    </Dialog>
  );
}
