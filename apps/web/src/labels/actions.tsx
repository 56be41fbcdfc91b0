import { Plus, SkipForward, Tags } from 'lucide-react';
import { toast } from 'sonner';
import { type Action, actionsIn } from '../actions/action.ts';
import { openDialog } from '../shell/dialogs.tsx';
import { TaxonomyDialog } from '../taxonomy-editor/taxonomy-dialog.tsx';
import { AddLabelsDialog } from './add-labels.tsx';

const { inProject } = actionsIn('Labels');

export const addLabels: Action = inProject({
  title: 'Add labels',
  icon: Plus,
  when: ({ project }) => project.can('manage'),
  run: () => openDialog(<AddLabelsDialog />),
});

export const editTaxonomy: Action = inProject({
  title: 'Edit the taxonomy: names, keys, colours',
  icon: Tags,
  when: ({ project }) => project.can('manage'),
  run: () => openDialog(<TaxonomyDialog />),
});

export const nextUnlabelled: Action = inProject({
  title: 'Next unlabelled sample, on the Labels tab',
  icon: SkipForward,
  keys: ['Enter'],
  when: ({ project, entry }) => entry !== undefined && project.preferences.classifying === true,
  run: async ({ project, entry }) => {
    if (!entry) return;
    const { workingOn } = project.store.getState();
    const head = workingOn === undefined ? undefined : project.taxonomy.headName(workingOn);
    project.leave(entry);
    const next = await project.api.nextUnlabelled(project.name, entry, head).catch((error: unknown) => {
      project.leave(undefined);
      throw error;
    });
    if (next && next.key !== entry.key) return project.goTo(next.id);
    project.leave(undefined);
    toast.success(`Every other sample has a label${head === undefined ? '' : ` under ${head}`}`, { id: 'unlabelled' });
  },
});

export const LABEL_ACTIONS = [nextUnlabelled, addLabels, editTaxonomy];
