import { describeCaption } from '@touchline/document';
import { type Caption, type DenseCaption, isBlankDraft } from '@touchline/model';
import type { ReactNode } from 'react';
import { ActionButton, ActionIcon } from '../actions/controls.tsx';
import { TimeField } from '../marks/time-field.tsx';
import { SharedText } from '../prose/shared-text.tsx';
import { prefer, usePreferences } from '../shell/preferences.ts';
import { useRecords } from '../shell/watch.ts';
import { Card } from '../side/card.tsx';
import { CardList, type ListItem, section } from '../side/card-list.tsx';
import { TimedHead, useInTimeOrder } from '../side/timed.tsx';
import { Hint, InlineField } from '../ui/index.ts';
import { useSample, useWorkspace } from '../workspace/context.ts';
import { captionMoment, captionSample, toggleOverlay } from './actions.ts';
import styles from './captions.module.css';

function CaptionCard({ caption }: { caption: Caption | DenseCaption }): ReactNode {
  const workspace = useWorkspace();
  const { editor, editable } = useSample();
  const setLanguage = (lang: string): void => {
    describeCaption(editor, caption, 'lang', lang);
    if (lang.trim() !== '') prefer({ captionLanguage: lang.trim() });
  };
  const language = (
    <InlineField
      label="Language"
      placeholder="lang"
      className={styles.language}
      value={caption.lang ?? ''}
      readOnly={!editable}
      onCommit={setLanguage}
    />
  );
  const variant = (
    <InlineField
      label="Variant"
      placeholder="no variant"
      className={styles.variant}
      value={caption.variant ?? ''}
      readOnly={!editable}
      onCommit={(text) => describeCaption(editor, caption, 'variant', text)}
    />
  );
  const head =
    caption.kind === 'caption' ? (
      <>
        {language}
        {variant}
      </>
    ) : (
      <>
        <TimedHead record={caption} />
        <TimeField record={caption} edge="end" />
        {language}
        {caption.variant !== undefined && variant}
      </>
    );
  return (
    <Card record={caption} noun={caption.kind === 'dense' ? 'timed caption' : 'caption'} head={head}>
      <SharedText record={caption} label="Caption" onNext={editable ? () => captionMoment.run(workspace) : undefined} />
      {isBlankDraft(caption) && <Hint>A caption is exported once it has text.</Hint>}
    </Card>
  );
}

function itemOf(caption: Caption | DenseCaption): ListItem {
  return { id: caption.id, render: () => <CaptionCard caption={caption} /> };
}

export function CaptionsPanel(): ReactNode {
  const { table, marks, editable } = useSample();
  const timed = useInTimeOrder(useRecords(table, 'dense'));
  const whole = useRecords(table, 'caption').filter((caption) => marks.passes(caption));
  const overlaid = usePreferences((preferences) => preferences.captionsOverVideo);
  const items = [
    ...section(
      'The whole sample',
      editable && (
        <ActionButton variant="ghost" action={captionSample} aria-label={captionSample.title}>
          Add
        </ActionButton>
      ),
      whole.map(itemOf),
      'No caption yet. A sample can have one for each language and variant.',
    ),
    ...section(
      'Moments and segments',
      <>
        <ActionIcon small action={toggleOverlay} pressed={overlaid} />
        {editable && (
          <ActionButton variant="ghost" action={captionMoment} aria-label={captionMoment.title}>
            Add
          </ActionButton>
        )}
      </>,
      timed.map(itemOf),
      'None yet. A timed caption shows over the video; give it an end to make it a segment.',
    ),
  ];
  return <CardList items={items} />;
}
