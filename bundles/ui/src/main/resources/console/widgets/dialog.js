/** @import { ComponentChildren } from "preact" */
import { h } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Signal } from "../hub/signal.js";
import { Button } from "./button.js";

/**
 * A modal dialog, open for as long as it is drawn. Escape calls onClose.
 * @param {{title: string, onClose: () => void, children?: ComponentChildren}} props
 */
export function Dialog({ title, onClose, children }) {
  const ref = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const id = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing gives the focus back.
    return () => dialog?.close();
  }, []);
  /**
   * onClose may keep the dialog. A browser closes it at a second Escape even so, unless the key itself is stopped.
   * @param {Event} event
   */
  function dismiss(event) {
    event.preventDefault();
    onClose();
  }
  return h("dialog", { ref, "aria-labelledby": id, onCancel: dismiss, onKeyDown: (event) => event.key === "Escape" && dismiss(event) },
    h("div", { class: "stack" }, h("h2", { id }, title), children));
}

/** @typedef {{title: string, text: string, action: string, cancel?: string}} Asking */

const asked = new Signal(/** @type {Asking & {answer: (yes: boolean) => void} | undefined} */ (undefined));

/**
 * Asks before something that is hard to undo. `action` is the label of the button that does it.
 * @param {Asking} question
 * @returns {Promise<boolean>}
 */
export function confirm(question) {
  asked.value?.answer(false);
  return new Promise((resolve) => {
    asked.value = {
      ...question,
      answer(yes) {
        asked.value = undefined;
        resolve(yes);
      },
    };
  });
}

/**
 * Shows what confirm asks, and withdraws it when the page that it is about goes.
 * @param {{about: string}} props
 */
export function Question({ about }) {
  const question = asked.use();
  useLayoutEffect(() => () => asked.value?.answer(false), [about]);
  if (!question) return null;
  return h(Dialog, { title: question.title, onClose: () => question.answer(false) },
    h("p", null, question.text),
    h("div", { class: "row end" },
      h(Button, { onClick: () => question.answer(false) }, question.cancel ?? "Cancel"),
      h(Button, { kind: "danger", onClick: () => question.answer(true) }, question.action)));
}
