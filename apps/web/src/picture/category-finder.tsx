import { addCategory } from '@touchline/document';
import { Plus } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { Swatch } from '../marks/swatch.tsx';
import { closeDialog } from '../shell/dialogs.tsx';
import { fold, Picker, type PickerItem } from '../ui/index.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import { categoryKeys } from './category-keys.ts';

export interface CategoryFinderProps {
  title: string;
  onPick: (category: number) => void;
}

/** Finds a category by its name or a synonym. Those that the sample already has come first. */
export function CategoryFinder({ title, onPick }: CategoryFinderProps): ReactNode {
  const { project, sample } = useWorkspace();
  const { categories } = useTaxonomy();
  const items = useMemo(() => {
    const used = new Set(sample?.table.objects.tracks.map(({ category }) => category));
    return categories.records
      .toSorted((a, b) => Number(used.has(b.number)) - Number(used.has(a.number)))
      .map(({ id, number }): PickerItem => {
        const { name, synonyms, color } = categories.get(number);
        const detail = synonyms.filter((synonym) => synonym !== name).join(', ');
        const chord = categoryKeys(categories).find((keyed) => keyed.number === number)?.key;
        return { id, name, detail, chord, icon: <Swatch range color={color} />, pick: () => onPick(number) };
      });
  }, [categories, sample, onPick]);
  const offerNew = (name: string): PickerItem | undefined => {
    if (!project.can('manage') || items.some((item) => fold(item.name) === fold(name))) return undefined;
    const pick = (): void => onPick(addCategory(project.document.editor, categories, name));
    return { id: 'new', name: `Add the category “${name}”`, icon: <Plus aria-hidden />, pick };
  };
  const empty = project.can('manage') ? 'Type the name of a new category.' : 'No such category. A manager can add it.';
  return <Picker title={title} items={items} typed={offerNew} empty={empty} onClose={closeDialog} />;
}
