// Trunk runs this after each build: it adds the fonts, the scripts and the styles, then a service worker that knows every file by its hash.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";

const WORKER = "service-worker.js";

/** @type {(content: Buffer | string) => string} */
const hash = (content) => createHash("sha256").update(content).digest("base64");

/** @type {(site: string, folder: string) => Promise<string[]>} */
async function filesUnder(site, folder) {
  const entries = await readdir(path.join(site, folder), { withFileTypes: true });
  const lists = entries.map((entry) => (entry.isDirectory() ? filesUnder(site, `${folder}${entry.name}/`) : [folder + entry.name]));
  return (await Promise.all(lists)).flat().sort();
}

/** @param {string} site */
async function bundle(site) {
  const common = /** @type {const} */ ({ outdir: site, minify: true, charset: "utf8", format: "esm", allowOverwrite: true });
  const entryPoints = ["web/start.js", "web/sizing-worker.js", "web/check-worker.js", "style/style.css"];
  await build({ ...common, entryPoints, entryNames: "[name]", bundle: true, external: ["./stanchion.js", "*.woff2", "*.svg"] });
  await build({ ...common, entryPoints: [path.join(site, "stanchion.js")] });
}

/** @param {string} site */
export async function writeServiceWorker(site) {
  /** @type {Record<string, string>} */
  const files = {};
  for (const file of await filesUnder(site, "")) {
    // Licences and type declarations are for people, and the page never asks for them.
    if (file !== WORKER && !/^LICENSE|\.(txt|ts)$/.test(file)) files[file] = `sha256-${hash(await readFile(path.join(site, file)))}`;
  }
  const source = await readFile(`web/${WORKER}`, "utf8");
  const release = JSON.stringify({ version: hash(source + JSON.stringify(files)).slice(0, 12), files });
  await writeFile(path.join(site, WORKER), source.replace('{ version: "", files: {} }', release));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await import("./subset-fonts.js");
  const site = process.env.TRUNK_STAGING_DIR ?? "dist";
  await bundle(site);
  await writeServiceWorker(site);
}
