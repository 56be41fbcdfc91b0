import type { LabelId } from '@touchline/model';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Swatch } from '../marks/swatch.tsx';
import { closeDialog } from '../shell/dialogs.tsx';
import { Keys, Picker, type PickerItem } from '../ui/index.ts';
import { useSample, useTaxonomy } from '../workspace/context.ts';
import { FIRST_HEAD } from './add-labels.tsx';
import { addLabelFor } from './new-labels.ts';

export interface LabelFinderProps {
  title: string;
  /** Offers Shift+Enter, to start a range. */
  ranges?: boolean;
  onPick: (label: LabelId, range: boolean) => void;
}

export function LabelFinder({ title, ranges, onPick }: LabelFinderProps): ReactNode {
  const sample = useSample();
  const { project } = sample;
  const { labels, heads } = useTaxonomy();
  const items = labels.map(({ id, name, headName, color, key }) => ({
    id,
    name,
    detail: headName,
    icon: <Swatch color={color} />,
    chord: key,
    pick: (range: boolean) => onPick(id, range),
  }));
  const head = heads[0]?.name ?? FIRST_HEAD;
  const offerNew = (name: string): PickerItem | undefined => {
    if (!project.can('manage') || labels.some((label) => label.name.toLowerCase() === name.toLowerCase()))
      return undefined;
    const pick = (range: boolean): void => onPick(addLabelFor(sample, head, name), range);
    return { id: 'new', name: `Add the label “${name}”`, detail: head, icon: <Plus aria-hidden />, pick };
  };
  const footer = ranges && (
    <>
      <Keys chord="Enter" /> tags it, <Keys chord="Shift+Enter" /> starts a range
    </>
  );
  const empty = project.can('manage') ? 'Type the name of a new label.' : 'No such label. A manager can add it.';
  return <Picker title={title} items={items} typed={offerNew} empty={empty} footer={footer} onClose={closeDialog} />;
}
