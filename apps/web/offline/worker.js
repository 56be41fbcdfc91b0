/* Keeps the app's own files, so that a reload works while the server cannot be reached. It never touches the API. */

/** `write-worker.ts` fills this in after each build. */
const SHELL = { version: '', files: [], onUse: [] };

/** Behind a proxy the app has a sub-path, and may share its origin with another Touchline. */
const BASE = new URL('.', self.location.href).pathname.slice(0, -1);
const [FILES, ON_USE] = [SHELL.files, SHELL.onUse].map((paths) => paths.map((path) => BASE + path));
const PREFIX = `touchline-shell-${BASE}`;
const CACHE = PREFIX + SHELL.version;
const PATIENCE_MS = 3000;

self.addEventListener('install', (event) => {
  const requests = FILES.map((path) => new Request(path, { cache: 'no-cache' }));
  const filled = caches.open(CACHE).then((cache) => cache.addAll(requests));
  event.waitUntil(filled.then(() => self.skipWaiting()));
});

async function takeOver() {
  const old = (await caches.keys()).filter((name) => name.slice(0, -SHELL.version.length) === PREFIX && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

self.addEventListener('activate', (event) => event.waitUntil(takeOver()));

async function fetchAndKeep(request, path) {
  const response = await fetch(request);
  if (response.ok && ON_USE.includes(path)) {
    const copy = response.clone();
    // With no room for it, it is fetched again the next time.
    await caches
      .open(CACHE)
      .then((cache) => cache.put(path, copy))
      .catch(() => undefined);
  }
  return response;
}

/** Pages come from the server when it answers, so that an upgrade shows at once. Other files never change. */
async function answer(request, path) {
  const kept = await caches.match(path, { cacheName: CACHE, ignoreVary: true });
  if (!kept) return fetchAndKeep(request, path);
  if (request.mode !== 'navigate') return kept;
  // A proxy in front of a stopped server answers 502.
  const fresh = fetch(request).then(
    (response) => (response.status >= 500 ? kept : response),
    () => kept,
  );
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept))]);
}

self.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const ours = origin === self.location.origin && (FILES.includes(pathname) || ON_USE.includes(pathname));
  if (event.request.method === 'GET' && ours) {
    // A thread takes its address from a response that has one, and would lose the fragment that tells it what to run.
    const nameless = (response) => new Response(response.body, response);
    const answered = answer(event.request, pathname);
    event.respondWith(event.request.destination === 'worker' ? answered.then(nameless) : answered);
  }
});
