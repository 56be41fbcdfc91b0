import { startPostgres } from './services.ts';

/**
 * Runs before all tests. With TEST_DATABASE=postgres it starts a PostgreSQL, on which each `Site` then makes a database.
 * TEST_DATABASE may also be the URL of one that is running.
 */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.TEST_DATABASE !== 'postgres') return undefined;
  const postgres = await startPostgres();
  process.env.TEST_DATABASE = postgres.url;
  return () => postgres.dispose();
}
