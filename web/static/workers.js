// Starts web workers. Each binary is fetched and compiled once, and handed to every worker that runs it.
// The build puts RELEASE in front.
/* global RELEASE */
const SMALL = "small-worker";
/** The first screen needs this many small workers at once. */
const FIRST_WORKERS = 3;

const binaries = new Map();
/** Small workers whose script is loaded ahead, and which have no binary yet. */
const spares = new Set();

async function compile(name) {
  const response = await fetch(`${name}_bg.wasm`);
  // Only a host that knows the type lets the browser compile while it downloads.
  if (response.headers.get("content-type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** A binary that failed to load is asked for again the next time. */
function binary(name) {
  if (!binaries.has(name)) {
    binaries.set(name, compile(name));
    binaries.get(name).catch(() => binaries.delete(name));
  }
  return binaries.get(name);
}

/** A worker of another release than its name refuses to start. */
const spawn = (name) => new Worker(`${name}.js`, { name: RELEASE });

/** Loads what the first result needs, while the page's own binary is still on its way. */
export async function prepareWorkers() {
  for (let count = 0; count < FIRST_WORKERS; count++) {
    const spare = spawn(SMALL);
    spare.onerror = () => spares.delete(spare);
    spares.add(spare);
  }
  await binary(SMALL);
}

/** The worker says "Ready", or has an error event if it cannot be loaded. */
export function startWorker(name) {
  const [worker = spawn(name)] = name === SMALL ? spares : [];
  spares.delete(worker);
  binary(name)
    .then((module) => worker.postMessage(module))
    .catch(() => worker.dispatchEvent(new Event("error")));
  return worker;
}
