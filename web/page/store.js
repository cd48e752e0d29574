// Jobs in the browser's storage, each under a key of its own. docs/hosting.md gives the format.
//
// They are in localStorage because only a write that is done at once survives a tab's being closed.
import * as photos from "./photo-store.js";

const PREFIX = "stanchion.job.";
/** A record with no reference to a photo is still written as version 1, which every release can open. */
const [WHOLE, WITH_REFERENCES] = [1, 2];
const JOB_FORMAT = 1;

/**
 * @typedef {object} About What a record says of its job, under the names that it is stored by.
 * @property {number} selected
 * @property {boolean} from_link
 * @property {boolean} filed Whether a file holds the job as it is now.
 * @property {number} remind_at When to say that it does not, or 0 if that has not been set.
 * @property {number} copy Its number among the copies that other tabs have made, or 0.
 *
 * @typedef {object} Saved
 * @property {string} key
 * @property {string} text Exactly what is stored.
 * @property {"" | "damaged" | "newer"} fault Why this release cannot open it.
 * @property {number} time
 * @property {About} about
 * @property {any} job
 */

export const newKey = () => `${PREFIX}${Date.now().toString(36)}${Math.random().toString(36).slice(2, 8)}`;

/** @type {(record?: any) => About} */
export const aboutOf = ({ selected, from_link, filed, remind_at, copy } = {}) => ({
  selected: selected >>> 0,
  from_link: from_link === true,
  filed: filed === true,
  remind_at: Number(remind_at) || 0,
  copy: copy >>> 0,
});

/** @type {(key: string, text: string) => Saved} */
export function parse(key, text) {
  let record = {};
  try {
    record = JSON.parse(text) ?? {};
  } catch {
    // It is reported as damaged below.
  }
  const { version, saved, job } = /** @type {any} */ (record);
  const isNewer = version > WITH_REFERENCES || job?.format > JOB_FORMAT;
  const isSound = [WHOLE, WITH_REFERENCES].includes(version) && Array.isArray(job?.members);
  const fault = isNewer ? "newer" : isSound ? "" : "damaged";
  return { key, text, fault, time: Number(saved) || 0, about: aboutOf(record), job };
}

/**
 * Every saved job, the latest first. Throws if storage is blocked.
 * @returns {Saved[]}
 */
export function list() {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return keys.map((key) => parse(key, localStorage.getItem(key) ?? "")).sort((a, b) => b.time - a.time);
}

/**
 * Whether two records are one saving of a job. Turning to another member or moving photos out does not make a new one.
 * @type {(first: string | null, second: string | null) => boolean}
 */
export function isSameSaving(first, second) {
  /** @param {string} text */
  const essence = (text) => {
    const { fault, time, job } = parse("", text);
    return fault ? text : JSON.stringify([time, job], (key, value) => (key === "data" ? undefined : value));
  };
  return first === second || (first !== null && second !== null && essence(first) === essence(second));
}

/**
 * WebKit counts a string at two bytes a character if any one of them is wide, which halves the room. Escaping is not
 * enough, because it goes on holding the string wide until it is made afresh.
 * @param {string} json
 */
function narrowed(json) {
  const escaped = json.replace(/[\u0080-\uffff]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return escaped === json ? json : new TextDecoder().decode(new TextEncoder().encode(escaped));
}

/**
 * Throws, and leaves the old text in place, if storage is blocked or full.
 * @param {string} key
 * @param {string} job As JSON.
 * @param {About} about
 * @param {number} time
 * @returns {string} What was stored.
 */
export function write(key, job, about, time = Date.now()) {
  const short = photos.withReferences(job);
  const head = JSON.stringify({ version: photos.idsIn(short).length ? WITH_REFERENCES : WHOLE, saved: time, ...about });
  const text = narrowed(`${head.slice(0, -1)},"job":${short}}`);
  localStorage.setItem(key, text);
  return text;
}

/**
 * Writes a record again as the same saving, unless it has since been replaced. Nothing is lost if it cannot.
 * @param {string} key
 * @param {Partial<About>} changes
 * @param {string} known The saving that the changes are true of.
 */
export function amend(key, changes, known) {
  try {
    const { text, fault, job, about, time } = parse(key, localStorage.getItem(key) ?? "");
    if (!fault && isSameSaving(text, known)) write(key, JSON.stringify(job), { ...about, ...changes }, time);
  } catch {
    // The record stays as it was.
  }
}

/** A damaged record may yet be mended, and there is no knowing how a later release refers to photos. */
function findPhotoUses() {
  const saved = listIfAllowed();
  if (!saved || saved.some(({ fault }) => fault === "newer")) return () => true;
  const used = new Set(saved.flatMap(({ text }) => photos.idsIn(text)));
  return (/** @type {string} */ id) => used.has(id);
}

function listIfAllowed() {
  try {
    return list();
  } catch {
    return null;
  }
}

/** @param {Saved} saved */
export function remove({ key, text }) {
  localStorage.removeItem(key);
  photos.sweep(findPhotoUses, photos.idsIn(text));
}

/** Moves photos out of the records that hold them, and clears away spare ones. It can be cut short at any point. */
export async function tidy() {
  for (const { key, text, fault } of listIfAllowed() ?? []) {
    const whole = fault ? [] : photos.wholePhotosIn(text);
    await photos.keep(whole);
    if (whole.some((data) => photos.shortFormOf(data) !== data)) amend(key, {}, text);
  }
  await photos.sweep(findPhotoUses, []);
}
