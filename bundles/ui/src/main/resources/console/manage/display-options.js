/** @import { Value } from "../hub/types.js" */
/** @import { DriverOption } from "./types.js" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { Field } from "../widgets/form.js";
import { showValue, ValueEditor } from "../widgets/value.js";
import { TEXT } from "./editor.js";

/** The options that the hub adds to every driver's own. Few displays need them. */
const TUNING = ["pollMs", "poll", "inputNames", "timeoutMs", "gapMs", "idleMs", "transitionMs"];

/**
 * A field for each option that a driver offers, and for each other one that the display has.
 * @param {{offered: DriverOption[], values: Record<string, Value | undefined>,
 *   onValues: (values: Record<string, Value | undefined>) => void, errorAt: (field: string) => string | undefined}} props
 */
export function DisplayOptions({ offered, values, onValues, errorAt }) {
  const [tuned] = useState(TUNING.some((id) => id in values));
  /** @type {DriverOption[]} */
  const unknown = Object.keys(values)
    .filter((id) => !offered.some((option) => option.id === id))
    .map((id) => ({ ...TEXT, id, description: "No serving driver describes this option" }));
  const all = [...offered, ...unknown];

  /** @param {DriverOption[]} options */
  const fields = (options) => options.length > 0 && h("div", { class: "fields" }, options.map((option) => {
    const { id, description } = option;
    const hint = `${description}.${(option.default ?? "") === "" ? "" : ` Default: ${showValue(option.default, option)}.`}`;
    return h(Field, { key: id, label: id, hint, error: errorAt(`options.${id}`) },
      h(ValueEditor, { type: option, label: id, value: values[id], onValue: (value) => onValues({ ...values, [id]: value }) }));
  }));

  /** The browser cannot point at a field that is folded away. @param {Event & {currentTarget: HTMLDetailsElement}} event */
  const unfold = (event) => (event.currentTarget.open = true);
  return h("section", { class: "card stack" },
    h("h2", null, "Options"),
    fields(all.filter(({ id }) => !TUNING.includes(id))),
    h("details", { class: "fold", open: tuned, onInvalidCapture: unfold },
      h("summary", null, "Polling, timing and input names"),
      fields(all.filter(({ id }) => TUNING.includes(id)))));
}
