/** @import { Channel, Command, Display, Result } from "../hub/types.js" */
import { h } from "preact";
import { path } from "../hub/api.js";
import { send } from "../hub/commands.js";
import { refresh } from "../hub/live.js";
import { can } from "../hub/session.js";
import { Signal } from "../hub/signal.js";
import { address, split } from "../router.js";
import { confirm } from "../widgets/dialog.js";
import { Badge } from "../widgets/page.js";
import { toast } from "../widgets/toast.js";
import { showValue, words } from "../widgets/value.js";
import { conditionOf, nameOf } from "./condition.js";

const SHOWN_MS = { done: 4000, failed: 60_000 };

/** @typedef {{command: Command, result?: Result}} Attempt */

/** The latest command from this tab to each channel of each display. It outlives the page that sent it. */
const attempts = new Signal(/** @type {Record<string, Attempt | undefined>} */ ({}));

/**
 * A hook: the command that is under way on a channel, or has just ended.
 * @param {Display} display
 * @param {string} channel
 */
export function useAttempt(display, channel) {
  return attempts.use()[`${display.id}/${channel}`];
}

/**
 * Sends a command and shows how it goes: beside its control, and in a toast if it fails out of sight.
 * @param {Display} display
 * @param {Command} command
 */
export async function perform(display, command) {
  const key = `${display.id}/${command.channel}`;
  /** @type {(old: Attempt | undefined, next?: Attempt) => void} */
  const replace = (old, next) => {
    if (attempts.value[key] !== old) return;
    const all = { ...attempts.value, [key]: next };
    if (!next) delete all[key];
    attempts.value = all;
  };
  const sent = { command };
  replace(attempts.value[key], sent);
  const result = await send(display.id, command);
  const ended = { command, result };
  const outshone = attempts.value[key] !== sent;
  replace(sent, ended);
  setTimeout(replace, result.outcome === "done" ? SHOWN_MS.done : SHOWN_MS.failed, ended);

  if (result.outcome === "done") refresh(display.id);
  else if (result.outcome !== "superseded" && (outshone || split(address.value).route !== path`/displays/${display.id}`)) {
    toast(`${nameOf(display)}, ${command.channel}: ${result.outcome}. ${result.message}`, "bad");
  }
  return result;
}

/**
 * The channel as far as this token may change it: what is destructive takes an admin.
 * @param {Channel} channel
 * @returns {Channel}
 */
export function permitted(channel) {
  if (can("admin")) return channel;
  const actions = channel.actions.filter((action) => action === "get" || !channel.destructive);
  return { ...channel, actions, options: channel.options.filter(({ destructive }) => !destructive) };
}

/**
 * Gives the command as it may be sent, after asking if it is destructive; or nothing if the user says no.
 * @param {Channel} channel
 * @param {Omit<Command, "channel">} what
 * @param {string} target whom it goes to, in words
 * @returns {Promise<Command | undefined>}
 */
export async function approve(channel, what, target) {
  const command = { channel: channel.id, ...what };
  const option = channel.options.find(({ id, label }) => id === what.value || label === what.value);
  if (what.action === "get" || !(channel.destructive || option?.destructive)) return command;
  const title = what.value === undefined ? `${channel.label}?` : `${channel.label}: ${showValue(what.value, channel)}?`;
  const text = `This may overwrite settings or counters of ${target}, or break the connection. The hub cannot undo it.`;
  return (await confirm({ title, text, action: "Send it" })) ? { ...command, confirm: true } : undefined;
}

/**
 * As perform, with the user's confirmation where the channel needs it.
 * @param {Display} display
 * @param {Channel} channel
 * @param {Omit<Command, "channel">} what
 */
export async function operate(display, channel, what) {
  const command = await approve(channel, what, nameOf(display));
  return command && perform(display, command);
}

/** @param {{outcome: string}} props */
export function OutcomeBadge({ outcome }) {
  const tone = outcome === "done" ? "good" : outcome === "superseded" ? "idle" : outcome === "unconfirmed" ? "warn" : "bad";
  return h(Badge, { tone }, words(outcome));
}

/** @param {{display: Display, channel: string}} props */
export function Progress({ display, channel }) {
  const attempt = useAttempt(display, channel);
  const { id, label } = conditionOf(display);
  return h("div", { class: "progress", role: "status" },
    attempt && (attempt.result
      ? [h(OutcomeBadge, attempt.result), attempt.result.message]
      : [h("span", { class: "spinner" }), id === "changing" || id === "unreachable" ? `Waiting: ${label.toLowerCase()}` : "Sending…"]));
}
