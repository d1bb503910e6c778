/** @import { ComponentChildren } from "preact" */
/** @import { Channel, Display, Value } from "../hub/types.js" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { can } from "../hub/session.js";
import { Button } from "../widgets/button.js";
import { Form } from "../widgets/form.js";
import { Ago } from "../widgets/time.js";
import { showValue, ValueEditor } from "../widgets/value.js";
import { operate, Progress } from "./progress.js";

/** @typedef {{display: Display, channel: Channel}} Props */

const FIRST = ["power", "input", "video-mute", "audio-mute", "freeze", "volume"];
const SWITCH = [{ id: true, label: "On" }, { id: false, label: "Off" }];
const MOST_BUTTONS = 16;

/**
 * The few channels that people come for.
 * @param {{display: Display, channels: Channel[]}} props
 */
export function Controls({ display, channels }) {
  const first = FIRST.flatMap((id) => channels.filter((channel) => channel.id === id));
  return h("section", { class: "card controls", "aria-label": "Controls" },
    first.length === 0 && h("p", { class: "muted" }, "The controls appear once the display’s driver knows it."),
    first.map((channel) =>
      h("div", { key: channel.id, class: `control ${channel.id}`, role: "group", "aria-label": channel.label },
        h("div", { class: "row" }, h("h3", null, channel.label), h(Age, { display, channel })),
        can("operator")
          ? h(channel.kind === "number" ? Slider : hasButtons(channel) ? Choices : Editor, { display, channel })
          : h("strong", null, showValue(display.state[channel.id]?.value, channel)),
        h(Progress, { display, channel: channel.id }))));
}

/** @param {Channel} channel */
function hasButtons({ kind, options, actions }) {
  return actions.includes("set") && (kind === "switch" || (options.length > 0 && options.length <= MOST_BUTTONS));
}

/**
 * When the device last told the value.
 * @param {Props} props
 */
export function Age({ display, channel }) {
  const reading = display.state[channel.id];
  return reading ? h("small", null, reading.stale && "stale, ", h(Ago, { time: reading.updated })) : null;
}

/**
 * A button for each value. The one that is lit is what the device has reported, never what was only asked for.
 * @param {Props} props
 */
export function Choices({ display, channel }) {
  const reading = display.state[channel.id];
  const options = channel.kind === "switch" ? SWITCH : channel.options;
  return h("div", { class: `${options.length > 2 ? "row" : "segments"} ${reading?.stale ? "stale" : ""}` },
    options.map(({ id, label }) =>
      h(Button, { pressed: reading?.value === id, onClick: () => void operate(display, channel, { value: id }) }, label)));
}

/**
 * Buttons for one step down and up, around their children.
 * @param {Props & {children?: ComponentChildren}} props
 */
function Steps({ display, channel, children }) {
  /** @type {(action: "decrement" | "increment", icon: "minus" | "plus", way: string) => ComponentChildren} */
  const step = (action, icon, way) => channel.actions.includes(action) &&
    h(Button, { icon, title: `${channel.label} ${way}`, onClick: () => void operate(display, channel, { action }) });
  return h("div", { class: "steps" }, step("decrement", "minus", "down"), children, step("increment", "plus", "up"));
}

/** @param {Props} props */
function Slider({ display, channel }) {
  const [draft, setDraft] = useState(/** @type {number | undefined} */ (undefined));
  const { min, max, label } = channel;
  const value = draft ?? display.state[channel.id]?.value;
  if (!channel.actions.includes("set") || min === null || max === null) return h(Editor, { display, channel });

  /** @param {number} wanted */
  async function release(wanted) {
    await operate(display, channel, { value: wanted });
    setDraft((latest) => (latest === wanted ? undefined : latest));
  }
  return h(Steps, { display, channel },
    h("input", {
      type: "range", min, max, "aria-label": label, value: Number(value ?? min),
      onInput: (event) => setDraft(event.currentTarget.valueAsNumber),
      onChange: (event) => release(event.currentTarget.valueAsNumber),
    }),
    h("output", null, showValue(value, channel)));
}

/**
 * All that changes a channel of any kind, made from its description.
 * @param {Props} props
 */
export function Editor({ display, channel }) {
  // Until the user types, the editor follows the device.
  const [draft, setDraft] = useState(/** @type {{value?: Value} | undefined} */ (undefined));
  const { actions, kind, label, destructive } = channel;
  const { value } = draft ?? { value: kind === "action" ? undefined : display.state[channel.id]?.value };
  const action = actions.find((candidate) => candidate === "set" || candidate === "execute");
  if (kind === "switch" && action === "set") return h(Choices, { display, channel });

  async function submit() {
    const result = await operate(display, channel, { action, value });
    if (result?.outcome === "done" && actions.includes("get")) setDraft((latest) => (latest === draft ? undefined : latest));
  }
  return h(Form, { class: "editor", onSubmit: submit },
    h(Steps, { display, channel },
      action && h(ValueEditor, { type: channel, label, required: true, value, onValue: (next) => setDraft({ value: next }) })),
    action && h(Button, { type: "submit" }, `${action === "set" ? "Set" : "Run"}${destructive ? "…" : ""}`));
}
