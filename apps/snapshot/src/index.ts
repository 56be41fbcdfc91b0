export { runService } from './service.ts';
export { takeSnapshot } from './take.ts';
export { newWebhookSecret } from './targets/webhook.ts';
