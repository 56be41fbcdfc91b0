import { ROLES, type Role } from '@touchline/model';
import { capitalised } from '../ui/words.ts';

export const ROLE_SUMMARIES: Record<Role, string> = {
  viewer: 'A viewer watches and exports.',
  annotator: 'An annotator tags, edits and comments.',
  reviewer: 'A reviewer checks the work, and can edit and comment.',
  manager: 'A manager also changes the samples and labels, and manages the members.',
};

export const ROLE_OPTIONS = ROLES.map((role) => ({ value: role, label: capitalised(role) }));
