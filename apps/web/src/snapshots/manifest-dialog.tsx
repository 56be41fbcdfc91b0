import type { SnapshotInfo } from '@touchline/model';
import { Fragment, type ReactNode } from 'react';
import { count, Dialog } from '../ui/index.ts';
import { describeFilter, titleOf } from './queries.ts';
import styles from './snapshots.module.css';

const REASONS = {
  schedule: 'On schedule',
  approval: 'On an approval',
  request: 'By hand',
  restore: 'Before a restore',
};

export function ManifestDialog({ snapshot, onClose }: { snapshot: SnapshotInfo; onClose: () => void }): ReactNode {
  const { id, reason, filter, samples, annotations, predictions, contributors, sha256 } = snapshot;
  const facts = {
    File: `${id}.json`,
    Taken: reason && REASONS[reason],
    Holds: `${count(samples, 'sample')}, ${count(annotations, 'annotation')}${predictions ? `, of which ${count(predictions, 'prediction')}` : ''}`,
    Filter: describeFilter(filter).join(', '),
    Contributors: contributors?.map(({ name, edits }) => `${name} (${count(edits, 'edit')})`).join(', '),
    'SHA-256': <code>{sha256}</code>,
  };
  return (
    <Dialog title={titleOf(snapshot)} width={520} onClose={onClose}>
      <dl className={styles.facts}>
        {Object.entries(facts).map(
          ([term, fact]) =>
            fact && (
              <Fragment key={term}>
                <dt>{term}</dt>
                <dd>{fact}</dd>
              </Fragment>
            ),
        )}
      </dl>
    </Dialog>
  );
}
