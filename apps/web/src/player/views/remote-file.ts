import type { MediaFile } from '@touchline/media';

const BLOCK = 1024 * 1024;

/** Reads a URL by range, a block at a time. Undefined if its host will not let this page do so. */
export async function remoteFile(url: string, signal: AbortSignal): Promise<MediaFile | undefined> {
  // A host that does not allow this site fails in just the way that a dead one does.
  const head = await fetch(url, { headers: { range: 'bytes=0-' }, signal }).catch(() => undefined);
  await head?.body?.cancel();
  // Content-Range is hidden from other sites unless the host exposes it; the length of "all of it" is not.
  const size = Number(head?.headers.get('content-length'));
  if (head?.status !== 206 || !size) return undefined;
  let held = { start: 0, bytes: new Uint8Array() };
  return {
    size,
    read: async (start, end) => {
      let block = held;
      if (start < block.start || end > block.start + block.bytes.length) {
        const range = `bytes=${start}-${Math.min(Math.max(end, start + BLOCK), size) - 1}`;
        const response = await fetch(url, { headers: { range }, signal });
        if (response.status !== 206) throw new Error(`its host answered ${response.status}`);
        block = { start, bytes: new Uint8Array(await response.arrayBuffer()) };
        held = block;
      }
      return block.bytes.subarray(start - block.start, end - block.start);
    },
  };
}
