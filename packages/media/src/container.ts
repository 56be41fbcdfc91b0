/* `@touchline/media/container`: all that needs mediabunny, apart from the rest so that a browser loads it on demand. */
export * from './read-index.ts';
export * from './remux.ts';
