import { defineConfig } from '@playwright/test';
import { browserOptions } from './support/chromium.ts';

// Each test starts a server of its own. No retries: a flaky test is a fault to be mended.
export default defineConfig({
  testDir: 'browser',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: await browserOptions(),
  },
});
