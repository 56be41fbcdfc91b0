import { defineConfig } from '@playwright/test';
import browser from '../playwright.config.ts';

const launch = browser.use?.launchOptions;

// The proxy's certificate is made by the test. A service worker needs the browser itself to accept it.
export default defineConfig(browser, {
  testDir: '.',
  testMatch: '*.spec.ts',
  outputDir: '../test-results',
  use: { launchOptions: { ...launch, args: [...(launch?.args ?? []), '--ignore-certificate-errors'] } },
});
