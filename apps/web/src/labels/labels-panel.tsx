import { classificationOf, classifyAsNone, clearClassification } from '@touchline/document';
import { type HeadId, isPrediction, UNLISTED_COLOR } from '@touchline/model';
import { Eraser } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { ActionButton } from '../actions/controls.tsx';
import { confidentEnough } from '../marks/filter.ts';
import { Flaws } from '../marks/flaws.tsx';
import { Verdict } from '../predictions/verdict.tsx';
import { useRecords } from '../shell/watch.ts';
import { attempt, Bar, Callout, Fill, Heading, IconButton, Row } from '../ui/index.ts';
import { ReviewButtons, ReviewSign } from '../workflow/review-sign.tsx';
import { useSample, useSampleValue, useTaxonomy } from '../workspace/context.ts';
import { nextUnlabelled } from './actions.tsx';
import { chooseLabel, workOn } from './classifying.ts';
import { LabelChip, LabelMenu, MOST_CHIPS, NoLabels } from './label-pad.tsx';
import styles from './labels.module.css';

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function HeadChoices({ head }: { head: HeadId }): ReactNode {
  const sample = useSample();
  const taxonomy = useTaxonomy();
  const { editor, editable, table } = sample;
  const filter = useSampleValue(({ project }) => project.filter);
  const found = classificationOf(table, taxonomy, head);
  const { marking, choices, labels } =
    found.marking && !confidentEnough(found.marking, filter) ? { marking: undefined, choices: [], labels: [] } : found;
  const chosen: readonly string[] = labels;
  const selected = useSampleValue(({ state }) => marking !== undefined && state.selection.has(marking.id));
  const workedOn = useStore(sample.project.store, ({ workingOn }) => workingOn?.heads.at(-1) === head);
  const predicted = marking !== undefined && isPrediction(marking);
  const multi = taxonomy.head(head)?.type === 'multi_label';
  const name = taxonomy.headName(head);
  const ids = new Set([
    ...taxonomy
      .labelsOf(head)
      .slice(0, MOST_CHIPS)
      .map(({ id }) => id),
    ...chosen,
  ]);
  const clear = (): void => attempt(() => clearClassification(editor, taxonomy, head));
  const chooseNone = (): void => {
    workOn(sample, head);
    classifyAsNone(editor, taxonomy, head);
  };
  return (
    <fieldset
      ref={selected || workedOn ? reveal : undefined}
      aria-label={name}
      data-selected={selected || undefined}
      className={styles.head}
    >
      <Row>
        <Heading>
          {name}
          {multi && ' · any number'}
        </Heading>
        {marking && <ReviewSign id={marking.id} />}
        {marking && !predicted && <ReviewButtons record={marking} />}
        {predicted && <Verdict record={marking} />}
        {!predicted && editable && (marking || choices.length > 0) && (
          <IconButton small icon={Eraser} label={`Clear ${name}`} onClick={clear} />
        )}
      </Row>
      <div className={styles.chips}>
        {[...ids].map((id) => (
          <LabelChip
            key={id}
            label={taxonomy.label(id)}
            aria-pressed={chosen.includes(id)}
            predicted={predicted && chosen.includes(id)}
            disabled={!editable}
            onClick={() => attempt(() => chooseLabel(sample, id))}
          />
        ))}
        {multi && (
          <LabelChip
            label={{ name: 'None of these', color: UNLISTED_COLOR }}
            aria-pressed={marking?.multi === true && chosen.length === 0}
            disabled={!editable}
            onClick={() => attempt(chooseNone)}
          />
        )}
      </div>
      {!multi && chosen.length > 1 && (
        <Callout tone="warn">This head takes one label, and has several. Choose one.</Callout>
      )}
      {[...(marking ? [marking] : []), ...choices].map((record) => (
        <Flaws key={record.id} record={record} />
      ))}
    </fieldset>
  );
}

/** Labels for the sample as a whole. */
export function LabelsPanel(): ReactNode {
  const { table, editable } = useSample();
  const taxonomy = useTaxonomy();
  const marked = [
    ...useRecords(table, 'marking').map(({ id }) => taxonomy.head(id)?.id ?? id),
    ...useRecords(table, 'choice').map(({ id }) => taxonomy.label(id).head),
  ];
  const heads = [...new Set([...taxonomy.heads.map(({ id }) => id), ...marked])];
  const done = [...new Set(marked)].filter(
    (head) => classificationOf(table, taxonomy, head).marking?.confidence === undefined,
  );
  if (heads.length === 0) return <NoLabels />;
  return (
    <>
      <Bar>
        <Fill dim>
          {done.length} of {heads.length} labelled
        </Fill>
        <ActionButton action={nextUnlabelled}>Next unlabelled</ActionButton>
        {editable && <LabelMenu />}
      </Bar>
      <div className={styles.heads} tabIndex={editable ? undefined : 0}>
        {heads.map((head) => (
          <HeadChoices key={head} head={head} />
        ))}
      </div>
    </>
  );
}
