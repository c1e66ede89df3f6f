// The end of each worker's script. The build puts RELEASE and wasm-bindgen's code in front.
/* global wasm_bindgen, RELEASE */

// The page's first message is the compiled binary, which then takes over.
self.addEventListener(
  "message",
  ({ data: module }) => {
    if (self.name === RELEASE) wasm_bindgen.initSync({ module });
    else self.postMessage("Outdated");
  },
  { once: true },
);
