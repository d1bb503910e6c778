/** @import { Channel, Command, Display, Result, Value } from "../hub/types.js" */
/** @import { Resource } from "../hub/resource.js" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { nameOf } from "../display/condition.js";
import { approve, OutcomeBadge, permitted } from "../display/progress.js";
import { path } from "../hub/api.js";
import { sendToMany } from "../hub/commands.js";
import { fleet } from "../hub/live.js";
import { useResource } from "../hub/resource.js";
import { Signal } from "../hub/signal.js";
import { address, split } from "../router.js";
import { Button } from "../widgets/button.js";
import { confirm, Dialog } from "../widgets/dialog.js";
import { Field, Form, Select } from "../widgets/form.js";
import { loaded } from "../widgets/page.js";
import { toast } from "../widgets/toast.js";
import { showValue, ValueEditor } from "../widgets/value.js";

const REDRAW_MS = 200;
const MOST_LISTED = 50;

/** @typedef {{title: string, total: number, done: number, failed: [string, Result][], ended: boolean}} Run */

/** Commands to many displays, until they are dismissed. */
const runs = new Signal(/** @type {Run[]} */ ([]));

/** @param {number} count */
export function displays(count) {
  return `${count.toLocaleString("en")} display${count === 1 ? "" : "s"}`;
}

/**
 * In a list, a slip of the finger could end a lecture.
 * @param {string} target
 */
export function confirmOff(target) {
  return confirm({ title: `Turn off ${target}?`, text: "A projector must cool down before it can start again.", action: "Turn off" });
}

/**
 * @param {string} title
 * @param {Display[]} targets
 * @param {Command} command
 */
async function start(title, targets, command) {
  /** @type {Run} */
  const run = { title, total: targets.length, done: 0, failed: [], ended: false };
  const redraw = () => (runs.value = [...runs.value]);
  runs.value = [...runs.value.filter(({ ended, failed }) => !ended || failed.length > 0), run];
  const timer = setInterval(redraw, REDRAW_MS);
  await sendToMany(targets.map(({ id }) => id), groupOf(targets), command,
    (id, result) => (result.outcome === "done" ? run.done++ : run.failed.push([id, result])));
  clearInterval(timer);
  run.ended = true;
  redraw();
  const inSight = runs.value.includes(run) && split(address.value).route === "/";
  if (run.failed.length > 0 && !inSight) toast(`${title}: not done on ${displays(run.failed.length)}.`, "bad");
}

/**
 * Finds a group of exactly these displays.
 * @param {Display[]} targets
 */
function groupOf(targets) {
  const all = [...fleet.value.values()];
  if (all.length === targets.length) return "all";
  return targets[0].groups.find((name) =>
    targets.every(({ groups }) => groups.includes(name)) && all.filter(({ groups }) => groups.includes(name)).length === targets.length);
}

/**
 * What can be done with the selected displays, and how that goes.
 * @param {{selected: Display[], onSelect: (ids: string[]) => void}} props
 */
export function Bulk({ selected, onSelect }) {
  const [composing, setComposing] = useState(false);

  async function turnOff() {
    if (await confirmOff(displays(selected.length))) start("Turn off", selected, { channel: "power", value: "off" });
  }
  return h("div", { class: "bulk" },
    runs.use().map((run) => h(Report, { key: run, run, onSelect })),
    selected.length > 0 && h("div", { class: "card row", role: "group", "aria-label": "Selection" },
      h("strong", { class: "grow" }, `${selected.length.toLocaleString("en")} selected`),
      h(Button, { kind: "primary", icon: "power", onClick: () => void start("Turn on", selected, { channel: "power", value: "on" }) }, "Turn on"),
      h(Button, { onClick: () => void turnOff() }, "Turn off"),
      h(Button, { onClick: () => setComposing(true) }, "More…"),
      h(Button, { kind: "quiet", icon: "close", title: "Select none", onClick: () => onSelect([]) }),
      composing && h(Composer, { targets: selected, onClose: () => setComposing(false) })));
}

/** @param {{run: Run, onSelect: (ids: string[]) => void}} props */
function Report({ run, onSelect }) {
  const { title, total, done, failed, ended } = run;
  return h("div", { class: "card report" },
    h("div", { class: "row" },
      h("span", { class: "grow", role: "status", "aria-busy": !ended },
        h("strong", null, `${title}: `), `${done} of ${total} done`, failed.length > 0 && h("span", { class: "error" }, `, ${failed.length} not`)),
      !ended && h("progress", { max: total, value: done + failed.length }),
      failed.length > 0 && h(Button, { onClick: () => onSelect(failed.map(([id]) => id)) }, "Select those"),
      h(Button, { kind: "quiet", icon: "close", title: "Dismiss", onClick: () => (runs.value = runs.value.filter((other) => other !== run)) })),
    failed.length > 0 && h("ul", null,
      failed.slice(0, MOST_LISTED).map(([id, result]) =>
        h("li", null, h(OutcomeBadge, result), " ", h("a", { href: path`#/displays/${id}` }, fleet.value.get(id)?.label || id), " ", result.message)),
      failed.length > MOST_LISTED && h("li", { class: "muted" }, `and ${failed.length - MOST_LISTED} more`)));
}

/**
 * Asks for any command that the first of the displays takes.
 * @param {{targets: Display[], onClose: () => void}} props
 */
function Composer({ targets, onClose }) {
  const model = targets.find(({ status }) => status === "ONLINE") ?? targets[0];
  /** @type {Resource<Channel[]>} */
  const described = useResource(path`/displays/${model.id}/channels`);
  const [id, setId] = useState("input");
  const [value, setValue] = useState(/** @type {Value | undefined} */ (undefined));
  const channels = described.data?.map(permitted).filter(({ actions }) => actions.includes("set") || actions.includes("execute")) ?? [];
  const channel = channels.find((candidate) => candidate.id === id) ?? channels.at(0);

  async function submit() {
    if (!channel) return;
    // Brands number their inputs differently, but agree on the names.
    const named = channel.id === "input" ? showValue(value, channel) : value;
    const command = await approve(channel, { action: channel.actions.includes("set") ? "set" : "execute", value: named }, displays(targets.length));
    if (!command) return;
    start(value === undefined ? channel.label : `${channel.label} to ${showValue(value, channel)}`, targets, command);
    onClose();
  }
  /** @param {string} next */
  function choose(next) {
    setId(next);
    setValue(undefined);
  }
  return h(Dialog, { title: `Send to ${displays(targets.length)}`, onClose },
    h(Form, { onSubmit: submit },
      loaded(described, () => [
        h(Field, { label: "Channel", hint: `The channels of ${nameOf(model)}. A display without this one answers “unsupported”.` },
          h(Select, { options: channels.toSorted((a, b) => a.label.localeCompare(b.label)), value: channel?.id, onValue: choose })),
        channel && channel.kind !== "action" && h("div", { class: "field" },
          h("span", { class: "label" }, "Value"), h(ValueEditor, { type: channel, label: "Value", required: true, value, onValue: setValue })),
      ]),
      h("div", { class: "row end" },
        h(Button, { onClick: onClose }, "Cancel"), h(Button, { kind: "primary", type: "submit", disabled: !channel }, "Send"))));
}
