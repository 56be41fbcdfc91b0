import { invalidInput, type ModelInfo, type ModelTask, UserError } from '@touchline/model';
import * as z from 'zod';
import { parseBody } from '../http/body.ts';
import { type Answer, askedWait, type Line, type Sending } from './line.ts';

/* What a model service says. Keys beyond these are passed over, and `null` is as good as leaving one out. */

const Id = z.union([z.string().min(1), z.int().transform(String)]);
const PartSize = z
  .int()
  .min(1)
  .max(512 * 1024 * 1024);

const Capabilities = z.object({
  shared_roots: z.array(z.object({ id: z.string() })).nullish(),
  poll_interval_seconds: z.number().nullish(),
  multipart_part_size: PartSize.nullish(),
});
export type Capabilities = z.infer<typeof Capabilities>;

const Model = z.object({
  id: Id,
  task: z.string().nullish(),
  display_name: z.string().nullish(),
  available: z.boolean().nullish(),
  accepted_input_types: z.array(z.string()).nullish(),
  supports_time_range: z.boolean().nullish(),
});
const Models = z.preprocess(
  (reply) => (Array.isArray(reply) ? { models: reply } : reply),
  z.object({ models: z.array(Model) }),
);

/** Takes `id` from its other spelling where it is missing. */
function withId<T>(alias: string, schema: z.ZodType<T>): z.ZodType<T> {
  const fill = (reply: unknown): unknown =>
    reply instanceof Object ? { ...reply, id: Reflect.get(reply, 'id') ?? Reflect.get(reply, alias) } : reply;
  return z.preprocess(fill, schema);
}

export const Upload = withId(
  'upload_id',
  z.object({
    id: Id,
    part_size: PartSize.nullish(),
    parts: z
      .array(
        z.object({ number: z.int(), url: z.string().nullish(), headers: z.record(z.string(), z.string()).nullish() }),
      )
      .nullish(),
    part_url_template: z.string().nullish(),
  }),
);
export const Completed = z.object({ asset_id: Id });
const Submitted = withId('job_id', z.object({ id: Id }));

const JobStatus = z.object({
  status: z.enum(['queued', 'running', 'succeeded', 'failed', 'cancelled']),
  progress: z.number().optional().catch(undefined),
  message: z.string().optional().catch(undefined),
  error: z
    .union([z.string(), z.object({ message: z.string() }).transform(({ message }) => message)])
    .optional()
    .catch(undefined),
  result: z.unknown().optional(),
});
export type JobStatus = z.infer<typeof JobStatus>;

const Result = z.object({ items: z.array(z.looseObject({ item_id: Id })) });

export type Asset = { kind: 'upload'; id: string } | { kind: 'shared'; uri: string };

function wrongAnswer(what: string, cause: string): UserError {
  return new UserError('unavailable', `The model service answered ${what} wrongly: ${cause}`);
}

function checked<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const { success, data, error } = schema.safeParse(value);
  if (success) return data;
  throw wrongAnswer(what, invalidInput(error).message);
}

function read<T>(schema: z.ZodType<T>, { body }: Answer, { method, to }: Sending): T {
  const what = `${method} ${to}`;
  let value: unknown;
  try {
    value = parseBody(body, 'it');
  } catch {
    throw wrongAnswer(what, 'it is not JSON');
  }
  return checked(schema, value, what);
}

export async function ask<T>(line: Line, schema: z.ZodType<T>, sending: Sending): Promise<T> {
  const headers = { ...sending.headers, ...(sending.body !== undefined && { 'content-type': 'application/json' }) };
  return read(schema, await line.send({ ...sending, headers }), sending);
}

function jobPath(job: string): string {
  return `/jobs/${encodeURIComponent(job)}`;
}

export function capabilitiesOf(line: Line, signal: AbortSignal): Promise<Capabilities> {
  return ask(line, Capabilities, { method: 'GET', to: '/capabilities', signal });
}

export async function modelsFor(line: Line, task: ModelTask): Promise<ModelInfo[]> {
  const { models } = await ask(line, Models, { method: 'GET', to: `/models?task=${task}`, once: true });
  return models
    .filter((model) => (model.task ?? task) === task)
    .map((model) => ({
      id: model.id,
      task,
      display_name: model.display_name || model.id,
      available: model.available ?? true,
      accepted_input_types: model.accepted_input_types ?? [],
      supports_time_range: model.supports_time_range ?? false,
    }));
}

export async function submitJob(line: Line, key: string, body: string, signal: AbortSignal): Promise<string> {
  const headers = { 'idempotency-key': key };
  return (await ask(line, Submitted, { method: 'POST', to: '/jobs', headers, body, signal, finish: true })).id;
}

export async function jobStatus(line: Line, job: string, signal: AbortSignal): Promise<JobStatus & { wait?: number }> {
  const sending = { method: 'GET', to: jobPath(job), signal };
  const answer = await line.send(sending);
  return { ...read(JobStatus, answer, sending), wait: askedWait(answer.headers) };
}

/** The result for one item, from the job's status if that has it. */
export async function itemResult(
  line: Line,
  job: string,
  inline: unknown,
  item: string,
  signal: AbortSignal,
): Promise<object> {
  const to = `${jobPath(job)}/result`;
  const { items } = inline
    ? checked(Result, inline, 'the job')
    : await ask(line, Result, { method: 'GET', to, signal });
  const [own, second] = items.filter(({ item_id }) => item_id === item);
  if (own && !second) return own;
  throw wrongAnswer('the job', `its result has ${own ? 'several items' : 'no item'} for the sample that was sent`);
}

export async function cancelJob(line: Line, job: string): Promise<void> {
  await line.send({ method: 'DELETE', to: jobPath(job) });
}
