import { WebSocket } from 'ws';
import { connectWith } from './connect.ts';
import type * as Public from './public.d.mts';

/** Node 20 has no WebSocket of its own. */
export const connect: typeof Public.connect = (options) => connectWith(options, WebSocket);
