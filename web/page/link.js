// A job in a URL's fragment, which browsers never send to a server. docs/hosting.md gives the format.

const START = "#job=";
const VERSION = 1;
/** A few kilobytes can inflate to gigabytes. */
const MAX_JOB_BYTES = 2_000_000;
const TOO_LARGE = `A link can hold at most ${MAX_JOB_BYTES / 1e6} MB of job. Send a file instead.`;
const CUT_OFF = "The link is cut off or damaged. Ask for it again, or for the job as a file.";

/** Its message is written for the user. */
export class BadLink extends Error {}

/** @type {(fragment: string) => boolean} */
export const isLink = (fragment) => fragment.startsWith("#job");

/** The index of the member that the address asks for. It is in the query, which an earlier release ignores. */
export const memberAsked = () => Math.max(0, (Number(new URLSearchParams(location.search).get("member")) | 0) - 1);

/**
 * A query that asks for a member, with its "?". The first needs none.
 * @param {number} selected
 * @param {string} search Its other parameters are kept.
 */
export function searchFor(selected, search = location.search) {
  const parts = search.slice(1).split("&").filter((part) => part && !part.startsWith("member="));
  if (selected > 0) parts.push(`member=${selected + 1}`);
  return parts.length ? `?${parts.join("&")}` : "";
}

/**
 * Photos are left out, because they would make the link far too long to send.
 * @param {any} job
 * @returns {Promise<string>} The fragment, with its "#".
 */
export async function writeLink(job) {
  const members = job.members.map((/** @type {object} */ member) => ({ ...member, photos: undefined }));
  const json = new Blob([JSON.stringify({ ...job, members })]);
  if (json.size > MAX_JOB_BYTES) throw new BadLink(TOO_LARGE);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return `${START}${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** @type {(base64: string) => Uint8Array<ArrayBuffer>} */
export const fromBase64 = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

/**
 * @param {string} fragment
 * @returns {Promise<Uint8Array>} The job file.
 */
export async function readLink(fragment) {
  const [, version, payload] = /^#job=(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw new BadLink("The link was made by a newer Stanchion than this one.");
  if (Number(version) !== VERSION) throw new BadLink(CUT_OFF);
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MAX_JOB_BYTES) output.error(new Error(TOO_LARGE));
      else output.enqueue(chunk);
    },
  });
  try {
    // The zlib checksum is what finds a link that has lost or changed a character.
    const packed = new Blob([fromBase64(payload.replaceAll("-", "+").replaceAll("_", "/"))]).stream();
    const unpacked = packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit);
    return new Uint8Array(await new Response(unpacked).arrayBuffer());
  } catch {
    throw new BadLink(size > MAX_JOB_BYTES ? TOO_LARGE : CUT_OFF);
  }
}
