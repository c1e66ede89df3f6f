import { serve } from "./static-server.js";

const { url } = await serve({ port: Number(process.argv[2]) });
console.log(`revembed is at ${url} (Ctrl+C stops it)`);
