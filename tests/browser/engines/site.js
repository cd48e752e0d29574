// A copy of the built site with the probe in it. Each has an origin of its own, so it starts with empty storage.
import { build } from "esbuild";
import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import { writeServiceWorker } from "../../../scripts/finish-site.js";
import { serve } from "../../../scripts/static-server.js";

const rewrite = async (file, change) => writeFile(file, change(await readFile(file, "utf8")));

/** Neither driver has a touch screen, so `isTouch` turns on the styles for one. */
export async function serveProbed(built, { isTouch = false } = {}) {
  const folder = await mkdtemp(`${tmpdir()}/stanchion-site-`);
  await cp(built, folder, { recursive: true });
  await build({ entryPoints: [fileURLToPath(new URL("probe.js", import.meta.url))], bundle: true, outdir: folder });
  await rewrite(`${folder}/index.html`, (html) => html.replace("<title>", '<script src="probe.js"></script><title>'));
  if (isTouch) await rewrite(`${folder}/style.css`, (css) => css.replace(/\((any-)?pointer: ?coarse\)/g, "(min-width:0)"));
  await writeServiceWorker(folder);
  const { url, close } = await serve(folder);
  return { url, goOffline: close, remove: () => (close(), rm(folder, { recursive: true, force: true })) };
}
