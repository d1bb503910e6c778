import { h } from "preact";
import { Signal } from "../hub/signal.js";

const RELATIVE = new Intl.RelativeTimeFormat("en", { style: "short" });
const ABSOLUTE = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });
/** @type {[Intl.RelativeTimeFormatUnit, number][]} */
const UNITS = [["day", 86_400], ["hour", 3600], ["minute", 60], ["second", 1]];

const tick = new Signal(0);
setInterval(() => tick.value++, 5000);

/** @param {string} time RFC 3339 */
export function dateTime(time) {
  return ABSOLUTE.format(new Date(time));
}

/**
 * "3 min. ago" or "in 2 hr.", kept current.
 * @param {{time: string}} props
 */
export function Ago({ time }) {
  tick.use();
  const seconds = (Date.parse(time) - Date.now()) / 1000;
  const [unit, size] = UNITS.find(([, length]) => Math.abs(seconds) >= length) ?? ["second", 1];
  return h("time", { dateTime: time, title: dateTime(time) },
    Math.abs(seconds) < 10 ? "just now" : RELATIVE.format(Math.trunc(seconds / size), unit));
}
