// What a user does, in any of the three engines. probe.js says what a target is.
import { setTimeout as pause } from "node:timers/promises";
import { launchChromium, launchFirefox } from "./puppeteer.js";
import { launchWebKit } from "./webkit.js";

export const ENGINES = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebKit };

const PATIENCE = 40_000;

export class User {
  constructor(browser) {
    this.browser = browser;
  }

  /** Runs a function in the page until it stops throwing. */
  async patiently(work, ...args) {
    for (const end = Date.now() + PATIENCE; ; await pause(100)) {
      try {
        return await this.browser.evaluate(work, ...args);
      } catch (error) {
        if (Date.now() > end) throw error;
      }
    }
  }

  async visit(url) {
    await this.browser.goto(url);
    await this.#started();
  }

  async reload() {
    await this.browser.reload();
    await this.#started();
  }

  #started() {
    return this.patiently(() => {
      const starting = document.getElementById("starting");
      if (starting) throw new Error(starting.textContent);
    });
  }

  async tap(target) {
    const { x, y } = await this.patiently((target) => window.probe.aim(target), target);
    await this.browser.clickAt(x, y);
  }

  /** Replaces a field's text one key at a time. */
  async type(target, text) {
    await this.tap(target);
    await this.patiently((target) => {
      const field = window.probe.find(target);
      if (document.activeElement !== field) throw new Error("The field did not take the focus");
      field.select();
    }, target);
    await this.browser.keys(["Backspace", ...text]);
  }

  /** A select's list is drawn by the system, where no driver reaches. */
  choose(target, label) {
    const choose = (target, label) => {
      const select = window.probe.find(target);
      select.value = [...select.options].find((option) => option.text === label).value;
      for (const name of ["input", "change"]) select.dispatchEvent(new Event(name, { bubbles: true }));
    };
    return this.patiently(choose, target, label);
  }

  /** A field's value, or any other element's text. */
  read(target) {
    return this.patiently((target) => {
      const element = window.probe.find(target);
      return element.matches("input, textarea, select") ? element.value : element.textContent;
    }, target);
  }

  count(target) {
    return this.patiently((target) => window.probe.findAll(target).length, target);
  }
}
