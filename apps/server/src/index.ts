export type { ProviderSettings } from './accounts/provider.ts';
export { checkRedisUrl } from './cluster/bus.ts';
export { watchForStrangers } from './cluster/strangers.ts';
export { listen } from './http/listen.ts';
export type { ModelSettings } from './models/line.ts';
export { createLog } from './operations/log.ts';
export { type RunningServer, startServer } from './server.ts';
export type { Jobs, ServerConfig } from './services.ts';
