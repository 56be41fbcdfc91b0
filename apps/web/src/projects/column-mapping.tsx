import type { TablePreview } from '@touchline/model';
import type { ReactNode } from 'react';
import { Callout, Field, InlineField, Select } from '../ui/index.ts';
import styles from './column-mapping.module.css';

type ColumnMap = Readonly<Record<string, string>>;

const FIELDS = {
  label: 'Label',
  time: 'Time',
  end: 'End',
  duration: 'Duration',
  sample: 'Sample',
  video: 'Video',
  head: 'Head',
  confidence: 'Confidence',
  text: 'Caption',
  kind: 'Kind of row',
};
const ROLES = Object.entries({ attribute: 'Attribute', ...FIELDS }).map(([value, label]) => ({ value, label }));
const UNITS = { s: 'Seconds', ms: 'Milliseconds', min: 'Minutes', frames: 'Frames', clock: 'Clock times' };

interface ColumnMappingProps {
  table: TablePreview;
  /** What the person has chosen so far. */
  chosen: ColumnMap;
  onChange: (map: ColumnMap) => void;
}

/** A table's first rows, under a choice of what each column is. */
export function ColumnMapping({ table, chosen, onChange }: ColumnMappingProps): ReactNode {
  const { columns, rows, sheets, question } = table;
  const map = { ...table.map, ...chosen };
  const roleOf = (column: string): string => Object.keys(FIELDS).find((field) => map[field] === column) ?? 'attribute';
  const assign = (column: string, role: string): void => {
    const [before, next] = [roleOf(column), { ...chosen }];
    if (before !== 'attribute') next[before] = '';
    if (role !== 'attribute') next[role] = column;
    if (role === 'duration') next.end = '';
    // The unit was that of the column which has been replaced.
    if (role === 'time') delete next.unit;
    onChange(next);
  };
  const setting = (key: string, label: string, choices: Record<string, string>, base = chosen): ReactNode => (
    <Field label={label}>
      <Select
        label={label}
        value={map[key] ?? '/'}
        options={Object.entries({ ...(map[key] === undefined && { '/': 'Choose…' }), ...choices }).map(
          ([value, text]) => ({ value, label: text }),
        )}
        onChange={(value) => onChange({ ...base, [key]: value })}
      />
    </Field>
  );
  const isOpen = (key: string): boolean => map[key] !== undefined || question?.field === key;
  const keys = columns.map((_, index) => `#${index + 1}`);
  return (
    <>
      {/* What follows the cause is the way out on the command line. */}
      {question && (
        <Callout tone="info">
          Choose below: {question.message.replace(/(?: \(the columns are .*\))?; add --map .*$/s, '')}.
        </Callout>
      )}
      <div className={styles.scroller}>
        <table aria-label="Columns">
          <thead>
            <tr>
              {keys.map((key, index) => (
                <th key={key} scope="col" data-used={roleOf(key) !== 'attribute' || undefined}>
                  <span>{columns[index] || key}</span>
                  <Select
                    label={`Column ${columns[index] || key}`}
                    value={roleOf(key)}
                    options={ROLES}
                    onChange={(role) => assign(key, role)}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Array.from(rows.entries(), ([row, cells]) => (
              <tr key={row}>
                {keys.map((key, index) => (
                  <td key={key}>{cells[index]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className={styles.settings}>
        {sheets.length > 1 && setting('sheet', 'Sheet', Object.fromEntries(sheets.map((name) => [name, name])), {})}
        {map.time && setting('unit', 'Times are in', UNITS)}
        {isOpen('decimal') && setting('decimal', 'Decimal mark', { point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' })}
        {isOpen('fps') && (
          <Field label="Frames a second">
            <InlineField
              label="Frames a second"
              placeholder="such as 25"
              value={map.fps ?? ''}
              onCommit={(fps) => onChange({ ...chosen, fps })}
            />
          </Field>
        )}
      </div>
    </>
  );
}
