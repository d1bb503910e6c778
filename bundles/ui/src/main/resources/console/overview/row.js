/** @import { ComponentChildren } from "preact" */
/** @import { Channel, Display } from "../hub/types.js" */
import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { addressOf, ConditionBadge, conditionOf, FaultBadge, modelOf, nameOf } from "../display/condition.js";
import { perform, useAttempt } from "../display/progress.js";
import { api, path } from "../hub/api.js";
import { can } from "../hub/session.js";
import { Button } from "../widgets/button.js";
import { Checkbox } from "../widgets/form.js";
import { showValue } from "../widgets/value.js";
import { confirmOff } from "./bulk.js";

/** A row that is only scrolled past asks the hub for nothing. */
const DWELL_MS = 250;
/** By display and input id. @type {Map<string, string>} */
const inputNames = new Map();

/** @param {{display: Display, index: number, selected: boolean, onSelect: (selected: boolean) => void}} props */
export function Row({ display, index, selected, onSelect }) {
  const { id, groups, state, statusMessage } = display;
  const condition = conditionOf(display).id;
  const hours = state["lamp-hours"]?.value;
  /** @type {(name: string, ...content: ComponentChildren[]) => ComponentChildren} */
  const cell = (name, ...content) => h("div", { role: "cell", class: name }, ...content);
  return h("div", { class: selected ? "display selected" : "display", role: "row", "aria-rowindex": index + 2, "data-display": id },
    cell("pick", can("operator") && h(Checkbox, { title: `Select ${nameOf(display)}`, checked: selected, onValue: onSelect })),
    cell("name lines", h("a", { href: path`#/displays/${id}` }, nameOf(display)), h("small", null, addressOf(display))),
    cell("state", h(ConditionBadge, { display }), h(FaultBadge, { display })),
    cell("showing", condition === "on" ? h(Showing, { display }) : condition === "unreachable" && h("small", { title: statusMessage }, statusMessage)),
    cell("wide muted", modelOf(display)),
    cell("wide muted", groups.join(", ")),
    cell("wide muted hours", typeof hours === "number" && `${hours.toLocaleString("en")} h`),
    cell("switch", can("operator") && h(PowerButton, { display })));
}

/**
 * The input by its name, which only the display's channels know, and what is muted.
 * @param {{display: Display}} props
 */
function Showing({ display: { id, state } }) {
  const input = state.input?.value;
  const key = `${id}/${input}`;
  const [, redraw] = useState("");
  useEffect(() => {
    if (input === undefined || inputNames.has(key)) return;
    const timer = setTimeout(async () => {
      /** @type {Channel[]} */
      const channels = await api("GET", path`/displays/${id}/channels`).catch(() => []);
      inputNames.set(key, showValue(input, channels.find((channel) => channel.id === "input")));
      redraw(key);
    }, DWELL_MS);
    return () => clearTimeout(timer);
  }, [key]);
  const notes = Object.entries({ "video-mute": "picture muted", "audio-mute": "sound muted", freeze: "frozen" })
    .filter(([channel]) => state[channel]?.value === true);
  return h("div", { class: "lines" }, h("span", null, inputNames.get(key)), h("small", null, notes.map(([, note]) => note).join(", ")));
}

/** @param {{display: Display}} props */
function PowerButton({ display }) {
  const attempt = useAttempt(display, "power");
  const power = display.state.power?.value;
  const value = display.status === "ONLINE" && (power === "on" || power === "warming") ? "off" : "on";

  async function toggle() {
    if (value === "on" || (await confirmOff(nameOf(display)))) perform(display, { channel: "power", value });
  }
  return h(Button, {
    icon: "power",
    title: `Turn ${value} ${nameOf(display)}`,
    busy: attempt && !attempt.result,
    onClick: () => void toggle(),
  });
}
