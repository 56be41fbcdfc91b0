import { Plus, SkipForward, Tags } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { openDialog } from '../shell/dialogs.tsx';
import { TaxonomyDialog } from '../taxonomy-editor/taxonomy-dialog.tsx';
import { AddLabelsDialog } from './add-labels.tsx';
import { isClassifying } from './key-mode.ts';
import { openNextUnlabelled } from './next-unlabelled.ts';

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
  when: ({ project, entry }) => entry !== undefined && isClassifying(project.preferences),
  run: openNextUnlabelled,
});

export const LABEL_ACTIONS = [nextUnlabelled, addLabels, editTaxonomy];
