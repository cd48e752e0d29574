// The program behind scripts/screenshot.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { setTimeout as pause } from "node:timers/promises";
import { parseArgs } from "node:util";
import { deflateSync } from "node:zlib";
import { serveProbed } from "./site.js";
import { ENGINES, User } from "./user.js";

const USAGE = `Usage: scripts/screenshot [OPTION...] [ENGINE...]

  ENGINE         any of: ${Object.keys(ENGINES).join(" ")} (default: all)
  --site FOLDER  the built site (default: dist)
  --out FOLDER   where the pictures go (default: target/screenshots)
  --size WxH     the window; may be repeated (default: 1366x768 and 820x1100)
  --touch        use the styles for a touch screen
  --job FILE     open this job
  --embed        show the embedded page
  --do STEP      may be repeated: "tap ROLE NAME", "tap SELECTOR", "type SELECTOR=TEXT" or "run SCRIPT"`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    site: { type: "string", default: "dist" },
    out: { type: "string", default: "target/screenshots" },
    size: { type: "string", multiple: true, default: ["1366x768", "820x1100"] },
    touch: { type: "boolean" },
    job: { type: "string" },
    embed: { type: "boolean" },
    do: { type: "string", multiple: true, default: [] },
    help: { type: "boolean", short: "h" },
  },
});
if (values.help || positionals.some((name) => !ENGINES[name])) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

async function perform(user, step) {
  const [, verb, rest] = /^(tap|type|run) (.+)$/s.exec(step) ?? [];
  if (verb === "run") return console.log(await user.browser.evaluate(new Function(`return ${rest}`)));
  if (verb === "type") return user.type(...rest.split(/=(?=[^=]*$)/));
  if (verb !== "tap") throw new Error(`"${step}" is not a step`);
  const [, role, name] = /^(button|tab|link|checkbox|radio|textbox|combobox) (.+)$/.exec(rest) ?? [];
  return user.tap(role ? { role, name } : rest);
}

const link = values.job ? `#job=1.${deflateSync(await readFile(values.job)).toString("base64url")}` : "";
await mkdir(values.out, { recursive: true });
for (const name of positionals.length ? positionals : Object.keys(ENGINES)) {
  const user = new User(await ENGINES[name]());
  try {
    for (const size of values.size) {
      const site = await serveProbed(values.site, { isTouch: values.touch });
      await user.browser.resize(...size.split("x").map(Number));
      await user.visit(site.url + (values.embed ? "?embed" : "") + link);
      if (link && !values.embed) await user.tap({ role: "button", name: "Dismiss" });
      for (const step of values.do) await perform(user, step);
      // Whatever waits for a pause in the typing is drawn by then.
      await pause(1000);
      const file = `${values.out}/${name}-${size}.png`;
      await writeFile(file, await user.browser.screenshot());
      console.log(file, await user.browser.evaluate(() => window.probe.takeErrors()));
      await site.remove();
    }
  } finally {
    await user.browser.close();
  }
}
