import { type Described, type Editor, setField } from '@touchline/document';
import { joinJsonObject, splitJsonObject } from '@touchline/formats';
import { displayJson, type Extra, extraOf, type JsonText, quote, UserError, withExtra } from '@touchline/model';
import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { attempt, Fill, Heading, Hint, IconButton, Input, Row, TextArea } from '../ui/index.ts';
import styles from './dataset.module.css';
import { typedValue } from './typed-value.ts';

/** Unlike `InlineField` it keeps line breaks, and keeps a long value that was refused so that it can be mended. */
function ValueField(props: { label: string; json: JsonText; onCommit?: (text: string) => void }): ReactNode {
  const { label, json, onCommit } = props;
  const [draft, setDraft] = useState<string>();
  const commit = (): void => {
    if (draft !== undefined && draft !== displayJson(json)) onCommit?.(draft);
    setDraft(undefined);
  };
  return (
    <TextArea
      aria-label={label}
      className={json.startsWith('"') ? undefined : styles.code}
      readOnly={!onCommit}
      spellCheck={false}
      value={draft ?? displayJson(json)}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={() => attempt(commit)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
        event.preventDefault();
        event.currentTarget.blur();
      }}
    />
  );
}

interface FieldsProps {
  title: string;
  entries: Extra;
  /** Absent for someone who may only read. */
  onSet?: (key: string, value: JsonText | undefined) => void;
}

function Fields({ title, entries, onSet }: FieldsProps): ReactNode {
  const add = (form: HTMLFormElement): void => {
    const data = new FormData(form);
    const key = String(data.get('key')).trim();
    if (key === '') throw new UserError('invalid', 'Type a key for the new value');
    if (extraOf({ extra: entries }, key) !== undefined)
      throw new UserError('conflict', `${quote(key)} is there already`);
    onSet?.(key, typedValue(key, String(data.get('value')), undefined));
    form.reset();
  };
  return (
    <section className={styles.fields} aria-label={title}>
      <Heading>{title}</Heading>
      {entries.map(([key, json]) => (
        <Row key={key}>
          <Fill title={key}>{key}</Fill>
          <ValueField label={key} json={json} onCommit={onSet && ((text) => onSet(key, typedValue(key, text, json)))} />
          {onSet && (
            <IconButton icon={Trash2} label={`Remove ${key}`} onClick={() => attempt(() => onSet(key, undefined))} />
          )}
        </Row>
      ))}
      {!onSet && entries.length === 0 && <Hint>None.</Hint>}
      {onSet && (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            attempt(() => add(event.currentTarget));
          }}
        >
          <Input name="key" aria-label="New key" placeholder="New key" />
          <Input name="value" aria-label="New value" placeholder="Text, a number or JSON" />
          <IconButton type="submit" icon={Plus} label="Add" />
        </form>
      )}
    </section>
  );
}

export interface RecordFieldsProps {
  title: string;
  record: Described;
  /** Absent for someone who may only read. */
  editor?: Editor;
}

/** A record's own keys, and those of its `metadata`. A value that is not edited keeps its exact text. */
export function RecordFields({ title, record, editor }: RecordFieldsProps): ReactNode {
  const metadata = record.kind === 'input' ? undefined : splitJsonObject(extraOf(record, 'metadata') ?? '{}');
  // An export works out the modalities from the inputs.
  const hidden = [metadata && 'metadata', record.kind === 'header' && 'modalities'];
  const own = (record.extra ?? []).filter(([key]) => !hidden.includes(key));
  const set: FieldsProps['onSet'] = editor && ((key, value) => setField(editor, record, key, value));
  const setInMetadata: FieldsProps['onSet'] =
    set && ((key, value) => set('metadata', joinJsonObject(withExtra(metadata, key, value))));
  const ownFields = <Fields title={title} entries={own} onSet={set} />;
  return (
    <>
      {record.kind === 'header' && ownFields}
      {metadata && <Fields title="Metadata" entries={metadata} onSet={setInMetadata} />}
      {record.kind !== 'header' && ownFields}
    </>
  );
}
