import { useQuery } from '@tanstack/react-query';
import type { MediaListing } from '@touchline/model';
import { ChevronRight, Film, Folder, FolderOpen } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { Button, count, Failure, Fill, Hint, Loading, Notice, Row } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import styles from './dataset.module.css';

const MOST_SHOWN = 500;

/** The folders that were opened to get here. Empty above all of them. */
export type Trail = readonly MediaListing['folders'][number][];
export type MediaFile = MediaListing['files'][number];

export function useListing(folder: string | undefined, deep?: boolean): ReturnType<typeof useQuery<MediaListing>> {
  const { project } = useWorkspace();
  return useQuery({
    queryKey: [project.me, 'files', project.name, folder, deep],
    queryFn: () => project.dataset.files(folder, deep),
    enabled: !deep || folder !== undefined,
    gcTime: 0,
  });
}

export interface FolderBrowserProps {
  trail: Trail;
  onTrail: (trail: Trail) => void;
  /** What stands for a file. Without it, only its name. */
  file?: (file: MediaFile) => ReactNode;
}

function Entries({ trail, onTrail, file }: FolderBrowserProps): ReactNode {
  const { data, error, refetch } = useListing(trail.at(-1)?.folder);
  if (error) return <Failure title="This folder cannot be listed" error={error} onRetry={refetch} />;
  if (!data) return <Loading>Listing…</Loading>;
  const { folders, files } = data;
  if (folders.length + files.length === 0) {
    if (trail.length > 0) return <Notice icon={FolderOpen} title="There is no media in this folder" />;
    return (
      <Notice icon={FolderOpen} title="No media folders">
        Upload the files, or ask the operator to start Touchline with <code>--media</code> and a folder.
      </Notice>
    );
  }
  const hidden = Math.max(0, folders.length - MOST_SHOWN) + Math.max(0, files.length - MOST_SHOWN);
  return (
    <ul aria-label="Folders and files">
      {folders.slice(0, MOST_SHOWN).map((folder) => (
        <li key={folder.folder}>
          <button type="button" title={folder.folder} onClick={() => onTrail([...trail, folder])}>
            <Folder aria-hidden />
            <Fill>{folder.name}</Fill>
            <ChevronRight aria-hidden />
          </button>
        </li>
      ))}
      {files.slice(0, MOST_SHOWN).map((one) => (
        <li key={one.path}>
          {file?.(one) ?? (
            <span>
              <Film aria-hidden />
              <Fill dim>{one.name}</Fill>
            </span>
          )}
        </li>
      ))}
      {hidden > 0 && (
        <li>
          <Hint>And {count(hidden, 'more entry', 'more entries')}, which count with the folder.</Hint>
        </li>
      )}
    </ul>
  );
}

/** The server's media folders, one level at a time. */
export function FolderBrowser(props: FolderBrowserProps): ReactNode {
  const { trail, onTrail } = props;
  return (
    <div className={styles.browser}>
      <Row className={styles.trail}>
        <Button variant="ghost" onClick={() => onTrail([])}>
          Media folders
        </Button>
        {trail.map(({ name, folder }, index) => (
          <Fragment key={folder}>
            <ChevronRight aria-hidden />
            <Button variant="ghost" onClick={() => onTrail(trail.slice(0, index + 1))}>
              {name}
            </Button>
          </Fragment>
        ))}
      </Row>
      <div className={styles.entries}>
        <Entries {...props} />
      </div>
    </div>
  );
}
