import { Target } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { scoreAddress } from './address.ts';

export const openScore: Action = actionsIn('Workspace').inProject({
  title: 'Score predictions',
  icon: Target,
  run: ({ project }) => location.assign(scoreAddress(project.name)),
});
