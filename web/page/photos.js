// Picking photos, scaling them down and showing them. They are shown on canvases, because a
// Content-Security-Policy of 'self' refuses a data URL in an <img>.
import { element } from "./elements.js";
import { pickFiles } from "./files.js";
import { fromBase64 } from "./link.js";
import { notify } from "./notices.js";
import { keep, recall, shortFormOf, withPhotos } from "./photo-store.js";

/** Pixels along the longer side: about 200 to the inch as printed, and about 150 kB. */
const LONGEST_SIDE = 1200;
const MAX_PHOTO_BYTES = 50_000_000;
const MOST_CACHED = 50;

/** @type {Map<string, HTMLCanvasElement>} Printing cannot wait for a photo to be decoded. */
const decoded = new Map();

/** @param {Blob} image */
async function scaled(image) {
  const bitmap = await createImageBitmap(image);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const canvas = copy(bitmap, scale);
  bitmap.close();
  return canvas;
}

/** @type {(picture: ImageBitmap | HTMLCanvasElement, scale?: number) => HTMLCanvasElement} */
function copy(picture, scale = 1) {
  const [width, height] = [picture.width, picture.height].map((side) => Math.ceil(side * scale));
  const canvas = element("canvas", { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  // JPEG would turn a sketch's transparent ground black.
  Object.assign(context, { fillStyle: "#fff", imageSmoothingQuality: "high" });
  context.fillRect(0, 0, width, height);
  context.drawImage(picture, 0, 0, width, height);
  return canvas;
}

/** @param {string} data */
async function stored(data) {
  await keep([data]);
  return shortFormOf(data);
}

/** @param {string} source A data URL, or a reference to one. */
async function decode(source) {
  await recall(source);
  return scaled(new Blob([fromBase64(withPhotos(source).split(";base64,")[1])]));
}

/** @param {(data: string) => void} add */
export function pickPhotos(add) {
  pickFiles("image/*", true, async (files) => {
    for (const file of files) {
      const canvas = file.size <= MAX_PHOTO_BYTES && (await scaled(file).catch(() => null));
      if (canvas) add(await stored(canvas.toDataURL("image/jpeg", 0.75)));
      else notify("photo", `“${file.name}” was not added. Use a JPEG, PNG or WebP of at most ${MAX_PHOTO_BYTES / 1e6} MB.`);
    }
  });
}

export class Photo extends HTMLElement {
  static observedAttributes = ["source"];
  /** Settles once the photo, or the reason for its absence, is on show. */
  ready = Promise.resolve();

  attributeChangedCallback() {
    this.ready = this.#show(this.getAttribute("source") ?? "");
  }

  /** @param {string} source */
  async #show(source) {
    try {
      const canvas = decoded.get(source) ?? (await decode(source));
      if (decoded.size >= MOST_CACHED) decoded.delete([...decoded.keys()][0]);
      decoded.set(source, canvas);
      if (source === this.getAttribute("source")) this.replaceChildren(copy(canvas));
    } catch {
      if (source === this.getAttribute("source")) this.replaceChildren("This photo cannot be shown.");
    }
  }
}

customElements.define("stanchion-photo", Photo);
