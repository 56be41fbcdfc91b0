import { SCENE_TYPES, SceneIndex, ScenePage, SceneType } from '@touchline/media';
import { displayJson, extraOf, quote, UserError } from '@touchline/model';
import * as z from 'zod';
import type { Route } from '../http/route.ts';
import { placesOf } from './places.ts';
import { type InputCall, inputOf, inputRoute, MEDIA } from './routes.ts';

const WhichFrames = z.object({
  from: z.coerce.number().int().min(0).default(0),
  count: z.coerce.number().int().min(1).max(250).default(50),
});

async function reply(call: InputCall, frames?: z.infer<typeof WhichFrames>): Promise<Response> {
  const input = await inputOf(call);
  const type = SceneType.safeParse(input.type).data;
  if (!type)
    throw new UserError(
      'invalid',
      `An input of type ${quote(input.type ?? '')} has no scenes; only ${SCENE_TYPES.join(', ')} do`,
    );
  const ball = extraOf(input, 'ball_path');
  const ballPath = ball?.startsWith('"') ? displayJson(ball).replaceAll('\\', '/') : undefined;
  const places = await placesOf(call.services, call.project);
  const json = await call.services.media.scenes({ path: input.path, places }, type, ballPath, frames);
  return call.c.body(json, 200, { 'content-type': 'application/json' });
}

export const sceneRoutes: Route[] = [
  inputRoute(
    'read',
    {
      method: 'get',
      path: `${MEDIA}/scenes/index`,
      summary: 'The frames of tracking data or poses',
      reply: SceneIndex,
    },
    (call) => reply(call),
  ),
  inputRoute(
    'read',
    {
      method: 'get',
      path: `${MEDIA}/scenes`,
      summary: 'Who is where in some of those frames',
      query: WhichFrames,
      reply: ScenePage,
    },
    (call) => reply(call, call.query),
  ),
];
