import { useVirtualizer } from '@tanstack/react-virtual';
import { formatTime, type Naming, nameOfRecord } from '@touchline/model';
import { type Claim, isDismissed, type Matter } from '@touchline/quality';
import { Check, CircleHelp, Equal, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Swatch } from '../marks/swatch.tsx';
import { Fill } from '../ui/index.ts';
import type { Comparison } from './comparison.ts';
import styles from './passes.module.css';

const ROW_HEIGHT = 42;

function ClaimText({ claim, naming }: { claim: Claim; naming: Naming }): ReactNode {
  const labels = claim.labels.map((id) => naming.taxonomy.label(id));
  const [record] = claim.records;
  const name =
    (claim.type === 'other' || claim.type === 'object') && record
      ? nameOfRecord(record, naming)
      : labels.map((label) => label.name).join(', ') || 'None';
  return (
    <>
      <span title={name}>
        {labels[0] && <Swatch color={labels[0].color} />}
        <Fill>{name}</Fill>
      </span>
      <small>{claim.timed ? formatTime(claim.start) : claim.head && naming.taxonomy.headName(claim.head)}</small>
    </>
  );
}

function Outcome({ comparison: { standing }, matter }: { comparison: Comparison; matter: Matter }): ReactNode {
  const settled = standing.results.has(matter)
    ? ([Check, 'In the sample'] as const)
    : isDismissed(matter, standing.dismissed) && ([X, 'Left out'] as const);
  const [Icon, word] = settled || (matter.agreed ? [Equal, 'Agreed'] : [CircleHelp, 'Disputed']);
  return (
    <td className={styles.outcome} title={word} data-outcome={word}>
      <Icon role="img" aria-hidden={false} aria-label={word} />
    </td>
  );
}

/** A row for each matter and a column for each pass. */
export function MatterTable({ comparison }: { comparison: Comparison }): ReactNode {
  const {
    shown,
    cursor,
    naming,
    standing: { voices },
  } = comparison;
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    scrollPaddingEnd: 30,
    overscan: 8,
  });
  const index = cursor ? shown.indexOf(cursor.matter) : -1;
  useEffect(() => {
    if (index >= 0) rows.scrollToIndex(index);
  }, [index, rows]);
  const items = rows.getVirtualItems();
  return (
    <div ref={scroller} className={styles.scroller}>
      <table
        className={styles.matters}
        aria-label="Passes side by side"
        aria-rowcount={shown.length + 1}
        style={{ minWidth: 30 + voices.length * 96 }}
      >
        <thead>
          <tr>
            <th className={styles.outcome}>
              <span className="sr-only">Outcome</span>
            </th>
            {voices.map(({ person }) => (
              <th key={person.id}>{person.name}</th>
            ))}
          </tr>
        </thead>
        <tbody
          style={{
            '--above': `${items[0]?.start ?? 0}px`,
            '--below': `${rows.getTotalSize() - (items.at(-1)?.end ?? 0)}px`,
          }}
        >
          {items
            .flatMap(({ index }) => shown[index] ?? [])
            .map((matter) => (
              <tr
                key={`${matter.claims[0]?.person} ${matter.id}`}
                aria-current={matter === cursor?.matter}
                style={{ height: ROW_HEIGHT }}
              >
                <Outcome comparison={comparison} matter={matter} />
                {voices.map(({ person }) => {
                  const claim = matter.claims.find((one) => one.person === person.id);
                  return (
                    <td key={person.id}>
                      {claim ? (
                        <button
                          type="button"
                          aria-pressed={claim === cursor?.claim}
                          data-passed-over={comparison.isPassedOver(matter, claim)}
                          onClick={() => comparison.visit(claim)}
                        >
                          <ClaimText claim={claim} naming={naming} />
                        </button>
                      ) : (
                        <small>Nothing</small>
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  );
}
