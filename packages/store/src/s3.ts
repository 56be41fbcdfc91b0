import { hash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UserError } from '@touchline/model';
import { AwsV4Signer } from 'aws4fetch';

/** These credentials are the only ones that are ever used. */
export interface StorageSettings {
  /** `https://HOST/BUCKET`, with a prefix after it if wanted. */
  url: string;
  region: string;
  keyId: string;
  secret: string;
}

export interface StoredObject {
  key: string;
  bytes: number;
  modified: number;
}

interface Asking {
  query?: Record<string, string>;
  headers?: Record<string, string>;
  body?: Uint8Array<ArrayBuffer> | string;
}

const PART_BYTES = 16 * 1024 * 1024;
const MOST_PARTS = 10_000;
const PAUSES_MS = [200, 1000];
/** Half a minute for an answer to begin, and time for what is sent at 100 kB a second. */
const patienceFor = (bytes: number): number => 30_000 + Math.round(bytes / 100);

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const encodeKey = (key: string): string => key.split('/').map(encodeURIComponent).join('/');

function elements(xml: string, name: string): string[] {
  return Array.from(xml.matchAll(new RegExp(`<${name}>(.*?)</${name}>`, 'gs')), ([, content = '']) => content);
}

function textOf(xml: string, name: string): string | undefined {
  return elements(xml, name)[0]?.replace(/&(\w+);/g, (whole, entity) => ENTITIES[entity] ?? whole);
}

/** Its message names no address, since people other than the operator see it. */
function failure(why: string): UserError {
  return new UserError('unavailable', `The file storage ${why}; try again, or ask the operator`);
}

/** The few calls of the S3 protocol that Touchline makes, in path style. It follows no redirect. */
export class S3 {
  readonly #settings: StorageSettings;
  readonly #origin: string;
  readonly #bucket: string;
  readonly #prefix: string;

  constructor(settings: StorageSettings) {
    const url = URL.parse(settings.url);
    const [bucket, ...prefix] = url?.pathname.split('/').filter(Boolean) ?? [];
    const plain = url && url.href === url.origin + url.pathname && /^[\w./-]*$/.test(url.pathname);
    if (!plain || !/^https?:$/.test(url.protocol) || bucket === undefined) {
      const shape = 'such as https://s3.eu-west-1.amazonaws.com/BUCKET/PREFIX, with no password in it';
      throw new UserError('invalid', `--storage: give an address ${shape}`);
    }
    this.#settings = settings;
    this.#origin = url.origin;
    this.#bucket = bucket;
    this.#prefix = prefix.map((step) => `${step}/`).join('');
  }

  /** Proves that the credentials open the bucket, and makes it if there is none. */
  async prepare(): Promise<void> {
    const look = (): Promise<string | undefined> =>
      this.#text('GET', undefined, { query: { 'list-type': '2', 'max-keys': '1', prefix: this.#prefix } });
    if ((await look()) !== undefined) return;
    const { region } = this.#settings;
    const where = `<CreateBucketConfiguration><LocationConstraint>${region}</LocationConstraint></CreateBucketConfiguration>`;
    await this.#text('PUT', undefined, { body: region === 'us-east-1' ? '' : where }).catch(async (error: unknown) => {
      // Another server may have made it meanwhile.
      if ((await look()) === undefined) throw error;
    });
  }

  async head(key: string): Promise<StoredObject | undefined> {
    const headers = (await this.#ask('HEAD', key))?.headers;
    const [bytes, modified] = [headers?.get('content-length'), headers?.get('last-modified')];
    return headers && { key, bytes: Number(bytes), modified: Date.parse(modified ?? '') || 0 };
  }

  async get(key: string): Promise<{ body: AsyncIterable<Uint8Array>; modified: number } | undefined> {
    const response = await this.#ask('GET', key);
    if (!response) return undefined;
    async function* body(): AsyncGenerator<Uint8Array> {
      try {
        yield* response?.body ?? [];
      } catch (cause) {
        throw failure(`broke off a file (${messageOf(cause)})`);
      }
    }
    return { body: body(), modified: Date.parse(response.headers.get('last-modified') ?? '') || 0 };
  }

  /** The storage checks every part against its signed hash, and shows the object only when it is whole. */
  async put(key: string, path: string): Promise<void> {
    await using file = await open(path);
    const { size } = await file.stat();
    const partBytes = Math.max(PART_BYTES, Math.ceil(size / MOST_PARTS));
    const partAt = async (start: number): Promise<Uint8Array<ArrayBuffer>> => {
      const bytes = new Uint8Array(Math.min(partBytes, size - start));
      const { bytesRead } = await file.read(bytes, 0, bytes.length, start);
      if (bytesRead < bytes.length) throw new Error(`${path} became shorter while it was being stored`);
      return bytes;
    };
    if (size <= partBytes) return this.putBytes(key, await partAt(0));
    const uploadId = textOf(await this.#change('POST', key, { query: { uploads: '' } }), 'UploadId') ?? '';
    try {
      const parts: string[] = [];
      for (let start = 0; start < size; start += partBytes) {
        const partNumber = String(parts.length + 1);
        const answer = await this.#ask('PUT', key, { query: { partNumber, uploadId }, body: await partAt(start) });
        await answer?.body?.cancel();
        parts.push(`<Part><PartNumber>${partNumber}</PartNumber><ETag>${answer?.headers.get('etag')}</ETag></Part>`);
      }
      const body = `<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`;
      await this.#change('POST', key, { query: { uploadId }, body });
    } catch (error) {
      await Promise.allSettled([this.#text('DELETE', key, { query: { uploadId } })]);
      throw error;
    }
  }

  async putBytes(key: string, body: Asking['body']): Promise<void> {
    await this.#change('PUT', key, { body });
  }

  async copy(from: string, to: string): Promise<void> {
    await this.#change('PUT', to, { headers: { 'x-amz-copy-source': this.#pathOf(from) } });
  }

  async remove(key: string): Promise<void> {
    await this.#text('DELETE', key);
  }

  /** The objects whose keys start so. With `shallow`, those further down stand as one key that ends in "/". */
  async list(start: string, shallow = false): Promise<StoredObject[]> {
    const found: StoredObject[] = [];
    const query: Record<string, string> = { 'list-type': '2', 'encoding-type': 'url', prefix: this.#prefix + start };
    if (shallow) query.delimiter = '/';
    for (;;) {
      const page = await this.#change('GET', undefined, { query });
      for (const entry of [...elements(page, 'Contents'), ...elements(page, 'CommonPrefixes')]) {
        const name = textOf(entry, 'Key') ?? textOf(entry, 'Prefix') ?? '';
        found.push({
          key: decodeURIComponent(name.replaceAll('+', ' ')).slice(this.#prefix.length),
          bytes: Number(textOf(entry, 'Size') ?? 0),
          modified: Date.parse(textOf(entry, 'LastModified') ?? '') || 0,
        });
      }
      const next = textOf(page, 'NextContinuationToken');
      if (!next) return found;
      query['continuation-token'] = next;
    }
  }

  #pathOf(key: string | undefined): string {
    return key === undefined ? `/${this.#bucket}` : `/${this.#bucket}/${encodeKey(this.#prefix + key)}`;
  }

  /** For a call to which "not found" is a failure. A long one can fail after its status has said 200. */
  async #change(method: string, key: string | undefined, asking: Asking): Promise<string> {
    const text = await this.#text(method, key, asking);
    if (text === undefined) throw failure(key === undefined ? 'has no such bucket' : 'answered 404');
    if (text.includes('<Error>')) throw failure(`answered ${textOf(text, 'Code')}`);
    return text;
  }

  async #text(method: string, key: string | undefined, asking?: Asking): Promise<string | undefined> {
    return (await this.#ask(method, key, asking))?.text();
  }

  /** Undefined for what is not there. */
  async #ask(method: string, key: string | undefined, asking: Asking = {}): Promise<Response | undefined> {
    for (let tries = 0; ; tries++) {
      const last = tries === PAUSES_MS.length;
      const response = await this.#send(method, key, asking).catch((error: Error) => {
        if (error.name === 'AbortError') throw failure('does not answer');
        const code = error.cause instanceof Object && 'code' in error.cause ? error.cause.code : error.message;
        if (last) throw failure(`cannot be reached (${code})`);
      });
      if (response?.ok) return response;
      const code = textOf((await response?.text()) ?? '', 'Code');
      if (response?.status === 404) return undefined;
      if (response && (last || response.status < 500))
        throw failure(`answered ${response.status} ${code ?? ''}`.trim());
      await sleep(PAUSES_MS[tries]);
    }
  }

  async #send(method: string, key: string | undefined, { query = {}, headers, body }: Asking): Promise<Response> {
    const { region, keyId: accessKeyId, secret: secretAccessKey } = this.#settings;
    const search = Object.entries(query).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    const signed = await new AwsV4Signer({
      url: `${this.#origin}${this.#pathOf(key)}${search.length > 0 ? '?' : ''}${search.join('&')}`,
      method,
      headers: { ...headers, 'x-amz-content-sha256': hash('sha256', body ?? '') },
      service: 's3',
      region,
      accessKeyId,
      secretAccessKey,
    }).sign();
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), patienceFor(body?.length ?? 0));
    const init = { method, headers: signed.headers, body, redirect: 'manual', signal: late.signal } as const;
    return fetch(signed.url, init).finally(() => clearTimeout(timer));
  }
}
