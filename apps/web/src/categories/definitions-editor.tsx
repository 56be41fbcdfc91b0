import { isAttributeName } from '@touchline/document';
import { joinJsonObject, splitJsonList, splitJsonObject } from '@touchline/formats';
import {
  AttributeDefinition,
  defaultValues,
  type Extra,
  extraValue,
  INPUT_TYPES,
  type JsonText,
  quote,
  UserError,
  withExtra,
} from '@touchline/model';
import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { AttributeFields } from '../attributes/attribute-fields.tsx';
import { attempt, Button, Checkbox, Fill, Heading, Hint, IconButton, InlineField, Row, Select } from '../ui/index.ts';
import styles from './categories.module.css';

const TYPE_NAMES = {
  select: 'One of a list',
  radio: 'One of a row',
  multiselect: 'Any of a row',
  text: 'Text',
  number: 'Number',
  checkbox: 'Tick box',
};
const TYPES = INPUT_TYPES.map((value) => ({ value, label: TYPE_NAMES[value] }));

const SENSORS = [
  { value: 'all', label: 'On all sensors' },
  { value: '2D', label: 'On cameras' },
  { value: '3D', label: 'On clouds' },
] as const;

type Owner = 'object' | 'link' | 'image' | 'event';

interface OneProps {
  json: JsonText;
  owner: Owner;
  sensors: boolean | undefined;
  taken: readonly string[];
  onChange: (json: JsonText | undefined) => void;
}

const hasValues = (type: string): boolean => ['select', 'radio', 'multiselect'].includes(type);

function checkedName(text: string, owner: Owner, taken: readonly string[]): string {
  const name = text.trim();
  if (name === '' || taken.includes(name)) throw new UserError('invalid', 'Each attribute needs a name of its own');
  if (owner === 'event' && !isAttributeName(name))
    throw new UserError('invalid', `${quote(name)} is a field of every event; choose another name`);
  return name;
}

function Definition({ json, owner, sensors, taken, onChange }: OneProps): ReactNode {
  const entries = splitJsonObject(json) ?? [];
  const definition = AttributeDefinition.safeParse(extraValue({ extra: [['', json]] }, '')).data;
  if (!definition) return <Hint>An entry cannot be read; mend it on the JSON tab.</Hint>;
  const { name, input_type: type, values } = definition;
  const write = (next: Extra): void => onChange(joinJsonObject(next));
  const set = (key: string, value: unknown): void =>
    write(withExtra(entries, key, value === undefined ? undefined : JSON.stringify(value)));
  const rename = (text: string): void => set('name', checkedName(text, owner, taken));
  // A default of the old type would be no value of the new one.
  const retype = (next: string): void => {
    const bare = withExtra(withExtra(entries, 'input_type', JSON.stringify(next)), 'default_value', undefined);
    attempt(() => write(withExtra(bare, 'values', hasValues(next) ? JSON.stringify(values) : undefined)));
  };
  const bound = (key: 'min' | 'max' | 'step'): ReactNode => {
    const commit = (text: string): void => {
      const typed = text.trim().replace(',', '.');
      if (!Number.isFinite(Number(typed)) || (key === 'step' && typed !== '' && Number(typed) <= 0))
        throw new UserError('invalid', `${key}: ${text} is not a usable number`);
      set(key, typed || undefined);
    };
    return <InlineField label={key} placeholder={key} value={String(definition[key] ?? '')} onCommit={commit} />;
  };
  const flag = (key: 'is_mandatory' | 'is_track_level' | 'synced_across_sensors', label: string): ReactNode => (
    <Checkbox checked={definition[key]} onChange={({ target }) => attempt(() => set(key, target.checked))}>
      {label}
    </Checkbox>
  );
  const asDefault = { ...definition, name: 'Default', is_mandatory: false };
  return (
    <fieldset className={styles.definition} aria-label={`Attribute ${name}`}>
      <Row>
        <InlineField label="Attribute name" value={name} onCommit={rename} />
        <Select label="Type" className={styles.type} value={type} options={TYPES} onChange={retype} />
        <IconButton small icon={Trash2} label={`Remove ${name}`} onClick={() => attempt(() => onChange(undefined))} />
      </Row>
      {hasValues(type) && (
        <InlineField
          label="Values"
          placeholder="Values, with commas between"
          value={values.join(', ')}
          onCommit={(text) =>
            set('values', [
              ...new Set(
                text
                  .split(',')
                  .map((value) => value.trim())
                  .filter(Boolean),
              ),
            ])
          }
        />
      )}
      {type === 'number' && (
        <Row>
          {bound('min')}
          {bound('max')}
          {bound('step')}
        </Row>
      )}
      <AttributeFields
        definitions={[asDefault]}
        extra={defaultValues([asDefault])}
        onSet={(_, value) => write(withExtra(entries, 'default_value', value))}
      />
      <Row className={styles.flags}>
        {type !== 'checkbox' && flag('is_mandatory', 'Mandatory')}
        {owner === 'object' && flag('is_track_level', 'The same on every frame')}
      </Row>
      {sensors && (
        <Row className={styles.flags}>
          <Select
            label="Sensors"
            className={styles.type}
            value={definition.sensors}
            options={SENSORS}
            onChange={(value) => attempt(() => set('sensors', value))}
          />
          {flag('synced_across_sensors', 'The same on every sensor')}
        </Row>
      )}
    </fieldset>
  );
}

export interface DefinitionsProps {
  title: string;
  owner: Owner;
  /** Offers the settings for samples with several sensors. */
  sensors?: boolean;
  /** The list, as JSON. */
  json: JsonText | undefined;
  onChange: (json: JsonText) => void;
}

/** A list of attribute definitions as a form. Keys that the form does not show stay as they are. */
export function DefinitionsEditor({ title, owner, sensors, json, onChange }: DefinitionsProps): ReactNode {
  const list = splitJsonList(json ?? '[]') ?? [];
  const names = list.map((item) => String(extraValue({ extra: splitJsonObject(item) }, 'name')));
  const write = (items: readonly JsonText[]): void => onChange(`[${items.join()}]`);
  // It is named before it is made, since its first name is its id: two people's `attribute_1` would be one attribute.
  const [naming, setNaming] = useState(false);
  const add = (text: string): void => {
    write([...list, JSON.stringify({ name: checkedName(text, owner, names), input_type: 'text' })]);
    setNaming(false);
  };
  return (
    <section aria-label={title} className={styles.column}>
      <Row>
        <Heading>{title}</Heading>
        <Fill />
        <Button icon={Plus} onClick={() => setNaming(true)}>
          Add an attribute
        </Button>
      </Row>
      {Array.from(list.entries(), ([place, item]) => (
        <Definition
          key={names.indexOf(names[place] ?? '') === place ? `=${names[place]}` : place}
          json={item}
          owner={owner}
          sensors={sensors}
          taken={names.toSpliced(place, 1)}
          onChange={(next) => write(list.toSpliced(place, 1, ...(next === undefined ? [] : [next])))}
        />
      ))}
      {naming && (
        <InlineField autoFocus label="Attribute name" placeholder="Name of the new attribute" value="" onCommit={add} />
      )}
    </section>
  );
}
