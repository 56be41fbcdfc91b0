import { addCategory, removeAnnotations, setExtra, setObjectAttribute } from '@touchline/document';
import {
  attributesOf,
  definitionsOn,
  type FrameSpan,
  isKeyframe,
  isPrediction,
  type Link,
  nameOfRecord,
  nameOfTrack,
  shapeFlaw,
  type Track,
} from '@touchline/model';
import { Ellipsis, Link as LinkIcon, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton, ActionIcon, ActionItem } from '../actions/controls.tsx';
import { AttributeFields } from '../attributes/attribute-fields.tsx';
import { addComment } from '../comments/actions.ts';
import { deleteSelection } from '../marks/actions.ts';
import { Swatch } from '../marks/swatch.tsx';
import { pictureOf } from '../picture/state.ts';
import { Verdict } from '../predictions/verdict.tsx';
import { boxFromCuboid } from '../space/actions.ts';
import { SolidFields } from '../space/solid-fields.tsx';
import { hasCloud, inSpace } from '../space/state.ts';
import { attempt, Button, Callout, count, Fill, IconButton, Menu, Row } from '../ui/index.ts';
import { ReviewButtons } from '../workflow/review-sign.tsx';
import { useSample, useTaxonomy } from '../workspace/context.ts';
import * as act from './actions.tsx';
import styles from './objects.module.css';

export function LinkFields({ link }: { link: Link }): ReactNode {
  const [{ table, editor, editable, playback }, taxonomy] = [useSample(), useTaxonomy()];
  const name = nameOfRecord(link, { taxonomy, clock: playback.clock, find: (id) => table.get(id) }).replace(
    /^the link from /,
    '',
  );
  const { linkAttributes } = taxonomy.categories.get(table.live('track', link.from ?? '')?.category);
  return (
    <section aria-label={`Link from ${name}`} className={styles.link}>
      <Row>
        <LinkIcon aria-hidden />
        <Fill title={name}>{name}</Fill>
        {editable && (
          <IconButton
            small
            icon={Trash2}
            label="Delete the link"
            onClick={() => attempt(() => removeAnnotations(editor, [link.id]))}
          />
        )}
      </Row>
      <AttributeFields
        definitions={linkAttributes}
        extra={link.extra}
        others={{}}
        onSet={
          editable ? ({ name: key }, value) => editor.apply(`Set ${key}`, [setExtra(link, key, value)]) : undefined
        }
      />
    </section>
  );
}

function TrackFields({ track, frame }: { track: Track; frame: FrameSpan }): ReactNode {
  const sample = useSample();
  const { table, editor, editable, project } = sample;
  const { categories } = useTaxonomy();
  const category = categories.get(track.category);
  const seen = table.objects.sighting(track, frame);
  const flaws = new Set(seen?.key.shapes.flatMap((shape) => shapeFlaw(shape, pictureOf(sample).input) ?? []));
  const stands = (end: string | undefined): boolean => end === undefined || table.live('track', end) !== undefined;
  const links = table
    .all('link')
    .filter(({ from, to }) => (from === track.id || to === track.id) && stands(from) && stands(to));
  const list = (): unknown => addCategory(project.document.editor, categories, category.name, track.category);
  return (
    <>
      {!category.listed && track.category !== undefined && (
        <Callout tone="warn">
          The project has no category {category.exported}.{' '}
          {project.can('manage') && <Button onClick={() => attempt(list)}>Add it</Button>}
        </Callout>
      )}
      {Array.from(flaws, (flaw) => (
        <Callout key={flaw} tone="warn">
          {flaw}. It is kept as it came.
        </Callout>
      ))}
      {seen && inSpace(sample) && <SolidFields seen={seen} />}
      <AttributeFields
        key={`${track.id} ${frame.input} ${frame.at}`}
        definitions={definitionsOn(category.attributes, pictureOf(sample).input).filter(
          ({ is_track_level }) => seen || is_track_level,
        )}
        extra={seen ? attributesOf(seen) : track.extra}
        others={{ ofTrack: track.extra }}
        onSet={
          editable ? (definition, value) => setObjectAttribute(editor, track.id, frame, definition, value) : undefined
        }
      />
      {links.map((link) => (
        <LinkFields key={link.id} link={link} />
      ))}
    </>
  );
}

/** The selected objects, with what can be done to them on this frame. */
export function ObjectInspector({ tracks, frame }: { tracks: readonly Track[]; frame: FrameSpan }): ReactNode {
  const [sample, taxonomy] = [useSample(), useTaxonomy()];
  const lone = tracks.length === 1 ? tracks[0] : undefined;
  const seen = lone && sample.table.objects.sighting(lone, frame);
  const predicted = seen?.key.shapes.find(isPrediction);
  const moves = pictureOf(sample).row.previous ?? pictureOf(sample).row.next;
  return (
    <section aria-label="Selection" className={styles.inspector}>
      <Row>
        <ActionButton action={act.changeCategory} icon={undefined} variant="ghost" className={styles.title}>
          {lone && <Swatch color={taxonomy.categories.get(lone.category).color} />}
          <Fill>{lone ? nameOfTrack(lone, { taxonomy }) : `${count(tracks.length, 'object')} selected`}</Fill>
        </ActionButton>
        {lone && sample.editable && hasCloud(sample) && !inSpace(sample) && <ActionIcon small action={boxFromCuboid} />}
        {predicted && <Verdict record={predicted} />}
        {tracks.length === 2 && sample.editable && <ActionIcon small action={act.link} />}
        {tracks.length === 2 && sample.editable && <ActionIcon small action={act.merge} />}
        {sample.project.can('comment') && <ActionIcon small action={addComment} />}
        <ReviewButtons />
        {sample.editable && <ActionIcon small action={deleteSelection} />}
      </Row>
      {moves && (
        <Row>
          <ActionIcon small action={act.previousKeyframe} />
          <ActionIcon small action={act.toggleKeyframe} pressed={seen && isKeyframe(seen)} />
          <ActionIcon small action={act.nextKeyframe} />
          <ActionIcon small action={act.toggleEnd} pressed={seen && act.endsHere(seen)} />
          <Fill dim>
            {lone &&
              (!seen
                ? 'Not on this frame'
                : act.endsHere(seen)
                  ? 'Last seen here'
                  : isKeyframe(seen)
                    ? 'Keyframe'
                    : seen.own
                      ? 'Between keyframes, as imported'
                      : 'Interpolated')}
          </Fill>
          <Menu align="end" trigger={<IconButton small icon={Ellipsis} label="More for the track" />}>
            {[act.takeOffFrame, act.split, act.reinterpolate].map((action) => (
              <ActionItem key={action.title} action={action} />
            ))}
          </Menu>
        </Row>
      )}
      {lone && <TrackFields track={lone} frame={frame} />}
    </section>
  );
}
