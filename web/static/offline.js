// The service worker. It serves one release whole from its cache, so that the page and its worker
// always match. The build puts RELEASE and FILES in front, which makes each release a new script.
/* global RELEASE, FILES */
const prefix = `revembed ${self.registration.scope} `;
const cacheName = prefix + RELEASE;

async function store() {
  const cache = await caches.open(cacheName);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
}

async function dropOldReleases() {
  const old = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request) {
  return (await caches.match(request, { cacheName, ignoreSearch: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
self.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
self.addEventListener("message", () => self.skipWaiting());
