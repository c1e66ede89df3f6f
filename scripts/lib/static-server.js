// A plain static host for a flat folder, for scripts/serve and the browser tests.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const dist = fileURLToPath(new URL("../../dist", import.meta.url));

const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Serves `folder` under `path` on this machine only. Port 0 picks a free one, and `send` writes each body. */
export async function serve({ folder = dist, path = "/", port = 0, send = (response, body) => response.end(body) }) {
  const server = createServer(async (request, response) => {
    const asked = request.url.split("?")[0];
    const name = asked === path ? "index.html" : basename(asked);
    const inside = asked === path || asked === path + name;
    const body = inside && (await readFile(join(folder, name)).catch(() => false));
    if (!body) return response.writeHead(404).end();
    send(response.setHeader("content-type", TYPES[extname(name)] ?? "text/plain"), body);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${path}`, close };
}
