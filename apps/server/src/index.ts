export { listen } from './http/listen.ts';
export { probeFile } from './media/probe.ts';
export type { ModelSettings } from './models/line.ts';
export { createLog, type RunningServer, startServer } from './server.ts';
export type { Jobs, ServerConfig } from './services.ts';
