import { connectWith } from './connect.ts';
import type * as Public from './public.d.mts';

export const connect: typeof Public.connect = (options) => connectWith(options, WebSocket);
