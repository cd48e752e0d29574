// Runs first, and in any browser: it is ES5, so that one too old for the rest can still be told so.
(function () {
  var OLDEST = "Safari 16.4 (iOS or iPadOS 16.4), Firefox 121, or Chrome or Edge 111";
  var root = document.documentElement;

  /** Between them, these came with the versions above. */
  function isRecent() {
    return (
      "CompressionStream" in window &&
      "MathMLElement" in window &&
      "ariaLabel" in root &&
      CSS.supports("selector(:has(a))") &&
      CSS.supports("color", "color-mix(in srgb, red, blue)")
    );
  }

  /** @param {string} text */
  function stop(text) {
    function show() {
      var starting = document.getElementById("starting");
      if (!starting || starting.hasAttribute("role")) return;
      starting.setAttribute("role", "alert");
      starting.textContent = text;
    }
    root.setAttribute("data-stopped", "");
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", show);
    else show();
  }

  /** @param {Event} event */
  function noteFailure(event) {
    var script = /** @type {HTMLScriptElement} */ (event.target).src || /** @type {ErrorEvent} */ (event).filename;
    // A host's own scripts may fail without harm.
    if (/\/(start|stanchion)\.js\?stanchion=/.test(script)) stop("Stanchion could not be loaded. Check the connection, then reload the page.");
  }

  if (!isRecent()) {
    stop("This browser is too old for Stanchion, which needs " + OLDEST + ", or later. Any jobs saved here are untouched.");
  } else if (!("WebAssembly" in window)) {
    stop("Stanchion needs WebAssembly, which is turned off in this browser. In Lockdown Mode, exclude this site.");
  } else if (location.protocol === "file:") {
    stop("Stanchion cannot run from a file on disk. Put its folder on a web server.");
  } else {
    addEventListener("error", noteFailure, true);
    // Before the first paint, which would flash white. page/theme.js takes over from here.
    if (!/[?&]embed/.test(location.search) && matchMedia("(prefers-color-scheme: dark)").matches) root.classList.add("dark");
  }
})();
