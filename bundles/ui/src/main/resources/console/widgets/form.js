/** @import { ComponentChildren, JSX } from "preact" */
import { h } from "preact";
import { messageOf } from "../hub/api.js";
import { toast } from "./toast.js";

/**
 * A form that the browser checks and Enter submits. If onSubmit fails, that becomes a toast.
 * @param {{onSubmit: () => unknown, class?: string, children?: ComponentChildren}} props
 */
export function Form({ onSubmit, class: style = "stack", children }) {
  /** @param {Event} event */
  async function submit(event) {
    event.preventDefault();
    try {
      await onSubmit();
    } catch (error) {
      toast(messageOf(error), "bad");
    }
  }
  return h("form", { class: style, onSubmit: submit }, children);
}

/**
 * Labels one control.
 * @param {{label: string, hint?: ComponentChildren, error?: string, children?: ComponentChildren}} props
 */
export function Field({ label, hint, error, children }) {
  return h("label", { class: error ? "field invalid" : "field" },
    h("span", { class: "label" }, label),
    children,
    error && h("small", { class: "error", role: "alert" }, error),
    hint && h("small", null, hint));
}

/** @param {Omit<JSX.InputHTMLAttributes<HTMLInputElement>, "ref"> & {onValue: (text: string) => void}} props */
export function Input({ onValue, ...rest }) {
  return h("input", { autocomplete: "off", spellcheck: false, ...rest, onInput: (event) => onValue(event.currentTarget.value) });
}

/**
 * @param {Omit<JSX.SelectHTMLAttributes<HTMLSelectElement>, "ref">
 *   & {options: {id: string, label: string}[], onValue: (id: string) => void}} props
 */
export function Select({ options, onValue, ...rest }) {
  /** @param {JSX.TargetedEvent<HTMLSelectElement>} event */
  const onChange = (event) => onValue(event.currentTarget.value);
  return h("select", { ...rest, onChange }, options.map(({ id, label }) => h("option", { key: id, value: id }, label)));
}

/** @param {{checked: boolean, onValue: (checked: boolean) => void, title?: string, mixed?: boolean, children?: ComponentChildren}} props */
export function Checkbox({ checked, onValue, title, mixed = false, children }) {
  return h("label", { class: "checkbox" },
    h("input", { type: "checkbox", checked, indeterminate: mixed, "aria-label": title, onChange: () => onValue(!checked) }),
    children);
}
