/** @import { Channel, Value } from "../hub/types.js" */
/** @import { Tone } from "../widgets/page.js" */
import { h } from "preact";
import { path } from "../hub/api.js";
import { fleet } from "../hub/live.js";
import { Badge } from "../widgets/page.js";
import { showValue, words } from "../widgets/value.js";

/** @type {Record<string, Tone | undefined>} */
const TONES = { done: "good", running: "info", cancelled: "idle", missed: "warn" };

/**
 * How far a scan or the run of a scene got.
 * @param {{state: string}} props
 */
export function RunBadge({ state }) {
  return h(Badge, { tone: TONES[state] ?? "bad" }, words(state));
}

/**
 * A display's label as a link, or its bare id if it is gone.
 * @param {{id: string}} props
 */
export function DisplayLink({ id }) {
  const display = fleet.value.get(id);
  return display ? h("a", { href: path`#/displays/${id}` }, display.label || id) : h("span", null, id);
}

/**
 * "Input: HDMI 1" or "Volume: increment 2".
 * @param {{channel: string, action: string, value?: Value}} command
 * @param {Channel} [described] its channel, which has the labels
 */
export function commandText({ channel, action, value }, described) {
  const name = described?.label ?? words(channel);
  const detail = [action === "set" ? "" : action, value === undefined ? "" : showValue(value, action === "set" ? described : undefined)].join(" ").trim();
  return detail ? `${name}: ${detail}` : name;
}

/**
 * What a device calls itself, such as "Hall · Maxell MP-TW4011".
 * @param {Record<string, string | undefined>} properties
 */
export function deviceName({ name, vendor, modelId }) {
  return [name, [vendor, modelId].join(" ").trim()].filter(Boolean).join(" · ");
}

/**
 * "1 step" or "2 steps".
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {{id: string, label: string}} thing */
export function nameOf({ id, label }) {
  return label || id;
}
