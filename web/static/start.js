// Starts the page, and the service worker that keeps it for offline use.
import start from "./app.js";

/** Switches to the release that `worker` holds. */
function switchTo(worker) {
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  worker.postMessage("take over");
}

function offer(worker) {
  const button = document.createElement("button");
  button.className = "primary update";
  button.textContent = "A new release is ready: reload";
  button.onclick = () => switchTo(worker);
  document.body.append(button);
}

async function keepOffline() {
  const registration = await navigator.serviceWorker.register("offline.js");
  if (registration.waiting && registration.active) return switchTo(registration.waiting);
  const watch = (worker) =>
    worker?.addEventListener("statechange", () => {
      if (worker.state === "installed" && navigator.serviceWorker.controller) offer(worker);
    });
  watch(registration.installing);
  registration.addEventListener("updatefound", () => watch(registration.installing));
  if (registration.active) await registration.update();
}

await start({ module_or_path: "app_bg.wasm" });
// Without service workers or storage, the page still works online.
keepOffline().catch(() => {});
