import { createHash } from 'node:crypto';
import { type FileHandle, open } from 'node:fs/promises';
import { basename, isAbsolute, relative, sep } from 'node:path';
import { quote, UserError } from '@touchline/model';
import type * as z from 'zod';
import type { FoundFile } from '../media/locate.ts';
import type { Line } from './line.ts';
import { type Asset, ask, type Capabilities, Completed, Upload } from './protocol.ts';

const USUAL_PART_BYTES = 8 * 1024 * 1024;

export interface Transfer {
  line: Line;
  capabilities: Capabilities;
  signal: AbortSignal;
  onSent(bytes: number): Promise<void>;
}

/** The file as the service can read it in place, if it is in a root that the operator and the service both name. */
export function sharedAsset({ line, capabilities }: Transfer, file: FoundFile): Asset | undefined {
  for (const { id, folder } of line.settings.roots) {
    const way = relative(folder, file.real);
    const steps = way.split(sep);
    if (isAbsolute(way) || steps[0] === '..' || !capabilities.shared_roots?.some((root) => root.id === id)) continue;
    return { kind: 'shared', uri: `shared://${id}/${steps.map(encodeURIComponent).join('/')}` };
  }
  return undefined;
}

function placeOfPart(
  line: Line,
  upload: z.infer<typeof Upload>,
  number: number,
): { to: string | URL; headers: Record<string, string> } {
  const part = upload.parts?.find((one) => one.number === number);
  const id = encodeURIComponent(upload.id);
  const given =
    part?.url ??
    upload.part_url_template
      ?.replace(/\{(part_number|number|part|n)\}/g, String(number))
      .replace(/\{(upload_)?id\}/g, id);
  return { to: given ? line.resolve(given) : `/uploads/${id}/parts/${number}`, headers: part?.headers ?? {} };
}

async function readPart(
  handle: FileHandle,
  name: string,
  start: number,
  length: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(length);
  for (let filled = 0; filled < length; ) {
    const { bytesRead } = await handle.read(bytes, filled, length - filled, start + filled);
    if (bytesRead === 0)
      throw new UserError('conflict', `${quote(name)} changed while it was sent; run the model again`);
    filled += bytesRead;
  }
  return bytes;
}

/** Sends a file in parts, one in memory at a time. */
export async function uploadAsset({ line, capabilities, signal, onSent }: Transfer, file: FoundFile): Promise<Asset> {
  await using handle = await open(file.real);
  const [filename, { mtimeNs }] = [basename(file.path), await handle.stat({ bigint: true })];
  const about = `{"filename":${JSON.stringify(filename)},"size":${file.size},"mtime_ns":${mtimeNs}}`;
  const upload = await ask(line, Upload, { method: 'POST', to: '/uploads', body: about, signal });
  const size = upload.part_size ?? capabilities.multipart_part_size ?? USUAL_PART_BYTES;
  const parts: { number: number; etag: string; sha256: string }[] = [];
  for (let start = 0; start < file.size; start += size) {
    const number = parts.length + 1;
    const { to, headers } = placeOfPart(line, upload, number);
    const body = await readPart(handle, filename, start, Math.min(size, file.size - start));
    const sha256 = createHash('sha256').update(body).digest('hex');
    const answer = await line.send({
      method: 'PUT',
      to,
      headers: { ...headers, 'x-content-sha256': sha256 },
      body,
      signal,
    });
    parts.push({ number, etag: answer.headers.get('etag') ?? '', sha256 });
    await onSent(body.length);
  }
  const to = `/uploads/${encodeURIComponent(upload.id)}/complete`;
  const { asset_id } = await ask(line, Completed, { method: 'POST', to, body: JSON.stringify({ parts }), signal });
  return { kind: 'upload', id: asset_id };
}
