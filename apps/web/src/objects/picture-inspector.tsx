import { setAnnotated, setCoverage, setImageAttribute } from '@touchline/document';
import { type Coverage, defaultValues, extraOf, type FrameSpan, frameId, isCloud } from '@touchline/model';
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { AttributeFields } from '../attributes/attribute-fields.tsx';
import { CategoryFinder } from '../picture/category-finder.tsx';
import { pictureOf } from '../picture/state.ts';
import { openDialog } from '../shell/dialogs.tsx';
import { attempt, Button, Checkbox, Heading, IconButton, Row } from '../ui/index.ts';
import { useSample, useTaxonomy } from '../workspace/context.ts';
import styles from './objects.module.css';

const COVERAGE = { absent: 'Known to be absent', partial: 'Not all labelled' };

function CoverageList({ state }: { state: Coverage['state'] }): ReactNode {
  const [{ table, editor, editable }, { categories }] = [useSample(), useTaxonomy()];
  const listed = table.all('coverage').filter((one) => one.state === state);
  const add = (): void =>
    openDialog(
      <CategoryFinder title={COVERAGE[state]} onPick={(category) => setCoverage(editor, { state, category }, true)} />,
    );
  return (
    <Row className={styles.coverage}>
      <small>{COVERAGE[state]}</small>
      {listed.map((one) => {
        const { name } = categories.get(one.category);
        return (
          <span key={one.id} className={styles.chip}>
            {name}
            {editable && (
              <button
                type="button"
                aria-label={`${COVERAGE[state]}: take ${name} away`}
                onClick={() => attempt(() => setCoverage(editor, one, false))}
              >
                <X aria-hidden />
              </button>
            )}
          </span>
        );
      })}
      {editable && <IconButton small icon={Plus} label={`${COVERAGE[state]}: add a category`} onClick={add} />}
    </Row>
  );
}

/** With nothing selected: what is said of this picture, and of the sample's categories. */
export function PictureInspector({ frame }: { frame: FrameSpan }): ReactNode {
  const sample = useSample();
  const { table, editor, editable } = sample;
  const { imageAttributes } = useTaxonomy().categories;
  const record = table.live('frame', frameId(frame));
  const unset = defaultValues(imageAttributes).filter(([name]) => extraOf(record ?? {}, name) === undefined);
  const fillIn = (): void => {
    for (const [name, value] of unset) setImageAttribute(editor, frame, name, value);
  };
  // A frame that has a shape of its own is annotated, whatever its record says.
  const drawn = table.objects.on(frame).some(({ own }) => own);
  const { input } = pictureOf(sample);
  const title = isCloud(input) ? 'This cloud' : 'This picture';
  return (
    <section aria-label={title} className={styles.inspector}>
      <Row>
        <Heading>{title}</Heading>
        {editable && unset.length > 0 && <Button onClick={() => attempt(fillIn)}>Use the defaults</Button>}
        {input?.frames && (
          <Checkbox
            disabled={!editable || drawn}
            checked={drawn || (record?.annotated ?? false)}
            onChange={({ target }) => attempt(() => setAnnotated(editor, frame, target.checked))}
          >
            Annotated
          </Checkbox>
        )}
      </Row>
      <AttributeFields
        key={frame.at}
        definitions={imageAttributes}
        extra={record?.extra}
        others={{}}
        onSet={editable ? ({ name }, value) => setImageAttribute(editor, frame, name, value) : undefined}
      />
      <CoverageList state="absent" />
      <CoverageList state="partial" />
    </section>
  );
}
