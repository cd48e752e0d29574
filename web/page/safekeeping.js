// A browser may clear its storage. These ask it not to, and remind the user to keep a file.
import { hint } from "./elements.js";
import { notify } from "./notices.js";

/** Long enough for a quick check to be over, and short enough to catch someone who will not be back for weeks. */
const FIRST_REMINDER = 10 * 60_000;
const NEXT_REMINDER = 24 * 3600_000;

/** @type {Promise<unknown> | undefined} */
let asked;

/** Once there is something to keep, because Firefox puts the question to the user. */
export function askToPersist() {
  asked ??= navigator.storage?.persist?.().catch(() => {});
}

/** A line that says how safe the saved jobs are. */
export function persistenceStatus() {
  const line = hint(
    "The browser may clear saved jobs and the offline copy: Safari does after seven days of use without a visit. " +
      "An app added to the Home Screen is spared, but has storage of its own, so move jobs into it as files.",
  );
  const granted = "The browser has agreed to keep saved jobs until you clear its data. Keep a file of any job that matters.";
  navigator.storage?.persisted?.().then((isKept) => isKept && (line.textContent = granted), () => {});
  return line;
}

/**
 * @param {import("./store.js").About} about
 * @param {number} changed When the job was last changed.
 * @param {() => unknown} saveFile
 * @returns {number} When the next reminder is due, having given this one if it is.
 */
export function remind({ filed, remind_at }, changed, saveFile) {
  if (filed) return 0;
  const due = remind_at || changed + FIRST_REMINDER;
  if (Date.now() < due) return due;
  notify("reminder", "This job, as it is now, exists only in this browser, which may clear it. A file keeps it safe.", {
    "Save to a file": saveFile,
  });
  return Date.now() + NEXT_REMINDER;
}
