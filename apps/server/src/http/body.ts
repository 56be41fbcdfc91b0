import { UserError } from '@touchline/model';

/** An integer beyond 2^53 stays as it was written, for `JSON.stringify` to write again. */
function keepExact(_key: string, value: unknown, context?: { source?: string }): unknown {
  const unsafe = typeof value === 'number' && !Number.isSafeInteger(value) && /^-?\d+$/.test(context?.source ?? '');
  return unsafe ? Reflect.get(JSON, 'rawJSON')(context?.source) : value;
}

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
    return bytes.length === 0 ? {} : JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes), keepExact);
  } catch (cause) {
    throw new UserError('invalid', `${subject} is not valid JSON in UTF-8`, { cause });
  }
}
