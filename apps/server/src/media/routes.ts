import { Anchor, AnchorList, CopyKind, CopyStatus, MediaStatus, NewAnchor, VideoIndex } from '@touchline/media';
import {
  can,
  count,
  type Input,
  isCloud,
  isKind,
  localPicturePath,
  mainAddress,
  parseWith,
  quote,
  UserError,
} from '@touchline/model';
import { type Db, insertAnchor, listAnchors, type StreamKey } from '@touchline/store';
import * as z from 'zod';
import { type Call, type InSample, type Route, sampleRoute } from '../http/route.ts';
import type { Named } from './library.ts';
import { placesOf } from './places.ts';

export type InputCall = Call<unknown, unknown> & InSample;

export const MEDIA = '/inputs/{input}/media';

/** A blind pass is made on the same inputs as the sample itself. */
export const inputRoute: typeof sampleRoute = (right, spec, handler) =>
  sampleRoute(right, { ...spec, blind: 'allow' }, handler);

const WhichCopy = z.object({ copy: CopyKind.optional().describe('A playable copy instead of the original') });

const WhichFrame = z.object({
  frame: z.coerce.number().int().min(0).optional().describe('A picture or a cloud of a sequence, counted from 0'),
});

const WhichFile = WhichCopy.extend({
  ...WhichFrame.shape,
  file: z.string().optional().describe('A file that the input’s playlist names, as the served playlist gives it'),
  signature: z.string().optional(),
  limit: z.coerce.number().int().min(1).optional().describe('The most bytes to send in answer to a range'),
});

const InputList = z.object({
  inputs: z.array(z.object({ id: z.string(), type: z.string().optional(), path: z.string().optional() })),
});

/** As editors see it now, so that a path that has just been relinked is followed. */
export async function inputOf({ services, project, sample, param }: InputCall): Promise<Input> {
  const input = (await services.rooms.table(mainAddress(project, sample.id))).get(param('input'));
  if (isKind(input, 'input') && !input.deleted) return input;
  throw new UserError('not-found', `${quote(sample.name)} has no input with the id ${quote(param('input'))}`);
}

function pathOf(input: Input, frame: number | undefined): string | undefined {
  const frames = input.frames?.length ?? 0;
  if (frame !== undefined && frame >= frames)
    throw new UserError('not-found', `There is no frame ${frame}: the input lists ${count(frames, 'picture')}`);
  const still = input.type === 'image' || (isCloud(input) && !input.frames);
  return frame !== undefined || still ? localPicturePath(input, frame) : input.path;
}

async function named(call: InputCall, frame?: number): Promise<Named> {
  return { path: pathOf(await inputOf(call), frame), places: await placesOf(call.services, call.project) };
}

async function streamOf(call: InputCall): Promise<StreamKey> {
  const { id, path = '' } = await inputOf(call);
  return { sample_id: call.sample.id, input: id, path };
}

async function anchorsOf(db: Db, stream: StreamKey): Promise<AnchorList> {
  return { anchors: (await listAnchors(db, stream)).map((json) => Anchor.parse(JSON.parse(json))) };
}

const COPY_ROUTES = [
  ['get', 'status', 'How far a playable copy has got. The kind is remux or proxy'],
  ['post', 'start', 'Start making a playable copy, unless it is ready or under way'],
  ['delete', 'cancel', 'Stop making a playable copy'],
] as const;

/* Whoever may watch may also do what watching takes: have a copy made, and give a new stream its first anchor. */
export const mediaRoutes: Route[] = [
  inputRoute(
    'read',
    {
      method: 'get',
      path: '/inputs',
      summary: 'The inputs in order, with the ids that the media routes take',
      reply: InputList,
    },
    async ({ services, project, sample }): Promise<z.infer<typeof InputList>> => {
      const table = await services.rooms.table(mainAddress(project, sample.id));
      return { inputs: table.all('input').map(({ id, type, path }) => ({ id, type, path })) };
    },
  ),

  inputRoute(
    'read',
    {
      method: 'get',
      path: MEDIA,
      summary: 'The input’s file, whole or by range',
      query: WhichFile,
      reply: 'application/octet-stream',
    },
    async (call) => call.services.media.send(call.c.req.raw, await named(call, call.query.frame), call.query),
  ),

  inputRoute(
    'read',
    {
      method: 'get',
      path: `${MEDIA}/status`,
      summary: 'Whether the file is there, and where it was looked for',
      query: WhichFrame,
      reply: MediaStatus,
    },
    async (call) => call.services.media.status(await named(call, call.query.frame)),
  ),

  inputRoute(
    'read',
    {
      method: 'get',
      path: `${MEDIA}/index`,
      summary: 'The times of a video’s frames',
      query: WhichCopy,
      reply: VideoIndex,
    },
    async (call) => {
      const index = await call.services.media.index(await named(call), call.query.copy);
      return call.c.body(index, 200, { 'content-type': 'application/json' });
    },
  ),

  ...COPY_ROUTES.map(([method, action, summary]) =>
    inputRoute('read', { method, path: `${MEDIA}/copies/{kind}`, summary, reply: CopyStatus }, async (call) =>
      call.services.media.copy(await named(call), parseWith(CopyKind, call.param('kind'), 'kind'), action),
    ),
  ),

  inputRoute(
    'read',
    {
      method: 'get',
      path: `${MEDIA}/anchors`,
      summary: 'What ties a stream’s timestamps to the input’s time',
      reply: AnchorList,
    },
    async (call) => anchorsOf(call.services.store.db, await streamOf(call)),
  ),

  inputRoute(
    'read',
    {
      method: 'post',
      path: `${MEDIA}/anchors`,
      summary: 'Offer an anchor, and get those that stand. A viewer’s counts only as the first',
      body: NewAnchor,
      reply: AnchorList,
    },
    async (call) => {
      const stream = await streamOf(call);
      const { anchor, after } = call.body;
      return call.services.store.write(async (db) => {
        const stored = (await listAnchors(db, stream)).length;
        // A later anchor can move pictures that people have tagged.
        const allowed = stored === 0 || can(call.member, 'annotate');
        if (stored === after && allowed) await insertAnchor(db, stream, after, JSON.stringify(anchor));
        return anchorsOf(db, stream);
      });
    },
  ),
];
