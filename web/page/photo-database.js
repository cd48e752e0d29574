// The IndexedDB table of photos: a data URL under each id.

const TABLE = "photos";
/** Safari has been known to leave a request to open unanswered. */
const PATIENCE = 20_000;

/** @returns {Promise<IDBDatabase>} */
const connect = () =>
  new Promise((resolve, reject) => {
    const request = indexedDB.open("stanchion");
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    setTimeout(() => reject(new Error("IndexedDB did not answer.")), PATIENCE);
  });

/**
 * Resolves once all of the work is on disk, and rejects if none of it is. Each has a connection of its own, because
 * a browser may drop one while the page is in the background.
 * @param {IDBTransactionMode} mode
 * @param {(table: IDBObjectStore) => void} work
 */
export async function transact(mode, work) {
  const database = await connect();
  try {
    await new Promise((resolve, reject) => {
      const transaction = database.transaction(TABLE, mode, { durability: "strict" });
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
      work(transaction.objectStore(TABLE));
    });
  } finally {
    database.close();
  }
}
