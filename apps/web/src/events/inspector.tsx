import { setAttribute } from '@touchline/document';
import { displayJson, type Event, extraOf, type JsonText, UserError } from '@touchline/model';
import { ChevronDown, ListPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton, ActionIcon } from '../actions/controls.tsx';
import { AttributeFields } from '../attributes/attribute-fields.tsx';
import { addComment } from '../comments/actions.ts';
import { deleteSelection } from '../marks/actions.ts';
import { colorOf, nameOf } from '../marks/describe.ts';
import { Flaws } from '../marks/flaws.tsx';
import { Swatch } from '../marks/swatch.tsx';
import { TimeField } from '../marks/time-field.tsx';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import { useRecords } from '../shell/watch.ts';
import {
  attempt,
  count,
  Dialog,
  Fill,
  Form,
  IconButton,
  InlineField,
  Menu,
  MenuItem,
  Row,
  TextField,
} from '../ui/index.ts';
import { ReviewButtons } from '../workflow/review-sign.tsx';
import { useSample, useSampleValue, useTaxonomy } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { relabelSelection, selectedEvents } from './actions.tsx';
import { attributeValue, knownAttributes } from './attributes.ts';
import styles from './events.module.css';

/** The attributes on offer are those of this many of the newest events, and of the selected ones. */
const LOOKED_AT = 2000;

function askForAttribute(sample: OpenSample, events: readonly Event[]): void {
  const add = (field: (name: string) => string): void => {
    if (field('value') === '') throw new UserError('invalid', 'Give the attribute a value');
    setAttribute(sample.editor, events, field('key').trim(), JSON.stringify(field('value')));
    closeDialog();
  };
  openDialog(
    <Dialog title={`Add an attribute to ${count(events.length, 'event')}`} width={360} onClose={closeDialog}>
      <Form action="Add" onSubmit={add}>
        <TextField autoFocus label="Name" name="key" placeholder="team" />
        <TextField label="Value" name="value" placeholder="home" />
      </Form>
    </Dialog>,
  );
}

function Attribute({ name, values, events }: { name: string; values: JsonText[]; events: Event[] }): ReactNode {
  const { editor, editable } = useSample();
  const held = new Set(events.map((event) => extraOf(event, name)));
  const [value] = held.size === 1 ? held : [];
  const set = (json: JsonText | undefined): void => setAttribute(editor, events, name, json);
  return (
    <Row>
      <Fill dim className={styles.key} title={name}>
        {name}
      </Fill>
      <InlineField
        key={events.at(-1)?.id}
        label={name}
        value={value === undefined ? '' : displayJson(value)}
        placeholder={held.size > 1 ? 'several values' : 'not set'}
        readOnly={!editable}
        onCommit={(text) => set(attributeValue(text, value ?? values[0]))}
      />
      {editable && (
        <Menu align="end" trigger={<IconButton small icon={ChevronDown} label={`Choose ${name}`} />}>
          {values.map((json) => (
            <MenuItem key={json} checked={json === value} onSelect={() => attempt(() => set(json))}>
              {displayJson(json)}
            </MenuItem>
          ))}
          <MenuItem checked={held.size === 1 && value === undefined} onSelect={() => attempt(() => set(undefined))}>
            Not set
          </MenuItem>
        </Menu>
      )}
    </Row>
  );
}

/** The selected events, with every field that can be edited. */
export function Inspector(): ReactNode {
  const sample = useSample();
  const taxonomy = useTaxonomy();
  const all = useRecords(sample.table, 'event');
  useSampleValue(({ state }) => state.selection);
  const events = selectedEvents(sample);
  const lone = events.length === 1 ? events[0] : undefined;
  if (events.length === 0) return null;
  const defined = taxonomy.categories.eventAttributes;
  const known = knownAttributes([...all.slice(-LOOKED_AT), ...events.slice(0, LOOKED_AT)]);
  return (
    <section aria-label="Selection" className={styles.inspector}>
      <Row>
        <ActionButton action={relabelSelection} icon={undefined} variant="ghost" className={styles.label}>
          {lone && <Swatch color={colorOf(lone, taxonomy)} />}
          <Fill>{lone ? nameOf(lone, taxonomy) : `${count(events.length, 'event')} selected`}</Fill>
        </ActionButton>
        {/* Keyed, so that a half-typed value is never committed to the next selection. */}
        {lone && <TimeField key={`start ${lone.id}`} record={lone} edge="start" />}
        {lone && <TimeField key={`end ${lone.id}`} record={lone} edge="end" />}
        {sample.editable && (
          <>
            <IconButton
              small
              icon={ListPlus}
              label="Add an attribute"
              onClick={() => askForAttribute(sample, events)}
            />
            <ActionIcon small action={deleteSelection} />
          </>
        )}
        {sample.project.can('comment') && <ActionIcon small action={addComment} />}
        <ReviewButtons />
      </Row>
      {lone && <Flaws record={lone} />}
      <AttributeFields
        key={events.at(-1)?.id}
        definitions={defined}
        extra={events[0]?.extra?.filter(([name, json]) => events.every((event) => extraOf(event, name) === json))}
        onSet={sample.editable ? ({ name }, value) => setAttribute(sample.editor, events, name, value) : undefined}
      />
      {[...known]
        .filter(([name]) => !defined.some((one) => one.name === name || one.storedAs === name))
        .map(([name, values]) => (
          <Attribute key={name} name={name} values={[...values]} events={events} />
        ))}
    </section>
  );
}
