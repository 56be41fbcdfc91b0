import { queryString } from '@touchline/client';

export function scoreAddress(project: string): string {
  return `/score/${queryString({ project })}`;
}
