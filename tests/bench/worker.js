// Runs one job in a fresh wasm instance, as the page does after Cancel.
import init, { run } from "./revembed_bench.js";

self.onmessage = async ({ data: { job, source } }) => {
  const { memory } = await init();
  const start = performance.now();
  const result = run(job, source);
  const seconds = (performance.now() - start) / 1000;
  self.postMessage({ result, seconds, bytes: memory.buffer.byteLength });
};
