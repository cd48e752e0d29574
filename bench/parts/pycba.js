// The whole check against PyCBA's analysis alone, and whether the two agree.
import { asMember, BEAMS, PERMANENT_FACTOR } from "../beams.js";
import { timeCheck, valueOf } from "../engine.js";
import { jobOf } from "../jobs.js";
import { AGREEMENT, analyseWithPycba, difference, speedAgainst } from "../pycba.js";

const ROUNDS = 3;

/** @type {<Timed extends { milliseconds: number }>(timings: Timed[]) => Timed} */
const quickest = (timings) => timings.reduce((best, next) => (next.milliseconds < best.milliseconds ? next : best));

/** @type {import("../pages.js").Part} */
export async function* pycba(bench) {
  const differences = [];
  let version = "";
  for (const beam of BEAMS) {
    const rounds = [];
    // The two take turns, and each keeps its best round, so that a busy spell on the machine favours neither.
    while (rounds.length < ROUNDS) {
      const peer = analyseWithPycba([beam]);
      version = peer.version;
      rounds.push({ ours: await timeCheck(bench, jobOf(asMember(beam))), peer: peer.beams[0] });
    }
    const { milliseconds, member } = quickest(rounds.map(({ ours }) => ours));
    const theirs = quickest(rounds.map(({ peer }) => peer));
    differences.push(
      difference(valueOf(member, "bending", "M_Ed") / PERMANENT_FACTOR, theirs.moment),
      ...theirs.reactions.map((reaction, support) => difference(member.reactions[support].permanent.value, reaction)),
    );
    yield { name: `Whole check's speed over PyCBA's analysis, ${beam.name}`, target: beam.spans.length === 1 ? ["≥", 1.5] : [">", 1], ...speedAgainst(milliseconds, theirs) };
  }
  const name = `Largest relative difference from PyCBA ${version}`;
  yield { name, value: Math.max(...differences), unit: "", target: ["<", AGREEMENT] };
}
