// A plain static server for the browser tests and the benchmark.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
};

/** The strictest policy that docs/hosting.md promises, so that every test runs under it. */
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** The site is served from a sub-path, as a documentation host would serve it. */
const PREFIX = "/tools/stanchion/";

/** @typedef {{ body: Buffer | string | null, headers: Record<string, string> }} Reply A missing file has no body. */

/**
 * Serves a folder on a free local port.
 * @param {string} folder
 * @param {(file: string, reply: Reply) => void} adjust Lets a test behave as some other host does.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder, adjust = () => {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const file = pathname.replace(/\/$/, "/index.html").slice(PREFIX.length);
    /** @type {Reply} */
    const reply = {
      body: pathname.startsWith(PREFIX) ? await readFile(path.join(folder, file)).catch(() => null) : null,
      headers: { "content-type": TYPES[path.extname(file)] ?? "application/octet-stream", "content-security-policy": POLICY },
    };
    adjust(file, reply);
    response.writeHead(reply.body ? 200 : 404, reply.headers);
    response.end(reply.body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${port}${PREFIX}`, close };
}
