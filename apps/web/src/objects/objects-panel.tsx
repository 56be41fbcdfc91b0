import { Shapes } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ActionButton, ActionIcon } from '../actions/controls.tsx';
import { pictureOf } from '../picture/state.ts';
import { Bar, Checkbox, Notice, SearchField } from '../ui/index.ts';
import { useSample, useTaxonomy } from '../workspace/context.ts';
import { editCategories } from './actions.tsx';
import { tracksMatching } from './navigation.ts';
import { LinkFields, ObjectInspector } from './object-inspector.tsx';
import { ObjectList } from './object-list.tsx';
import styles from './objects.module.css';
import { PictureInspector } from './picture-inspector.tsx';
import { useFrame } from './use-frame.ts';

function Empty(): ReactNode {
  const { project, table } = useSample();
  const { categories } = useTaxonomy();
  if (table.objects.tracks.length > 0) return <Notice icon={Shapes} title="No object matches" />;
  if (categories.records.length > 0)
    return (
      <Notice icon={Shapes} title="No objects yet">
        Choose a tool above the picture, and draw.
      </Notice>
    );
  const manages = project.can('manage');
  return (
    <Notice
      icon={Shapes}
      title="No categories yet"
      action={
        manages && (
          <ActionButton action={editCategories} variant="primary">
            Add categories
          </ActionButton>
        )
      }
    >
      Each object is of a category, such as Player or Ball.{!manages && ' Ask a manager to add some.'}
    </Notice>
  );
}

export function ObjectsPanel(): ReactNode {
  const [sample, frame] = [useSample(), useFrame()];
  const { table, state, project } = sample;
  const [search, setSearch] = useState('');
  const [onlyHere, setOnlyHere] = useState(false);
  const tracks = tracksMatching(sample, search).filter((track) => !onlyHere || table.objects.sighting(track, frame));
  const selected = pictureOf(sample).selectedTracks();
  const link = table.live('link', [...state.selection].at(-1) ?? '');
  return (
    <>
      <Bar>
        <SearchField label="Find an object" value={search} onChange={setSearch} />
        <Checkbox className={styles.here} checked={onlyHere} onChange={({ target }) => setOnlyHere(target.checked)}>
          On this frame
        </Checkbox>
        {project.can('manage') && <ActionIcon small action={editCategories} />}
      </Bar>
      {tracks.length > 0 ? <ObjectList tracks={tracks} frame={frame} /> : <Empty />}
      {selected.length > 0 && <ObjectInspector tracks={selected} frame={frame} />}
      {selected.length === 0 &&
        (link ? (
          <div className={styles.inspector}>
            <LinkFields link={link} />
          </div>
        ) : (
          <PictureInspector frame={frame} />
        ))}
    </>
  );
}
