// Light or dark. The page follows the system, and an embedded one follows the page around it.

const system = matchMedia("(prefers-color-scheme: dark)");

/** @param {boolean} isDark */
function show(isDark) {
  const { classList } = document.documentElement;
  if (classList.contains("dark") === isDark) return;
  classList.toggle("dark", isDark);
  dispatchEvent(new Event("restyle"));
}

export function followSystem() {
  // Paper is never dark, but printing must not change the screen behind its preview.
  system.onchange = () => matchMedia("print").matches || show(system.matches);
  show(system.matches);
}

export function followHost() {
  const theme = new URLSearchParams(location.search).get("theme");
  if (theme === "system") return followSystem();
  if (theme) return show(theme === "dark");
  addEventListener("message", ({ data, source }) => source === parent && data?.type === "stanchion:theme" && show(data.theme === "dark"));
}
