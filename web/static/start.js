// Starts the page, and the service worker that keeps it for offline use.
// The build puts RELEASE in front.
/* global RELEASE */
import start from "./app.js";
import { prepareWorkers } from "./workers.js";

/** Reloads into the newest release. Other tabs go on with their own until they reload too. */
function switchRelease({ waiting }) {
  if (!waiting) return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  waiting.postMessage("take over");
}

function offer(registration) {
  if (document.querySelector("button.update")) return;
  const button = document.createElement("button");
  button.className = "primary update";
  button.textContent = "A new release is ready: reload";
  button.onclick = () => switchRelease(registration);
  document.body.append(button);
}

async function keepOffline() {
  const registration = await navigator.serviceWorker.register("offline.js");
  if (registration.waiting && registration.active) return switchRelease(registration);
  const watch = (worker) =>
    worker?.addEventListener("statechange", () => {
      if (worker.state === "installed" && navigator.serviceWorker.controller) offer(registration);
    });
  watch(registration.installing);
  registration.addEventListener("updatefound", () => watch(registration.installing));
  navigator.serviceWorker.controller?.postMessage("tidy");
  if (registration.active) await registration.update();
}

document.documentElement.dataset.release = RELEASE;
// The page tells of a worker that cannot be loaded, once it needs one.
const prepared = prepareWorkers().catch(() => {});
await start({ module_or_path: "app_bg.wasm" });
// The rest of the site is fetched only now, so that it does not hold up the first result.
await prepared;
// Without service workers or storage, the page still works online.
keepOffline().catch(() => {});
