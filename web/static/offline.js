// The service worker. It keeps each release whole in a cache, and serves every tab and its workers
// from the release that the tab was opened with. The build puts RELEASE and FILES in front, which
// makes each release a new script.
/* global RELEASE, FILES */
const prefix = `revembed ${self.registration.scope} `;
const newest = prefix + RELEASE;

/** A cache that holds this entry serves that tab or worker. */
const ticket = (clientId) => `client-${clientId}`;
const admit = async (cacheName, clientId) => (await caches.open(cacheName)).put(ticket(clientId), new Response());
/** From old to new. */
const releases = async () => (await caches.keys()).filter((name) => name.startsWith(prefix));
const openClients = (type) => self.clients.matchAll({ includeUncontrolled: true, type });

async function releaseOf(clientId) {
  for (const cacheName of await releases()) {
    if (await caches.match(ticket(clientId), { cacheName })) return cacheName;
  }
}

async function store() {
  const cache = await caches.open(newest);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
}

/** Open clients without a ticket run the release that took over last, which holds one for "active". */
async function takeOver() {
  const previous = (await releaseOf("active")) ?? (await releases())[0];
  for (const { id } of await openClients("all")) await admit((await releaseOf(id)) ?? previous, id);
  await (await caches.open(previous)).delete(ticket("active"));
  await admit(newest, "active");
  await self.clients.claim();
}

/** Drops the older releases that no tab runs. A newer one is waiting for its turn. */
async function dropUnused() {
  const used = await Promise.all((await openClients("window")).map(({ id }) => releaseOf(id)));
  const all = await releases();
  const older = all.slice(0, Math.max(0, all.indexOf(newest)));
  await Promise.all(older.filter((name) => !used.includes(name)).map((name) => caches.delete(name)));
}

async function answer({ request, clientId, resultingClientId }) {
  const opensTab = request.mode === "navigate";
  const cacheName = (!opensTab && (await releaseOf(clientId))) || newest;
  // The newest release needs no tickets until the next one hands them out.
  if (resultingClientId && cacheName !== newest) await admit(cacheName, resultingClientId);
  return (await caches.match(request, { cacheName, ignoreSearch: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("fetch", (event) => event.respondWith(answer(event)));
self.addEventListener("message", (event) => event.waitUntil(event.data === "tidy" ? dropUnused() : self.skipWaiting()));
