import { setConfigurationKey } from '@touchline/document';
import { joinJsonObject, splitJsonList, splitJsonObject } from '@touchline/formats';
import { extraOf, extraValue, type JsonText, UserError, withExtra } from '@touchline/model';
import { ruleFault } from '@touchline/quality';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import * as z from 'zod';
import { attempt, Button, Callout, Fill, Heading, IconButton, InlineField, Row } from '../ui/index.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import styles from './categories.module.css';
import { metres } from './metres.ts';

const [INTERSECTING, LIMITS] = ['intersecting-cuboids', 'cuboid-dimension-limits'];
const TITLES = new Map<unknown, string>([
  [INTERSECTING, 'Cuboids that intersect'],
  [LIMITS, 'Cuboids of the wrong size'],
]);
const SIDES = Object.entries({ x: 'length', y: 'width', z: 'height' });
const Ids = z.array(z.coerce.number()).catch([]);

function Rule({ json, onChange }: { json: JsonText; onChange: (json: JsonText | undefined) => void }): ReactNode {
  const { categories } = useTaxonomy();
  const extra = splitJsonObject(json) ?? [];
  const name = extraValue({ extra }, 'name');
  const title = TITLES.get(name) ?? 'Unknown rule';
  const faultOf = (rule: JsonText): string | undefined =>
    ruleFault(
      extraValue({ extra: [['', rule]] }, ''),
      categories.all.map(({ exported }) => exported),
    );
  const fault = faultOf(json);
  const set = (key: string, value: JsonText): void => onChange(joinJsonObject(withExtra(extra, key, value)));
  const idOf = (given: string): number | undefined => {
    const category = categories.named(given);
    if (!category) throw new UserError('invalid', `The project has no category named “${given}”`);
    return category.exported;
  };
  const categoryField = (key: string, label: string, placeholder: string): ReactNode => (
    <Row>
      <small className={styles.ruleLabel}>{label}</small>
      <InlineField
        label={label}
        placeholder={`${placeholder}, or categories with commas between`}
        value={Ids.parse(extraValue({ extra }, key))
          .map((id) => categories.get(id).name)
          .join(', ')}
        onCommit={(text) =>
          set(key, JSON.stringify(text.split(',').flatMap((one) => (one.trim() ? idOf(one.trim()) : []))))
        }
      />
    </Row>
  );
  const limits = (key: 'min' | 'max', label: string): ReactNode => {
    const own = splitJsonObject(extraOf({ extra }, key) ?? '{}') ?? [];
    return (
      <Row>
        <small className={styles.ruleLabel}>{label}, m</small>
        {SIDES.map(([axis, side]) => (
          <InlineField
            key={axis}
            label={`${label} ${side}`}
            placeholder={side}
            inputMode="decimal"
            value={String(extraValue({ extra: own }, axis) ?? '')}
            onCommit={(text) => set(key, joinJsonObject(withExtra(own, axis, metres(side, text)?.toString())))}
          />
        ))}
      </Row>
    );
  };
  return (
    <fieldset className={styles.definition} aria-label={title}>
      <Row>
        <Fill>{title}</Fill>
        <IconButton small icon={Trash2} label="Remove the rule" onClick={() => attempt(() => onChange(undefined))} />
      </Row>
      {name === INTERSECTING && categoryField('excluded_categories', 'May intersect anything', 'None')}
      {name === INTERSECTING && categoryField('excluded_set_of_categories', 'May intersect each other', 'None')}
      {name === LIMITS && categoryField('categories', 'Applies to', 'All')}
      {name === LIMITS && limits('min', 'Least')}
      {name === LIMITS && limits('max', 'Most')}
      {fault && <Callout tone="warn">This rule {fault}.</Callout>}
    </fieldset>
  );
}

/** The configuration's warning rules as a form. */
export function RulesEditor(): ReactNode {
  const { editor } = useWorkspace().project.document;
  const { configuration } = useTaxonomy().categories;
  const rules = splitJsonList(extraOf(configuration ?? {}, 'warning_rules') ?? '[]') ?? [];
  const write = (next: readonly JsonText[]): void => setConfigurationKey(editor, 'warning_rules', `[${next.join()}]`);
  const add = (name: string, label: string): ReactNode => (
    <Button icon={Plus} onClick={() => attempt(() => write([...rules, JSON.stringify({ name })]))}>
      {label}
    </Button>
  );
  return (
    <section aria-label="Warning rules" className={styles.column}>
      <Row>
        <Heading>Warning rules</Heading>
        <Fill />
        {add(INTERSECTING, 'Warn of intersections')}
        {add(LIMITS, 'Warn of sizes')}
      </Row>
      {Array.from(rules.entries(), ([place, json]) => (
        <Rule
          key={place}
          json={json}
          onChange={(next) => write(rules.toSpliced(place, 1, ...(next === undefined ? [] : [next])))}
        />
      ))}
    </section>
  );
}
