// Loads a worker's binary. A failure is thrown again outside the promise, so that the page hears of it.
// The build puts RELEASE in front.
/* global wasm_bindgen, RELEASE */
self.load = (name) => {
  if (self.name !== RELEASE) return self.postMessage("Outdated");
  importScripts(`${name}.js`);
  wasm_bindgen({ module_or_path: `${name}_bg.wasm` }).catch((error) =>
    setTimeout(() => {
      throw error;
    }),
  );
};
