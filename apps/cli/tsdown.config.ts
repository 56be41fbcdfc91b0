import { defineConfig } from 'tsdown';

// Everything is bundled, so that an installed Touchline has no dependencies.
export default defineConfig({
  entry: ['src/main.ts', 'src/*-worker.ts', { 'media-worker': '../server/src/media/worker.ts' }],
  platform: 'node',
  target: 'node24',
  dts: false,
  deps: { alwaysBundle: [/./], onlyBundle: false },
});
