/** @import { Display, Fault } from "../hub/types.js" */
/** @import { Tone } from "../widgets/page.js" */
import { h } from "preact";
import { Icon } from "../widgets/icon.js";
import { Badge } from "../widgets/page.js";
import { words } from "../widgets/value.js";

/** @typedef {{id: "on" | "changing" | "standby" | "unreachable" | "unknown", label: string, tone: Tone}} Condition */

/** By power while online, else by the status's detail. @type {Record<string, Condition | undefined>} */
const CONDITIONS = {
  on: { id: "on", label: "On", tone: "good" },
  warming: { id: "changing", label: "Warming up", tone: "warn" },
  cooling: { id: "changing", label: "Cooling down", tone: "warn" },
  off: { id: "standby", label: "Standby", tone: "idle" },
  COMMUNICATION_ERROR: { id: "unreachable", label: "Unreachable", tone: "away" },
  CONFIGURATION_ERROR: { id: "unreachable", label: "Check settings", tone: "away" },
  HANDLER_MISSING_ERROR: { id: "unreachable", label: "No driver", tone: "away" },
};
/** @type {Condition} */
const ONLINE = { id: "unknown", label: "Online", tone: "info" };
/** @type {Condition} */
const CONNECTING = { id: "unknown", label: "Connecting", tone: "idle" };

/** @param {Pick<Display, "status" | "statusDetail" | "state">} display */
export function conditionOf({ status, statusDetail, state }) {
  return status === "ONLINE" ? (CONDITIONS[String(state.power?.value)] ?? ONLINE) : (CONDITIONS[statusDetail] ?? CONNECTING);
}

/** @param {Display} display */
export function faultsOf({ state }) {
  return /** @type {Fault[]} */ (Array.isArray(state.faults?.value) ? state.faults.value : []);
}

/** @param {Display} display */
export function nameOf({ label, id }) {
  return label || id;
}

/**
 * Without the scheme that a bare host has anyway.
 * @param {Display} display
 */
export function addressOf({ address }) {
  return address.replace(/^tcp:\/\//, "");
}

/** @param {Display} display */
export function modelOf({ properties, model, driver }) {
  return [properties.vendor, properties.modelId].filter(Boolean).join(" ") || model || driver;
}

/** @param {{display: Pick<Display, "status" | "statusDetail" | "statusMessage" | "state">}} props */
export function ConditionBadge({ display }) {
  const { id, label, tone } = conditionOf(display);
  return h(Badge, { tone, title: display.statusMessage }, h("span", { class: `dot ${id}` }), label);
}

/** @param {{display: Display}} props */
export function FaultBadge({ display }) {
  const faults = faultsOf(display);
  if (faults.length === 0) return null;
  const title = faults.map(({ part, severity }) => `${words(part)} ${severity}`).join(", ");
  return h(Badge, { tone: faults.some(({ severity }) => severity === "error") ? "bad" : "warn", title },
    h(Icon, { name: "warning" }), faults.length === 1 ? words(faults[0].part) : `${faults.length} faults`);
}
