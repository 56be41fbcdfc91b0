import { uploadsOf } from '@touchline/datasets';
import { mainAddress, NewUpload, UploadState, UserError } from '@touchline/model';
import * as z from 'zod';
import { type Call, type InProject, projectRoute, type Route } from '../http/route.ts';
import { placesOf } from '../media/places.ts';
import { BucketUploads } from './bucket-uploads.ts';
import { Uploads } from './uploads.ts';

async function uploadsFor({ services, project }: Call<unknown, unknown> & InProject): Promise<Uploads | BucketUploads> {
  const { store } = services;
  const [folder, { bases }] = [uploadsOf(store, project), await placesOf(services, project)];
  return store.bucket ? new BucketUploads(store, store.bucket, folder, bases) : new Uploads(folder, bases);
}

/** A whole file may be the one that a player is missing, under the very path that its input already has. */
function announced({ services, project }: Call<unknown, unknown> & InProject, state: UploadState): UploadState {
  if (state.path !== undefined) services.rooms.notify(mainAddress(project), 'media');
  return state;
}

export const uploadRoutes: Route[] = [
  projectRoute(
    'manage',
    {
      method: 'post',
      path: '/uploads',
      summary: 'Start uploading a media file, or learn how far its upload has got',
      body: NewUpload,
      reply: UploadState,
    },
    async (call) => (await uploadsFor(call)).start(call.member.person.id, call.body),
  ),

  projectRoute(
    'manage',
    {
      method: 'patch',
      path: '/uploads/{upload}',
      summary: 'Add the bytes in the body to an upload. The reply to the last has the file’s path',
      query: z.object({ offset: z.coerce.number().int().min(0) }),
      reply: UploadState,
    },
    async (call) => {
      const { body, signal } = call.c.req.raw;
      const uploads = await uploadsFor(call);
      const state = await uploads
        .append(call.param('upload'), call.query.offset, body ?? [])
        .catch((cause: unknown) => {
          // A sender that goes away is routine here, and not for the log.
          const cut = signal.aborted || (cause instanceof Error && 'code' in cause && cause.code === 'ECONNRESET');
          throw cut ? new UserError('invalid', 'The body was cut short; send it again', { cause }) : cause;
        });
      return announced(call, state);
    },
  ),

  projectRoute(
    'manage',
    { method: 'delete', path: '/uploads/{upload}', summary: 'Give up an upload, and free its bytes' },
    async (call) => (await uploadsFor(call)).cancel(call.param('upload')),
  ),
];
