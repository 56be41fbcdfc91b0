import { Database, FileCog, FileInput, Link2, Plus, Trash2 } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { openDialog } from '../shell/dialogs.tsx';
import type { Workspace } from '../workspace/context.ts';
import { AddSamplesDialog } from './add-samples.tsx';
import { HeaderDialog } from './header-dialog.tsx';
import { ImportDialog } from './import-dialog.tsx';
import { RelinkDialog } from './relink-dialog.tsx';
import { removeSamples } from './removal.ts';
import { SampleDialog } from './sample-dialog.tsx';

const { inProject, inSample } = actionsIn('Dataset');

const manages = ({ project }: Workspace): boolean => project.can('manage');

export const addSamples: Action = inProject({
  title: 'Add samples',
  icon: Plus,
  when: manages,
  run: () => openDialog(<AddSamplesDialog />),
});

export const importFile: Action = inProject({
  title: 'Import a file into this project',
  icon: FileInput,
  when: manages,
  run: () => openDialog(<ImportDialog />),
});

export const sampleDetails: Action = inSample({
  title: 'Sample details: id, inputs, metadata, JSON',
  icon: FileCog,
  run: () => openDialog(<SampleDialog />),
});

export const removeSample: Action = inProject({
  title: 'Remove this sample',
  icon: Trash2,
  when: (workspace) => manages(workspace) && workspace.entry !== undefined,
  run: (workspace) => workspace.entry && removeSamples(workspace, [workspace.entry]),
});

export const datasetDetails: Action = inProject({
  title: 'Dataset details',
  icon: Database,
  run: () => openDialog(<HeaderDialog />),
});

export const relinkMedia: Action = inProject({
  title: 'Relink missing media',
  icon: Link2,
  when: manages,
  run: () => openDialog(<RelinkDialog />),
});

export const DATASET_ACTIONS = [addSamples, importFile, sampleDetails, removeSample, datasetDetails, relinkMedia];
