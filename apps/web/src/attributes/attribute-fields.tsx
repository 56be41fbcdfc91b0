import {
  type AttributeDefinition,
  attributeFaults,
  displayJson,
  type Extra,
  extraOf,
  extraValue,
  isTicked,
  type JsonText,
  namedValues,
  numberFault,
  storedName,
  UserError,
} from '@touchline/model';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { attempt, Checkbox, Fill, InlineField, Row, Select } from '../ui/index.ts';
import styles from './attributes.module.css';

interface ControlProps {
  definition: AttributeDefinition;
  extra: Extra;
  /** Absent for someone who may only read. */
  onSet?: (value: JsonText | undefined) => void;
}

const UNSET = 'unset';

function Choice({ definition: { name, input_type: type, values }, extra, onSet }: ControlProps): ReactNode {
  const group = useId();
  const chosen = [extraValue({ extra }, name) ?? []].flat().map(String).filter(Boolean);
  // A value that the definition lacks is shown too, so that it can be taken away.
  const offered = [...new Set([...values, ...chosen])];
  const set = (value: unknown): void => attempt(() => onSet?.(value === undefined ? undefined : JSON.stringify(value)));
  if (type === 'select') {
    const options = [
      { value: UNSET, label: 'Not set' },
      ...offered.map((value) => ({ value: `=${value}`, label: value })),
    ];
    return (
      <Select
        label={name}
        disabled={!onSet}
        value={chosen[0] === undefined ? UNSET : `=${chosen[0]}`}
        options={options}
        onChange={(value) => set(value === UNSET ? undefined : value.slice(1))}
      />
    );
  }
  const toggle = (value: string): void => {
    if (type === 'multiselect') set(offered.filter((one) => chosen.includes(one) !== (one === value)));
    else set(chosen.includes(value) ? undefined : value);
  };
  return (
    <fieldset aria-label={name} className={styles.choices} disabled={!onSet}>
      {offered.map((value) => (
        <label key={value}>
          <input
            type={type === 'radio' ? 'radio' : 'checkbox'}
            name={group}
            checked={chosen.includes(value)}
            readOnly
            onClick={() => toggle(value)}
          />
          {value}
        </label>
      ))}
    </fieldset>
  );
}

function Control(props: ControlProps): ReactNode {
  const { definition, extra, onSet } = props;
  const { name, input_type: type, min, max } = definition;
  const json = extraOf({ extra }, name);
  if (type === 'checkbox') {
    return (
      <Checkbox
        aria-label={name}
        disabled={!onSet}
        checked={isTicked(extraValue({ extra }, name))}
        onChange={({ target }) => attempt(() => onSet?.(String(target.checked)))}
      />
    );
  }
  if (type !== 'text' && type !== 'number') return <Choice {...props} />;
  const commit = (text: string): void => {
    const [blank, number] = [text.trim() === '', Number(text.replace(',', '.'))];
    const fault = type === 'number' && !blank ? numberFault(definition, number) : undefined;
    if (fault !== undefined) throw new UserError('invalid', `${name}: ${text} ${fault}`);
    onSet?.(blank ? undefined : JSON.stringify(type === 'number' ? number : text));
  };
  const range = type === 'number' && (min ?? max) !== undefined ? `${min ?? '…'} to ${max ?? '…'}` : 'not set';
  return (
    <InlineField
      label={name}
      inputMode={type === 'number' ? 'decimal' : undefined}
      value={json === undefined ? '' : displayJson(json)}
      placeholder={range}
      readOnly={!onSet}
      onCommit={commit}
    />
  );
}

export interface AttributeFieldsProps {
  definitions: readonly AttributeDefinition[];
  extra: Extra | undefined;
  /** Also shows the values that no definition names, as text. Those of `ofTrack` hold on every frame. */
  others?: { ofTrack?: Extra };
  /** The definition has the name that the value is stored under. */
  onSet?: (definition: AttributeDefinition, value: JsonText | undefined) => void;
}

/** A control for each attribute of an object, a link, a picture or an event, with what is wrong with its value. */
export function AttributeFields({ definitions, extra: stored, others, onSet }: AttributeFieldsProps): ReactNode {
  const extra = namedValues(definitions, stored);
  const undefinedNames = others
    ? extra.map(([name]) => name).filter((name) => !definitions.some((one) => one.name === name))
    : [];
  const plain = undefinedNames.map((name): AttributeDefinition => {
    const [kind, is_track_level] = [
      typeof extraValue({ extra }, name),
      extraOf({ extra: others?.ofTrack }, name) !== undefined,
    ];
    return {
      name,
      input_type: kind === 'boolean' ? 'checkbox' : kind === 'number' ? 'number' : 'text',
      values: [],
      is_mandatory: false,
      is_track_level,
      synced_across_sensors: false,
      sensors: 'all',
    };
  });
  return [...definitions, ...plain].map((definition) => {
    const [fault] = attributeFaults([definition], extra);
    const asStored = { ...definition, name: storedName(definitions, definition.name, stored), storedAs: undefined };
    return (
      <Row key={definition.name} className={styles.field}>
        <Fill dim title={definition.name} className={styles.name}>
          {definition.name}
        </Fill>
        <Control definition={definition} extra={extra} onSet={onSet && ((value) => onSet(asStored, value))} />
        {fault && (
          <span role="img" aria-label={fault} title={fault} className={styles.fault}>
            <TriangleAlert aria-hidden />
          </span>
        )}
      </Row>
    );
  });
}
