// Photos are kept in IndexedDB, and a job holds a short reference in place of each. docs/hosting.md gives the format.
//
// A photo is replaced by its reference only once it is on disk. Until then, or if IndexedDB is refused, it stays in
// the job. These functions work on a job's JSON as text, so that they change nothing else in it.
import { transact } from "./photo-database.js";

/** It is a "data:image/" URL, so the engine takes it for the photo. */
const REFERENCE = "data:image/stored;";
const REFERENCES = /data:image\/stored;([a-z0-9]+-[a-z0-9]+)/g;
const WHOLE_PHOTOS = /("data"\s*:\s*")(data:image\/[\w.+-]+;base64,[A-Za-z0-9+/=]+)"/g;
/** Another tab may be about to save the job that a younger photo belongs to. */
const SHORTEST_LIFE = 24 * 3600_000;

/** @type {Map<string, string>} Every photo that this tab has stored or read, by id. Undo can bring any of them back. */
const photos = new Map();
/** @type {Map<string, string>} The id of each photo that this tab has stored. */
const ids = new Map();

const newId = () => `${Date.now().toString(36)}-${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;

/** @type {(id: string) => number} */
const ageOf = (id) => Date.now() - parseInt(id, 36);

/** @type {(text: string) => string[]} */
export const idsIn = (text) => [...new Set(Array.from(text.matchAll(REFERENCES), ([, id]) => id))];

/** @type {(text: string) => string[]} */
export const wholePhotosIn = (text) => Array.from(text.matchAll(WHOLE_PHOTOS), ([, , data]) => data);

/**
 * It never throws: photos that could not be stored simply get no reference.
 * @param {string[]} wanted Data URLs.
 */
export async function keep(wanted) {
  const fresh = [...new Set(wanted)].filter((data) => !ids.has(data)).map((data) => ({ id: newId(), data }));
  if (!fresh.length) return;
  try {
    await transact("readwrite", (table) => fresh.forEach(({ id, data }) => table.add(data, id)));
  } catch {
    return;
  }
  for (const { id, data } of fresh) {
    photos.set(id, data);
    ids.set(data, id);
  }
}

/** @type {(data: string) => string} A photo's reference if it has been kept, or else the photo. */
export const shortFormOf = (data) => (ids.has(data) ? REFERENCE + ids.get(data) : data);

/** @type {(text: string) => string} */
export const withReferences = (text) => text.replace(WHOLE_PHOTOS, (_, key, data) => `${key}${shortFormOf(data)}"`);

/** @type {(text: string) => string} A reference that `recall` did not find is left as it is. */
export const withPhotos = (text) => text.replace(REFERENCES, (reference, id) => photos.get(id) ?? reference);

/**
 * Reads the photos that a text refers to.
 * @param {string} text
 * @returns {Promise<number>} How many could not be read.
 */
export async function recall(text) {
  const unread = () => idsIn(text).filter((id) => !photos.has(id));
  /** @param {IDBObjectStore} table */
  const read = (table) => {
    for (const id of unread()) {
      const request = table.get(id);
      request.onsuccess = () => typeof request.result === "string" && photos.set(id, request.result);
    }
  };
  if (unread().length) await transact("readonly", read).catch(() => {});
  return unread().length;
}

/**
 * Stores again any of these that was cleared away while no saved job referred to it. Throws if it cannot.
 * @param {string[]} wanted Ids.
 */
export async function restore(wanted) {
  const held = wanted.filter((id) => photos.has(id));
  if (!held.length) return;
  await transact("readwrite", (table) => {
    for (const id of held) {
      const request = table.count(id);
      request.onsuccess = () => request.result || table.put(photos.get(id), id);
    }
  });
}

/**
 * Deletes the photos that are of no more use. If it cannot, they are left for another time.
 * @param {() => (id: string) => boolean} findUses It is called at the last moment, when no other tab can store a photo.
 * @param {string[]} released Ids that need not wait until they are old.
 */
export function sweep(findUses, released) {
  return transact("readwrite", (table) => {
    const request = table.getAllKeys();
    request.onsuccess = () => {
      const isUsed = findUses();
      const isSpare = (/** @type {string} */ id) => !isUsed(id) && (released.includes(id) || ageOf(id) > SHORTEST_LIFE);
      for (const id of request.result.map(String).filter(isSpare)) table.delete(id);
    };
  }).catch(() => {});
}
