import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/* The tests that need PostgreSQL, Redis or an S3 server. `.ci/run` runs them; `npm test` does not. */

process.env.TEST_DATABASE ??= 'postgres';

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['e2e/cluster/*.test.ts', 'e2e/system/{store,backup}.test.ts'],
    globalSetup: 'e2e/support/test-database.ts',
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 25 } },
  },
});
