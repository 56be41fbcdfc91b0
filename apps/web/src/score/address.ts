import { queryString } from '@touchline/client';
import { own } from '../shell/base-path.ts';

export function scoreAddress(project: string): string {
  return own(`/score/${queryString({ project })}`);
}
