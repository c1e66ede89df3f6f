// Starts the worker. A failure is thrown again outside the promise, so that the page hears of it.
/* global wasm_bindgen */
importScripts("worker.js");
wasm_bindgen({ module_or_path: "worker_bg.wasm" }).catch((error) =>
  setTimeout(() => {
    throw error;
  }),
);
