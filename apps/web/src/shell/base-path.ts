/** The app's own address for a path such as `/edit/`. Behind a proxy it has a prefix, which the server gives our scripts. */
export function own(path: string): string {
  const script = globalThis.document?.querySelector('script[src*="/_next/"]')?.getAttribute('src') ?? '';
  return script.slice(0, Math.max(script.lastIndexOf('/_next/'), 0)) + path;
}
