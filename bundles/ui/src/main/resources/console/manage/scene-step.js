/** @import { JSX } from "preact" */
/** @import { Action, Channel, Value, ValueType } from "../hub/types.js" */
/** @import { Targets } from "./targets.js" */
/** @import { Step } from "./types.js" */
import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Checkbox, Input, Select } from "../widgets/form.js";
import { ValueEditor, words } from "../widgets/value.js";
import { TEXT } from "./editor.js";
import { plain } from "./targets.js";

/** The id of the form's one list of displays, which all steps share. */
export const DISPLAY_LIST = "scene-displays";

/** @type {Action[]} */
const ACTIONS = ["set", "execute", "increment", "decrement"];
/** @type {ValueType} */
const COUNT = { ...TEXT, kind: "number", min: 1, max: 1000, unit: "steps" };

/**
 * A step's target, channel, action and value. Where no display describes them, they are typed.
 * @param {{step: Step, targets: Targets, onStep: (step: Step) => void}} props
 */
export function StepFields({ step, targets, onStep }) {
  const { display, group, action } = step;
  const channels = useChannels(targets, step);
  const channel = channels?.find(({ id }) => id === step.channel);
  const actions = [...new Set([...actionsOf(channel), action])];
  const type = typeOf(action, channel);
  const value = asListed(step.value, type);
  const destructive = channel?.destructive || type?.options.find(({ id }) => id === value)?.destructive;
  const groups = [...new Set([...targets.groups, group ?? "all"])].filter((name) => name !== "all");
  /** Consent was for the step as it stood. @param {Partial<Step>} changes */
  const change = (changes) => onStep({ ...step, confirm: false, ...changes });
  /** @param {string} id */
  const pickChannel = (id) => change({ channel: id, action: actionsOf(channels?.find((other) => other.id === id))[0], value: undefined });

  return h("div", { class: "scene-step" },
    h("div", { class: "parts" },
      h(Select, {
        "aria-label": "Target", value: group ?? "",
        options: [{ id: "all", label: "All displays" }, ...groups.map((id) => ({ id, label: `Group ${id}` })), { id: "", label: "Display" }],
        onValue: (id) => change(id ? { group: id, display: undefined } : { group: undefined, display: "" }),
      }),
      group === undefined &&
        h(Input, { "aria-label": "Display", placeholder: "Its id", required: true, list: DISPLAY_LIST, value: display, onValue: (id) => change({ display: id }) })),
    channels?.length === 0
      ? h(Input, { "aria-label": "Channel", placeholder: "Channel, such as power", required: true, value: step.channel, onValue: pickChannel })
      : h(ChannelSelect, { channels: channels ?? [], value: step.channel, onValue: pickChannel }),
    h("div", { class: "parts" },
      step.channel && actions.length > 1 && h(Select, {
        "aria-label": "Action", value: action, options: actions.map((id) => ({ id, label: words(id) })),
        onValue: (id) => change({ action: /** @type {Action} */ (id), value: undefined }),
      }),
      step.channel && type && h(ValueEditor, { type, label: "Value", required: action === "set", value, onValue: (next) => change({ value: next }) })),
    (destructive || step.confirm) && h(Checkbox, { checked: Boolean(step.confirm), onValue: (confirm) => change({ confirm }) },
      "Allow this, though it cannot be undone. Otherwise the hub refuses the step."));
}

/**
 * A hook: the channels that a step can change; undefined at first.
 * @param {Targets} targets
 * @param {Step} step
 */
function useChannels(targets, { display, group }) {
  const [channels, setChannels] = useState(/** @type {Channel[] | undefined} */ (undefined));
  useEffect(() => {
    let current = true;
    targets.channels({ display, group }).then((all) => current && setChannels(all.filter((channel) => actionsOf(channel).length > 0)));
    return () => void (current = false);
  }, [targets, display, group]);
  return channels;
}

/** @param {{channels: Channel[], value: string, onValue: (id: string) => void}} props */
function ChannelSelect({ channels, value, onValue }) {
  /** @param {JSX.TargetedEvent<HTMLSelectElement>} event */
  const onChange = (event) => onValue(event.currentTarget.value);
  return h("select", { "aria-label": "Channel", required: true, value, onChange },
    !channels.some(({ id }) => id === value) && h("option", { value }, value || "Choose a channel…"),
    [...new Set(channels.map(({ category }) => category))].map((name) =>
      h("optgroup", { key: name, label: words(name) },
        channels.filter(({ category }) => category === name).map(({ id, label }) => h("option", { key: id, value: id }, label)))));
}

/** @param {Channel | undefined} channel */
function actionsOf(channel) {
  return ACTIONS.filter((action) => channel?.actions.includes(action) ?? true);
}

/**
 * What value an action takes, if any.
 * @param {Action} action
 * @param {Channel | undefined} channel
 * @returns {ValueType | undefined}
 */
function typeOf(action, channel) {
  if (action === "increment" || action === "decrement") return COUNT;
  return action === "get" ? undefined : (channel ?? TEXT);
}

/**
 * A value in the spelling that its editor lists, since the hub also takes "HDMI 1" for hdmi1 and "on" for true.
 * @param {Value | undefined} value
 * @param {ValueType | undefined} type
 */
function asListed(value, type) {
  if (value === undefined || !type || type.open) return value;
  if (type.kind === "switch") return ["true", "on", "yes", "1"].includes(plain(value));
  const option = type.options.find(({ id }) => id === value) ?? type.options.find(({ id, label }) => [id, label].map(plain).includes(plain(value)));
  return option?.id ?? value;
}
