import {
  addInput,
  clockOfTable,
  type Editor,
  INPUT_FIELDS,
  type InputField,
  makePrimary,
  removeInput,
  setInputField,
} from '@touchline/document';
import { displayJson, extraOf, type Input as InputRecord } from '@touchline/model';
import { ArrowUpToLine, Braces, FolderOpen, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { useRecords } from '../shell/watch.ts';
import {
  attempt,
  Button,
  count,
  Dialog,
  Field,
  Fill,
  Heading,
  Hint,
  IconButton,
  InlineField,
  Row,
} from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import styles from './dataset.module.css';
import { RecordFields } from './fields-editor.tsx';
import { FolderBrowser, type MediaFile, type Trail } from './folder-browser.tsx';

const TITLES: [InputField, string][] = [
  ['path', 'Path or URL'],
  ['type', 'Type'],
  ['fps', 'Frame rate'],
  ['start_ms', 'Start, ms'],
  ['end_ms', 'End, ms'],
  ['UTC_time_start', 'UTC start'],
];

function change(editor: Editor, input: InputRecord, field: InputField, text: string): void {
  const early = (): number => {
    const clock = clockOfTable(editor.table);
    return editor.table
      .everything()
      .filter((one) => !one.deleted && 'time' in one && one.time && clock.position(one.time) < 0).length;
  };
  const before = early();
  setInputField(editor, input, field, text);
  const more = early() - before;
  if (more > 0) toast.warning(`${count(more, 'annotation')} now before the start: kept, with a negative time`);
}

function FilePicker({ onPick, onClose }: { onPick: (path: string) => void; onClose: () => void }): ReactNode {
  const [trail, setTrail] = useState<Trail>([]);
  const pick = ({ path }: MediaFile): void => {
    attempt(() => onPick(path));
    onClose();
  };
  const pickable = (file: MediaFile): ReactNode => (
    <button type="button" onClick={() => pick(file)}>
      <Fill>{file.name}</Fill>
    </button>
  );
  return (
    <Dialog title="Choose a file" width={520} onClose={onClose}>
      <div className={styles.picker}>
        <FolderBrowser trail={trail} onTrail={setTrail} file={pickable} />
      </div>
    </Dialog>
  );
}

function InputCard({ input, index, editor }: { input: InputRecord; index: number; editor?: Editor }): ReactNode {
  const [picking, setPicking] = useState(false);
  const [more, setMore] = useState(false);
  const title = `Input ${index + 1}`;
  // A value that could not be read is shown as it came, to be mended.
  const textOf = (field: InputField): string =>
    String(input[INPUT_FIELDS[field]] ?? displayJson(extraOf(input, field) ?? '""'));
  return (
    <section className={styles.input} aria-label={title}>
      <Row>
        <Heading>{index === 0 ? `${title}, the primary` : title}</Heading>
        <IconButton small icon={Braces} label="Other keys" pressed={more} onClick={() => setMore(!more)} />
        {editor && (
          <>
            <IconButton small icon={FolderOpen} label="Choose a file" onClick={() => setPicking(true)} />
            <IconButton
              small
              icon={ArrowUpToLine}
              label="Make it the primary"
              disabled={index === 0}
              onClick={() => makePrimary(editor, input)}
            />
            <IconButton small icon={Trash2} label="Remove this input" onClick={() => removeInput(editor, input)} />
          </>
        )}
      </Row>
      <div className={styles.settings}>
        {TITLES.map(([field, label]) => (
          <Field key={field} label={label}>
            <InlineField
              label={label}
              readOnly={!editor}
              placeholder="–"
              value={textOf(field)}
              onCommit={(text) => editor && change(editor, input, field, text)}
            />
          </Field>
        ))}
      </div>
      {more && <RecordFields title="Other keys" record={input} editor={editor} />}
      {editor && picking && (
        <FilePicker onPick={(path) => setInputField(editor, input, 'path', path)} onClose={() => setPicking(false)} />
      )}
    </section>
  );
}

export function InputsEditor({ editor }: { editor?: Editor }): ReactNode {
  const inputs = useRecords(useSample().table, 'input');
  const [picking, setPicking] = useState(false);
  return (
    <>
      {inputs.map((input, index) => (
        <InputCard key={input.id} input={input} index={index} editor={editor} />
      ))}
      {inputs.length === 0 && <Hint>This sample has no inputs.</Hint>}
      {editor && (
        <Row>
          <InlineField
            label="Add an input"
            placeholder="Add an input by its path or URL"
            value=""
            onCommit={(path) => addInput(editor, path)}
          />
          <Button icon={Plus} onClick={() => setPicking(true)}>
            From a media folder
          </Button>
        </Row>
      )}
      {editor && picking && <FilePicker onPick={(path) => addInput(editor, path)} onClose={() => setPicking(false)} />}
    </>
  );
}
