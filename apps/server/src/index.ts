export { listen } from './http/listen.ts';
export { probeFile } from './media/probe.ts';
export { createLog, type RunningServer, startServer } from './server.ts';
export type { Jobs, ServerConfig } from './services.ts';
