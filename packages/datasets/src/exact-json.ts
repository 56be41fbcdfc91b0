function keepExact(_key: string, value: unknown, context?: { source?: string }): unknown {
  const unsafe = typeof value === 'number' && !Number.isSafeInteger(value) && /^-?\d+$/.test(context?.source ?? '');
  return unsafe ? Reflect.get(JSON, 'rawJSON')(context?.source) : value;
}

/** As `JSON.parse`, but an integer beyond 2^53 stays as it was written, for `JSON.stringify` to write again. */
export function parseExactly(text: string): unknown {
  return JSON.parse(text, keepExact);
}
