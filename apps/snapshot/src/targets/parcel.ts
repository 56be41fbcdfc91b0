import { messageOf } from '@touchline/model';
import type { ProjectRow, SnapshotRow } from '@touchline/store';

/** A snapshot on its way. */
export interface Parcel {
  project: ProjectRow;
  snapshot: SnapshotRow;
  /** Of its file. */
  path: string;
  manifest: object;
  manifestText: string;
}

/** The names that the snapshot's file gets at a target. Its manifest follows them, and so says that they are there. */
export function fileNames({ snapshot: { id, oneOff } }: Parcel): string[] {
  return oneOff ? [`${id}.json`] : [`${id}.json`, 'latest.json'];
}

/** Follows no redirect, since only the operator chooses where requests go. Its errors are shown to managers, and hold no address. */
export async function request(url: string, init: RequestInit, patienceMs: number): Promise<void> {
  const response = await fetch(url, { ...init, redirect: 'manual', signal: AbortSignal.timeout(patienceMs) }).catch(
    (cause: Error) => {
      if (cause.name === 'TimeoutError')
        throw new Error(`it did not answer in ${Math.round(patienceMs / 1000)} s`, { cause });
      const code = cause.cause instanceof Object && 'code' in cause.cause ? cause.cause.code : messageOf(cause);
      throw new Error(`it cannot be reached (${code})`, { cause });
    },
  );
  const reader = response.body?.getReader();
  const start = response.ok ? undefined : (await reader?.read())?.value;
  await reader?.cancel();
  if (response.ok) return;
  const code = /<Code>(\w{1,60})<\/Code>/.exec(new TextDecoder().decode(start))?.[1];
  throw new Error(`it answered ${response.status}${code ? ` (${code})` : ''}`);
}
