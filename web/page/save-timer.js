// When to save after an edit: soon, but never in the way of a key's being drawn.

/** A job of up to this many characters is saved in about a millisecond. */
const SMALL_JOB = 10_000;
const PAUSE = 400;
const LONGEST_WAIT = 5000;

export class SaveTimer {
  #timer = 0;
  #frame = 0;
  #firstAsked = 0;

  /** @param {() => void} save It must call `cancel`. */
  constructor(save) {
    this.save = save;
  }

  /**
   * A small job is saved just after the next paint, and a large one at a pause in the typing.
   * @param {number} size In characters.
   */
  ask(size) {
    this.#firstAsked ||= performance.now();
    const isOverdue = performance.now() - this.#firstAsked > LONGEST_WAIT;
    // A hidden page is never painted, so it too needs the timer.
    this.#saveIn(PAUSE);
    if (size <= SMALL_JOB || isOverdue) this.#frame ||= requestAnimationFrame(() => this.#afterPaint());
  }

  #afterPaint() {
    this.#frame = 0;
    this.#saveIn(0);
  }

  /** @param {number} wait */
  #saveIn(wait) {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(this.save, wait);
  }

  cancel() {
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
    this.#frame = this.#firstAsked = 0;
  }
}
