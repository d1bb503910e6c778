/** @import { ComponentChildren } from "preact" */
/** @import { ValueType } from "../hub/types.js" */
import { Fragment, h } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { api, ApiError, request } from "../hub/api.js";
import { Button } from "../widgets/button.js";
import { confirm } from "../widgets/dialog.js";
import { Field, Input } from "../widgets/form.js";
import { Notice } from "../widgets/page.js";
import { toast } from "../widgets/toast.js";
import { askAndLeave, useUnsaved } from "../widgets/unsaved.js";

/**
 * @template T
 * @typedef {object} Editor
 * @property {T} draft
 * @property {(changes: Partial<T>) => void} change
 * @property {boolean} changed whether the draft differs from what is stored
 * @property {(stored: T) => void} reset starts afresh, for a form that stays once it is saved
 * @property {(work: () => Promise<unknown>) => Promise<void>} attempt runs a request, and keeps the hub's refusal
 * @property {boolean} busy
 * @property {ApiError | undefined} refusal
 * @property {(field: string) => string | undefined} errorAt what the hub said against a field, or a part of it
 */

/**
 * A hook: the state of a form.
 * @template T
 * @param {T} initial
 * @returns {Editor<T>}
 */
export function useEditor(initial) {
  const [draft, setDraft] = useState(initial);
  const [saved, setSaved] = useState(initial);
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState(/** @type {ApiError | undefined} */ (undefined));
  useLayoutEffect(() => {
    const control = refusal && document.querySelector(".invalid :is(input, select)");
    if (!(control instanceof HTMLElement)) return;
    control.closest("details")?.setAttribute("open", "");
    control.focus();
  }, [refusal]);

  return {
    draft,
    busy,
    refusal,
    change(changes) {
      setDraft((old) => ({ ...old, ...changes }));
      setRefusal(undefined);
    },
    changed: JSON.stringify(draft) !== JSON.stringify(saved),
    reset(stored) {
      setDraft(stored);
      setSaved(stored);
    },
    async attempt(work) {
      setBusy(true);
      setRefusal(undefined);
      try {
        await work();
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        setRefusal(error);
      } finally {
        setBusy(false);
      }
    },
    errorAt: (field) => (`${refusal?.field}.`.startsWith(`${field}.`) ? reason(refusal) : undefined),
  };
}

/**
 * The message of a refusal without the name of its field, for a place beside that field.
 * @param {ApiError | undefined} refusal
 */
export function reason(refusal) {
  return refusal?.message.replace(`${refusal.field}: `, "").replace(/^./, (first) => first.toUpperCase());
}

/**
 * A labelled input for a text of the draft.
 * @template {string} K
 * @template {Record<K, string>} T
 * @param {Editor<T>} editor
 * @param {K} field
 * @param {{label: string, hint?: ComponentChildren} & Omit<Parameters<typeof Input>[0], "onValue">} props
 */
export function textField({ draft, change, errorAt }, field, { label, hint, ...input }) {
  return h(Field, { label, hint, error: errorAt(field) },
    h(Input, { name: field, ...input, value: draft[field], onValue: (text) => change(/** @type {Partial<T>} */ ({ [field]: text })) }));
}

/**
 * The id that was typed, or else one made of the label.
 * @param {{id: string, label: string}} draft
 * @param {string} [fallback] for a label that gives none
 */
export function idOf({ id, label }, fallback = "") {
  /** @param {string} text */
  const slug = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().match(/[a-z0-9]+/g)?.join("-").slice(0, 64);
  return id || slug(label) || slug(fallback) || "";
}

/**
 * The fields for a label and, while it can still be chosen, an id.
 * @template {{id: string, label: string}} T
 * @param {Editor<T>} editor
 * @param {{isNew: boolean, example: string, fallback?: string}} props
 */
export function namingFields(editor, { isNew, example, fallback }) {
  const id = idOf(editor.draft, fallback);
  return h(Fragment, null,
    textField(editor, "label", { label: "Name", placeholder: example, maxLength: 200 }),
    isNew && textField(editor, "id", {
      label: "Id", hint: "Letters, digits, - and _. It cannot change later.",
      placeholder: id, required: !id, pattern: "[A-Za-z0-9_\\-]+", maxLength: 64,
    }));
}

/**
 * Stores something, and gives it as the hub has it. A new one never replaces another.
 * @param {string} route
 * @param {object} body
 * @param {{isNew: boolean}} how
 */
export async function store(route, body, { isNew }) {
  return (await request("PUT", route, body, undefined, isNew ? { "If-None-Match": "*" } : {})).json();
}

/**
 * Deletes something if the user agrees, and tells whether it did.
 * @param {string} route
 * @param {string} name
 * @param {string} consequence
 */
export async function askAndDelete(route, name, consequence) {
  if (!(await confirm({ title: `Delete ${name}?`, text: consequence, action: "Delete" }))) return false;
  await api("DELETE", route);
  toast(`Deleted ${name}.`);
  return true;
}

/**
 * The end of a form: a refusal that belongs to no field, and the buttons. `cancel` is an address or an action.
 * @param {{editor: Pick<Editor<unknown>, "busy" | "refusal" | "changed">, submit: string, cancel: string | (() => void), disabled?: boolean}} props
 */
export function FormEnd({ editor: { busy, refusal, changed }, submit, cancel, disabled }) {
  useUnsaved(changed);
  return h(Fragment, null,
    refusal && h("div", { class: "refusal" }, h(Notice, { tone: "bad" }, refusal.message)),
    h("div", { class: "row end" },
      h(Button, typeof cancel === "string" ? { href: cancel } : { onClick: () => void askAndLeave(cancel) }, "Cancel"),
      h(Button, { kind: "primary", type: "submit", busy, disabled }, submit)));
}

/**
 * "north, east" as a list.
 * @param {string} text
 */
export function commaList(text) {
  return text.split(",").map((item) => item.trim()).filter(Boolean);
}

/** The type of a value that nothing describes. @type {ValueType} */
export const TEXT = { kind: "text", options: [], min: null, max: null, unit: null };
