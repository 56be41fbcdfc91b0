/** For the habits of Firefox's that a page has no way to observe. */
export function isFirefox(): boolean {
  return /\bFirefox\//.test(navigator.userAgent);
}
