// Real MkDocs and Sphinx sites, made by following docs/hosting.md.
import { test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { serve } from "../../scripts/static-server.js";
import { beam, expect, fragmentFor, jobOf, verdict } from "./support.js";

/** The folder to unpack into, the settings and the page that the manual gives under a heading. */
function recipe(heading) {
  const [text] = readFileSync("docs/hosting.md", "utf8").split(`### ${heading}\n`)[1].split(/^##/m);
  const [settings, page] = [...text.matchAll(/```\w+\n(.*?)```/gs)].map(([, block]) => block);
  const fragment = fragmentFor(jobOf(beam("Too long", { length: "12 m" })));
  return { folder: /Unpack the site into `(.*?)`/.exec(text)[1], settings, page: page.replace("#job=1.PAYLOAD", fragment) };
}

const GENERATORS = {
  MkDocs: {
    files: ({ settings, page }) => ({
      // The theme would fetch its highlighter from another site.
      "mkdocs.yml": `site_name: Guide\ntheme: { name: mkdocs, highlightjs: false }\n${settings}`,
      "docs/index.md": "# Guide",
      "docs/beams.md": `# Beams\n\nA worked example.\n\n${page}`,
    }),
    command: ["mkdocs", "build", "--strict", "--quiet", "--site-dir", "built"],
    address: "beams/",
  },
  Sphinx: {
    files: ({ settings, page }) => ({ "conf.py": settings, "index.rst": `Beams\n=====\n\nA worked example.\n\n${page}` }),
    command: ["sphinx-build", "--fail-on-warning", "--quiet", ".", "built"],
    address: "",
  },
};

function build(name, root) {
  const [given, { files, command: [program, ...args] }] = [recipe(name), GENERATORS[name]];
  mkdirSync(root, { recursive: true });
  cpSync("dist", `${root}/${given.folder}`, { recursive: true });
  for (const [file, text] of Object.entries(files(given))) writeFileSync(`${root}/${file}`, text);
  execFileSync(`${process.env.SITE_GENERATORS}/bin/${program}`, args, { cwd: root });
  return `${root}/built`;
}

/** As Read the Docs does, it adds its own tags to every page, and they differ from one request to the next. */
function addTags(file, reply) {
  delete reply.headers["content-security-policy"];
  const tags = `<meta name="request" content="${Math.random()}"><script async src="/addons.js"></script>`;
  if (reply.body && file.endsWith(".html")) reply.body = String(reply.body).replace("</head>", `${tags}</head>`);
}

for (const name of Object.keys(GENERATORS)) {
  test(`a ${name} site shows an embed that fits, and its copy of the page works offline`, async ({ page, context }, { outputDir }) => {
    test.slow();
    const site = await serve(build(name, outputDir), addTags);
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.emulateMedia({ colorScheme: "dark" });
    await page.goto(site.url + GENERATORS[name].address);
    const [frame, embedded] = [page.locator("iframe"), page.locator("iframe").contentFrame()];
    await expect(verdict(embedded)).toContainText("Fail");
    await expect.poll(() => embedded.locator("html").evaluate((root) => Math.abs(innerHeight - root.offsetHeight))).toBeLessThan(2);
    const overhang = (frame) => {
      const column = frame.parentElement;
      return frame.getBoundingClientRect().right - column.getBoundingClientRect().right + parseFloat(getComputedStyle(column).paddingRight);
    };
    expect(await frame.evaluate(overhang)).toBeLessThan(0.5);
    await expect(embedded.locator("html")).toHaveCSS("color-scheme", "light");

    const opened = context.waitForEvent("page");
    await embedded.getByRole("link", { name: "Open in Stanchion" }).click();
    const full = await opened;
    await full.getByRole("button", { name: "Job", exact: true }).click();
    await expect(full.getByRole("dialog")).toContainText("Ready for offline use");
    site.close();
    await full.reload();
    await expect(verdict(full)).toContainText("Fail");
    expect(errors).toEqual([]);
  });
}
