import { parseExactly } from '@touchline/datasets';
import { UserError } from '@touchline/model';

/** `subject` is what messages call the body. */
export async function readBody({ body }: Request | Response, subject: string, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body ?? []) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw new UserError('limit', `${subject} is over the limit of ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** No bytes at all are an empty object. */
export function parseBody(bytes: Uint8Array, subject: string): unknown {
  try {
    return bytes.length === 0 ? {} : parseExactly(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (cause) {
    throw new UserError('invalid', `${subject} is not valid JSON in UTF-8`, { cause });
  }
}
