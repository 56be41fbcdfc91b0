import { useQuery } from '@tanstack/react-query';
import type { ChangeInWords } from '@touchline/model';
import type { ReactNode } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { count, Dialog, Failure, Loading } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { ChangeList } from './change-list.tsx';
import styles from './history.module.css';
import { historyOf, type Moment } from './past.ts';

/** Goes to where a change was made, even if its annotation has since moved or gone. */
export function visitChange(sample: OpenSample, { annotation, position_ms }: ChangeInWords): void {
  sample.select([annotation]);
  sample.seek(position_ms);
}

/** Without `other`, against the sample as it is now. */
export function CompareDialog({ one, other }: { one: Moment; other?: Moment }): ReactNode {
  const sample = useSample();
  const [from, to] = other && other.version < one.version ? [other, one] : [one, other];
  const { data, error, refetch } = useQuery({
    queryKey: ['difference', sample.document.name, from.version, to?.version],
    queryFn: () => historyOf(sample).difference(from.version, to?.version),
    gcTime: 0,
  });
  const visit = (change: ChangeInWords): void => {
    closeDialog();
    visitChange(sample, change);
  };
  return (
    <Dialog
      title="Compare"
      description={`From the sample as it was ${from.when} to ${to ? `how it was ${to.when}` : 'how it is now'}.`}
      width={560}
      onClose={closeDialog}
    >
      <div className={styles.preview}>
        {error && <Failure title="The history cannot be read" error={error} onRetry={refetch} />}
        {!data && !error && <Loading>Comparing…</Loading>}
        {data && (
          <strong role="status">{data.total === 0 ? 'They are the same.' : count(data.total, 'difference')}</strong>
        )}
        {data && data.total > 0 && <ChangeList difference={data} onVisit={visit} />}
      </div>
    </Dialog>
  );
}
