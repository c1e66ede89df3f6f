// Loads a worker's binary. A failure is thrown again outside the promise, so that the page hears of it.
/* global wasm_bindgen */
self.load = (name) => {
  importScripts(`${name}.js`);
  wasm_bindgen({ module_or_path: `${name}_bg.wasm` }).catch((error) =>
    setTimeout(() => {
      throw error;
    }),
  );
};
