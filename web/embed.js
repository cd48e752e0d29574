// For a page that embeds Stanchion: keeps each of its frames as tall as its content, and as light or dark as the page.
// It declares nothing global, because a page may load it once for each frame.
{
  /** @type {Set<HTMLIFrameElement>} */
  const frames = new Set();

  /**
   * Light text means a dark page, however its background is made. A canvas reads a colour in any notation.
   * @param {HTMLIFrameElement} frame
   */
  const themeAround = (frame) => {
    const pixel = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d", { willReadFrequently: true }));
    pixel.fillStyle = getComputedStyle(frame).color;
    pixel.fillRect(0, 0, 1, 1);
    const [red, green, blue] = pixel.getImageData(0, 0, 1, 1).data;
    return red + green + blue > 3 * 140 ? "dark" : "light";
  };

  const sendThemes = () => {
    for (const frame of frames) frame.contentWindow?.postMessage({ type: "stanchion:theme", theme: themeAround(frame) }, "*");
  };

  addEventListener("message", ({ data, source }) => {
    if (data?.type !== "stanchion:height" || !Number.isFinite(data.height)) return;
    const frame = [...document.querySelectorAll("iframe")].find((frame) => frame.contentWindow === source);
    if (!frame) return;
    // With the border inside the width, "100%" does not overflow its column.
    const border = frame.offsetHeight - frame.clientHeight;
    Object.assign(frame.style, { boxSizing: "border-box", height: `${data.height + border}px` });
    frames.add(frame);
    sendThemes();
  });

  // A site's own light and dark switch sets an attribute on one of these, and may fade the colours in.
  const switches = new MutationObserver(sendThemes);
  for (const root of [document.documentElement, document.body]) if (root) switches.observe(root, { attributes: true });
  addEventListener("DOMContentLoaded", () => switches.observe(document.body, { attributes: true }));
  addEventListener("transitionend", ({ propertyName }) => propertyName === "color" && sendThemes());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", sendThemes);

  // A frame may have reported before this script arrived.
  for (const frame of document.querySelectorAll("iframe")) {
    if (/[?&]embed/.test(frame.src)) frame.contentWindow?.postMessage({ type: "stanchion:measure" }, "*");
  }
}
