/** @import { VNode } from "preact" */
/** @import { Value, ValueType } from "../hub/types.js" */
import { h } from "preact";
import { useId } from "preact/hooks";
import { Button } from "./button.js";
import { Field, Input, Select } from "./form.js";

const SWITCH = [{ id: "true", label: "On" }, { id: "false", label: "Off" }];

/**
 * "lamp-hours" as "Lamp hours".
 * @param {string} id
 */
export function words(id) {
  return id.charAt(0).toUpperCase() + id.slice(1).replaceAll("-", " ");
}

/**
 * A value as people read it.
 * @param {Value | null | undefined} value
 * @param {ValueType} [type]
 * @returns {string}
 */
export function showValue(value, type) {
  if (value === undefined || value === null) return "–";
  if (typeof value === "boolean") return value ? "On" : "Off";
  if (Array.isArray(value)) return value.map((item) => showValue(item, type?.item)).join("; ") || "None";
  if (typeof value === "object") {
    return Object.entries(value).map(([id, part]) => {
      const field = type?.fields?.find((candidate) => candidate.id === id);
      return `${field?.label ?? words(id)}: ${showValue(part, field)}`;
    }).join(", ");
  }
  return type?.options.find(({ id }) => id === value)?.label ?? (type?.unit ? `${value} ${type.unit}` : String(value));
}

/**
 * @typedef {object} EditorProps
 * @property {ValueType} type
 * @property {Value | undefined} value undefined while nothing is entered
 * @property {(value: Value | undefined) => void} onValue
 * @property {string} label its name for a screen reader
 * @property {boolean} [required]
 */

/**
 * The control for a value of any type. It sends nothing; a form around it checks the range.
 * @param {EditorProps} props
 * @returns {VNode<any> | null}
 */
export function ValueEditor(props) {
  const { type, value, onValue, label, required } = props;
  const list = useId();
  const common = { "aria-label": label, required, value: String(value ?? "") };
  /** @param {(text: string) => Value} parse */
  const parsed = (parse) => (/** @type {string} */ text) => onValue(text === "" ? undefined : parse(text));
  const blank = { id: "", label: required ? "Choose…" : "–" };

  switch (type.kind) {
    case "switch":
      return h(Select, { ...common, options: [blank, ...SWITCH], onValue: parsed((id) => id === "true") });
    case "choice": {
      if (type.open) {
        return h("span", null,
          h(Input, { ...common, list, onValue: parsed(String) }),
          h("datalist", { id: list }, type.options.map((option) => h("option", { value: option.id }, option.label))));
      }
      const unlisted = common.value && !type.options.some(({ id }) => id === common.value) ? [{ id: common.value, label: common.value }] : [];
      return h(Select, { ...common, options: [blank, ...unlisted, ...type.options], onValue: parsed(String) });
    }
    case "number": {
      const placeholder = [type.min !== null && type.max !== null ? `${type.min} to ${type.max}` : "", type.unit ?? ""].join(" ").trim();
      return h(Input, { ...common, type: "number", min: type.min ?? undefined, max: type.max ?? undefined, placeholder, onValue: parsed(Number) });
    }
    case "text":
      return h(Input, { ...common, placeholder: type.format, onValue: parsed(String) });
    case "record":
      return type.item ? h(ListEditor, { ...props, type: type.item }) : h(RecordEditor, props);
    case "action":
      return null;
  }
}

/** @param {EditorProps} props */
function RecordEditor({ type, value, onValue, label, required }) {
  const record = typeof value === "object" && !Array.isArray(value) ? value : {};
  /** @type {(id: string, part: Value | undefined) => void} */
  const change = (id, part) => {
    const others = Object.fromEntries(Object.entries(record).filter(([other]) => other !== id));
    onValue(part === undefined ? others : { ...others, [id]: part });
  };
  return h("div", { class: "record", role: "group", "aria-label": label },
    type.fields?.map((field) =>
      h(Field, { label: field.label },
        h(ValueEditor, { type: field, label: field.label, required: required && field.required, value: record[field.id], onValue: (part) => change(field.id, part) }))));
}

/** @param {EditorProps} props whose type is that of an item */
function ListEditor({ type, value, onValue, label }) {
  const items = Array.isArray(value) ? value : [];
  return h("div", { class: "items", role: "group", "aria-label": label },
    items.map((item, at) =>
      h("div", { class: "row" },
        h(ValueEditor, { type, label: `${label} ${at + 1}`, required: true, value: item, onValue: (next) => onValue(items.with(at, next ?? "")) }),
        h(Button, { kind: "quiet", icon: "close", title: "Remove", onClick: () => onValue(items.toSpliced(at, 1)) }))),
    h(Button, { icon: "plus", onClick: () => onValue([...items, ""]) }, "Add"));
}
