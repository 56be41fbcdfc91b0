import { createHash } from 'node:crypto';

/** Only our own build is ever searched with this, never anyone's text. */
const INLINE_SCRIPT = /<script(?![^>]*\ssrc=)[^>]*>(.*?)<\/script>/gs;

/** The content security policy of one of the web app's pages. It runs our files and its own inline scripts, no others. */
export function pagePolicy(html: string): string {
  const hashes = Array.from(
    html.matchAll(INLINE_SCRIPT),
    ([, script = '']) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  return [
    "default-src 'none'",
    ["script-src 'self'", ...new Set(hashes)].join(' '),
    "worker-src 'self'",
    // The text editor, the dialogs and the toasts add style sheets as they run.
    "style-src 'self' 'unsafe-inline'",
    "font-src 'self'",
    // An input may be a URL on any host. Streams and frame indexes are fetched, and streams play through a blob.
    "connect-src 'self' http: https:",
    "media-src 'self' blob: http: https:",
    "img-src 'self' blob: data: http: https:",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}
