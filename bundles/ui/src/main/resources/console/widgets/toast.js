import { h } from "preact";
import { Signal } from "../hub/signal.js";
import { Icon } from "./icon.js";

const SHOWN_MS = { good: 4000, bad: 12_000 };
const toasts = new Signal(/** @type {{text: string, tone: "good" | "bad"}[]} */ ([]));

/**
 * Tells something in passing.
 * @param {string} text
 * @param {"good" | "bad"} [tone]
 */
export function toast(text, tone = "good") {
  const entry = { text, tone };
  toasts.value = [...toasts.value.slice(-3), entry];
  setTimeout(dismiss, SHOWN_MS[tone], entry);
}

/** @param {object} entry */
function dismiss(entry) {
  toasts.value = toasts.value.filter((other) => other !== entry);
}

export function Toasts() {
  /** Shown anew each time, so that it lies above a dialog that has opened since. @param {HTMLElement | null} box */
  const raise = (box) => [false, true].forEach((shown) => box?.isConnected && box.togglePopover(shown));
  return h("div", { class: "toasts", role: "status", popover: "manual", ref: raise },
    toasts.use().map((entry) =>
      h("div", { class: `toast ${entry.tone}`, onClick: () => dismiss(entry) },
        h(Icon, { name: entry.tone === "good" ? "check" : "warning" }), h("span", null, entry.text))));
}
