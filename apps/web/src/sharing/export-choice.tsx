import { useQuery } from '@tanstack/react-query';
import { exportAddress, previewExport } from '@touchline/client';
import { messageOf } from '@touchline/model';
import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useWithheldCount } from '../passes/queries.ts';
import { useWatch } from '../shell/watch.ts';
import { Callout, count, Fill, Hint, LinkButton, Row, Select } from '../ui/index.ts';
import { ApprovedOnly } from '../workflow/approved-only.tsx';
import { useWorkspace } from '../workspace/context.ts';
import styles from './sharing.module.css';

const FORMATS = [
  { value: 'osl', label: 'OSL JSON' },
  { value: 'soccernet', label: 'SoccerNet' },
  { value: 'sportscode', label: 'Sportscode XML' },
  { value: 'csv', label: 'CSV' },
  { value: 'vtt', label: 'WebVTT' },
  { value: 'burst', label: 'BURST' },
  { value: 'segments', label: 'Segments.ai' },
  { value: 't4', label: 'T4' },
];

/** The choice of a format, with what that would leave out. */
export function ExportChoice(): ReactNode {
  const { project } = useWorkspace();
  const { api, name, session } = project;
  const [choice, setChoice] = useState({ to: 'osl', approved: false });
  const whole = choice.to === 'osl';
  const { data, error } = useQuery({
    queryKey: ['export', name, choice],
    queryFn: () => previewExport(api, name, choice),
    enabled: !whole,
    gcTime: 0,
  });
  const withheld = useWithheldCount() ?? 0;
  const unsent = useWatch(session.changed, () => session.state.unsent);
  const complete = withheld === 0 && unsent === 0 && (whole || data?.losses.length === 0);
  const title = FORMATS.find(({ value }) => value === choice.to)?.label;
  return (
    <>
      <Row>
        <Select
          className={styles.format}
          label="Format"
          value={choice.to}
          options={FORMATS}
          onChange={(to) => setChoice({ ...choice, to })}
        />
        <Fill />
        <LinkButton variant="primary" icon={Download} download href={exportAddress(api, name, choice)}>
          Download {title}
        </LinkButton>
      </Row>
      <ApprovedOnly checked={choice.approved} onChange={(approved) => setChoice({ ...choice, approved })} />
      <Hint>
        Everyone’s saved work, as it is now{data && data.files > 1 && `, in a zip of ${count(data.files, 'file')}`}.{' '}
        {complete ? 'Nothing is left out.' : !whole && !data && !error && 'Finding what it leaves out…'}
      </Hint>
      {withheld > 0 && (
        <Callout tone="warn">
          The file lacks {count(withheld, 'sample')}, and snapshots cannot be downloaded, until a reviewer ends your
          blind {withheld > 1 ? 'passes' : 'pass'}.
        </Callout>
      )}
      {error && <Callout tone="danger">{messageOf(error)}</Callout>}
      {data && data.losses.length > 0 && (
        <Callout tone="warn">
          {title} has no place for these. OSL JSON keeps everything.
          <ul className={styles.losses} aria-label="Left out">
            {data.losses.map((loss) => (
              <li key={loss.what}>
                {loss.what}: {loss.count.toLocaleString('en')}
              </li>
            ))}
          </ul>
        </Callout>
      )}
    </>
  );
}
