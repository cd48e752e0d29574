// From keystroke to paint, in Stanchion and in a bare page.
import { serve } from "../../scripts/static-server.js";
import { beamMember, continuousBeam, exampleJobs, jobOf } from "../jobs.js";
import { timeKeystrokes } from "../keystrokes.js";
import { field, withJob, withPage } from "../pages.js";
import { quantity } from "../report.js";
import { median, p95 } from "../statistics.js";

/** @typedef {import("../pages.js").Bench} Bench */
/** @typedef {import("../keystrokes.js").Keystroke} Keystroke */

const MOMENT = '#stage [data-drawing="Moment"]';
const STANCHION = {
  field: field("loads/0/imposed"),
  views: [
    { tab: "Results", top: "#summary", results: [MOMENT, "#summary"] },
    { tab: "Diagrams", top: "#diagrams", results: [MOMENT, "#diagrams svg"] },
    { tab: "Working", top: "#sheet #bending", results: [MOMENT, "#sheet #bending"] },
  ],
};
const BARE = { field: "input", views: [{ top: "canvas", results: [] }] };

const FAMILIES = ["UB", "UC", "PFC", "IPE", "HEA", "HEB", "HEM", "SHS", "RHS", "CHS"];

/** Each CPU slowdown, with the milliseconds allowed. */
const SPEEDS = [
  { slowdown: 1, limit: 16, label: "" },
  { slowdown: 4, limit: 50, label: ", 4× slowdown" },
];

const times = (/** @type {Keystroke[]} */ keystrokes) => keystrokes.map(({ milliseconds }) => milliseconds);

/** @type {(bench: Bench, job: import("../jobs.js").Job, slowdown: number) => Promise<Keystroke[]>} */
const typeInJob = (bench, job, slowdown) => withJob(bench, job, (page) => timeKeystrokes(page, STANCHION, slowdown));

/** @type {(bench: Bench, slowdown: number) => Promise<Keystroke[]>} */
async function typeInBarePage(bench, slowdown) {
  const { url, close } = await serve("target/bench/baseline");
  const typed = withPage(bench, (page) => page.goto(url).then(() => timeKeystrokes(page, BARE, slowdown)));
  return typed.finally(close);
}

/** @type {(name: string, samples: number[]) => import("../report.js").Figure} */
const latency = (name, samples) => ({
  name: `Keystroke p95, ${name}`,
  value: p95(samples),
  unit: "ms",
  note: `median ${quantity(median(samples), "ms")}`,
});

/** @type {import("../pages.js").Part} */
export async function* typing(bench) {
  const { loft, channel, hundred } = exampleJobs(bench.folder);
  const jobs = [
    { name: "loft beam", job: loft, ratio: 2 },
    { name: "lipped channel", job: channel, ratio: 2 },
    { name: "five spans with 20 loads", job: jobOf(continuousBeam(5, 20)), ratio: 3 },
    { name: "100 members", job: hundred, ratio: 2 },
  ];
  for (const { slowdown, limit, label } of SPEEDS) {
    const bare = times(await typeInBarePage(bench, slowdown));
    yield latency(`bare page${label}`, bare);
    const medians = new Map();
    for (const { name, job, ratio } of jobs) {
      const samples = times(await typeInJob(bench, job, slowdown));
      medians.set(job, median(samples));
      yield { ...latency(name + label, samples), target: ["<", limit] };
      yield { name: "… over the bare page's", value: p95(samples) / p95(bare), unit: "×", target: ["≤", ratio] };
    }
    const value = medians.get(hundred) / medians.get(loft);
    yield { name: `Median keystroke, 100 members over one${label}`, value, unit: "×", target: ["≤", 1.1] };
  }
}

/** @type {import("../pages.js").Part} */
export async function* typingWhileSizing(bench) {
  const [{ slowdown, limit }] = SPEEDS;
  const job = jobOf(beamMember({ sizing: { families: FAMILIES } }));
  const all = await withJob(bench, job, (page) => timeKeystrokes(page, { ...STANCHION, views: [{ tab: "Sizing", top: "#sizing", results: [MOMENT] }] }, slowdown));
  const busy = all.filter(({ wasSizing }) => wasSizing);
  if (busy.length < all.length / 2) throw new Error("Sizing finished between most keys; give it a harder member");
  yield { ...latency("while all families are being sized", times(busy)), target: ["<", limit] };
}
