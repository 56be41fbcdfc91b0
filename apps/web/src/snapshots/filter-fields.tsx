import type { ExportFilter } from '@touchline/model';
import type { ReactNode } from 'react';
import { Checkbox, Input, Row } from '../ui/index.ts';
import styles from './snapshots.module.css';

export function FilterFields({
  filter,
  onChange,
}: {
  filter: ExportFilter;
  onChange: (filter: ExportFilter) => void;
}): ReactNode {
  return (
    <Row className={styles.wrap}>
      <Checkbox
        checked={filter.approved ?? false}
        onChange={({ target }) => onChange({ ...filter, approved: target.checked })}
      >
        Only approved samples
      </Checkbox>
      <Checkbox
        checked={filter.without_predictions ?? false}
        onChange={({ target }) => onChange({ ...filter, without_predictions: target.checked })}
      >
        Without predictions
      </Checkbox>
      <Input
        aria-label="Split"
        placeholder="Any split"
        className={styles.short}
        value={filter.split ?? ''}
        onChange={({ target }) => onChange({ ...filter, split: target.value || undefined })}
      />
    </Row>
  );
}
