import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // A browser decides for itself when a service worker takes over. A test that needs a second try is reported as flaky.
  retries: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { launchOptions, viewport: { width: 1440, height: 900 } },
});
