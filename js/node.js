// Node cannot fetch a file, so here the module is loaded on import, and `init()` has nothing left to do.
import { readFileSync } from "node:fs";
import { initSync } from "./dist/revembed.js";

initSync({ module: readFileSync(new URL("dist/revembed_bg.wasm", import.meta.url)) });

export * from "./dist/revembed.js";
export { default } from "./dist/revembed.js";
