import { listLabel } from '@touchline/document';
import { flawsOf, type SampleRecord } from '@touchline/model';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { attempt, Button } from '../ui/index.ts';
import { useSample, useTaxonomy } from '../workspace/context.ts';
import styles from './marks.module.css';

/** What is wrong with a record, and the fix where there is one. */
export function Flaws({ record }: { record: SampleRecord }): ReactNode {
  const { project } = useSample();
  const type = record.kind === 'choice' ? 'multi_label' : 'single_label';
  return flawsOf(record, useTaxonomy()).map(({ message, unlistedLabel }) => (
    <div key={message} className={styles.flaw}>
      <TriangleAlert aria-hidden />
      <p>{message}</p>
      {unlistedLabel !== undefined && project.can('manage') && (
        <Button onClick={() => attempt(() => listLabel(project.document.editor, unlistedLabel, type))}>
          Add this label
        </Button>
      )}
    </div>
  ));
}
