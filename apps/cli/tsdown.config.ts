import { defineConfig } from 'tsdown';

// Everything is bundled, so that an installed Touchline has no dependencies.
export default defineConfig({
  entry: ['src/main.ts', 'src/*-worker.ts'],
  platform: 'node',
  target: 'node24',
  dts: false,
  deps: { alwaysBundle: [/./], onlyBundle: false },
});
