import { defineConfig } from 'tsdown';

const shared = {
  target: 'es2023',
  dts: false,
  fixedExtension: true,
  deps: { alwaysBundle: [/./], onlyBundle: false as const },
};

// The published SDK, `touchline/client`. Its types are written by hand, so that nothing becomes public by accident.
export default defineConfig([
  {
    ...shared,
    entry: { sdk: 'src/sdk/node.ts' },
    platform: 'node',
  },
  { ...shared, entry: { 'sdk.browser': 'src/sdk/browser.ts' }, platform: 'browser' },
]);
