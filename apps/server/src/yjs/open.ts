import { documentName, mainAddress, quote, UserError } from '@touchline/model';
import { findProject, requireSample } from '@touchline/store';
import { identify, memberOf } from '../accounts/caller.ts';
import { forPeople } from '../http/problem.ts';
import type { SocketOpener } from '../live/sockets.ts';
import type { Services } from '../services.ts';
import { bridge, type Target, turnAway } from './bridge.ts';

export const YJS_PREFIX = '/yjs/';

function namesIn({ pathname }: URL): string[] {
  try {
    return pathname.slice(YJS_PREFIX.length).replace(/\/$/, '').split('/').map(decodeURIComponent);
  } catch (cause) {
    throw new UserError('invalid', 'The room’s name is not URL-encoded text', { cause });
  }
}

/** Which document an address means. Only a member learns whether a sample exists. Admission itself comes after. */
async function targetOf(url: URL, services: Services): Promise<Target> {
  const { db } = services.store;
  const token = url.searchParams.get('token');
  if (!token) throw new UserError('unauthenticated', 'Add ?token=TOKEN to the address');
  const caller = await identify(services, new Headers(), token);
  const [name = '', ...rest] = namesIn(url);
  const project = await findProject(db, name);
  if (!project) throw new UserError('not-found', `There is no project named ${quote(name)}`);
  await memberOf(db, caller, project);
  const sample = rest.length > 0 ? await requireSample(db, project, rest.join('/')) : undefined;

  const generation = url.searchParams.get('generation');
  const stale = new UserError(
    'forbidden',
    `The project is at generation ${project.generation}: start from an empty document, and add generation=${project.generation}`,
  );
  if (generation !== null && generation !== String(project.generation)) throw stale;
  // Whoever names none may hold a document from before the restore, and would undo it.
  const readOnly = generation === null && project.generation > 1 ? stale : undefined;
  return { name: documentName(mainAddress(project, sample?.id)), token, readOnly };
}

/** For `/yjs/{project}[/{sample}]`. A denial takes the socket too: a browser cannot read why an upgrade failed. */
export async function yjsOpener(url: URL, services: Services): Promise<SocketOpener> {
  try {
    const target = await targetOf(url, services);
    return (socket) => bridge(socket, services.rooms.connect, target);
  } catch (error) {
    const denial = forPeople(error, services.log);
    return (socket) => {
      turnAway(socket, denial);
      const ignore = (): void => undefined;
      return {
        touch: ignore,
        handleMessage: ignore,
        handleClose: ignore,
        handled: async () => undefined,
        warn: ignore,
      };
    };
  }
}
