// File names stay the same from release to release, so a cache can hold some of each. These keep them apart.

/** scripts/finish-site.js puts the same stamp here, in the wasm and in every address that index.html gives. */
export const STAMP = /** @type {string} */ (process.env.STANCHION_STAMP);

export class MixedRelease extends Error {
  name = "MixedRelease";
  message = "The site's files come from two releases. It may be in the middle of an update.";
}

/** @type {(file: string | URL) => string} An address that no other release has put in a cache. */
export const stamped = (file) => `${file}?stanchion=${STAMP}`;

/**
 * Throws if this script was asked for by another release. A server has only the latest to give.
 * @param {string} address
 */
export function assertWantedAt(address) {
  if ((new URL(address).searchParams.get("stanchion") ?? STAMP) !== STAMP) throw new MixedRelease();
}
