import { useQueryClient } from '@tanstack/react-query';
import { type ModelInfo, type ModelTask, UserError } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { Checkbox, Field, Form, Row, Select, TextField } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import styles from './models.module.css';
import { suggestedRange, typedRange } from './ranges.ts';
import { modelsOf } from './use-runs.ts';

const TASK_TITLES: Record<ModelTask, string> = {
  localization: 'finds events',
  classification: 'classifies',
  description: 'describes',
  dense_description: 'writes timed captions',
  question_answer: 'answers a question',
};

const keyOf = ({ task, id }: ModelInfo): string => `${task} ${id}`;

export function RunForm({ models }: { models: readonly [ModelInfo, ...ModelInfo[]] }): ReactNode {
  const sample = useSample();
  const queries = useQueryClient();
  const { taxonomy } = sample.project;
  const [modelKey, setModelKey] = useState('');
  const [headId, setHeadId] = useState('');
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const [limited, setLimited] = useState(false);
  const [range] = useState(() => suggestedRange(sample));

  const model = models.find((one) => keyOf(one) === modelKey) ?? models[0];
  const { task } = model;
  const usesLabels = task === 'localization' || task === 'classification';
  const writes = task === 'description' || task === 'dense_description';
  const head = usesLabels ? (taxonomy.heads.find(({ id }) => id === headId) ?? taxonomy.heads[0]) : undefined;
  const labels = head ? taxonomy.labelsOf(head.id) : [];
  const ranged = limited && model.supports_time_range;

  const start = async (field: (name: string) => string): Promise<void> => {
    const chosen = labels.filter(({ id }) => !leftOut.includes(id)).map(({ name }) => name);
    if (labels.length > 0 && chosen.length === 0) throw new UserError('invalid', 'Choose at least one label');
    const parameters = {
      head: head?.name,
      labels: chosen.length < labels.length ? chosen : undefined,
      language: field('language').trim() || undefined,
      question: field('question').trim() || undefined,
      ...(ranged && typedRange(field('from'), field('to'))),
    };
    await modelsOf(sample).start({ model_id: model.id, task, parameters });
    void queries.invalidateQueries({ queryKey: sample.project.queryKey('runs') });
    closeDialog();
  };

  return (
    <Form action="Run" onSubmit={start}>
      <Field label="Model">
        <Select
          label="Model"
          value={keyOf(model)}
          options={models.map((one) => ({ value: keyOf(one), label: `${one.display_name}: ${TASK_TITLES[one.task]}` }))}
          onChange={setModelKey}
        />
      </Field>
      {head && (
        <Field label="Head">
          <Select
            label="Head"
            value={head.id}
            options={taxonomy.heads.map(({ id, name }) => ({ value: id, label: name }))}
            onChange={setHeadId}
          />
        </Field>
      )}
      {labels.length > 0 && (
        <fieldset aria-label="Labels to look for" className={styles.labels}>
          {labels.map(({ id, name }) => (
            <Checkbox
              key={id}
              checked={!leftOut.includes(id)}
              onChange={({ target }) =>
                setLeftOut(target.checked ? leftOut.filter((one) => one !== id) : [...leftOut, id])
              }
            >
              {name}
            </Checkbox>
          ))}
        </fieldset>
      )}
      {writes && <TextField label="Language" name="language" defaultValue="en" />}
      {task === 'question_answer' && <TextField label="Question" name="question" />}
      {model.supports_time_range && (
        <Checkbox checked={limited} onChange={({ target }) => setLimited(target.checked)}>
          Only a time range
        </Checkbox>
      )}
      {ranged && (
        <Row className={styles.range}>
          <TextField label="From" name="from" defaultValue={range.from} />
          <TextField label="To" name="to" defaultValue={range.to} />
        </Row>
      )}
    </Form>
  );
}
