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
  return h("dialog", { ref, "aria-labelledby": id, onCancel: onClose }, h("div", { class: "stack" }, h("h2", { id }, title), children));
}

/** @typedef {{title: string, text: string, action: string}} Asking */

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

/** Shows what confirm asks. */
export function Question() {
  const question = asked.use();
  useLayoutEffect(() => {
    const withdraw = () => asked.value?.answer(false);
    addEventListener("hashchange", withdraw);
    return () => {
      removeEventListener("hashchange", withdraw);
      withdraw();
    };
  }, []);
  if (!question) return null;
  return h(Dialog, { title: question.title, onClose: () => question.answer(false) },
    h("p", null, question.text),
    h("div", { class: "row end" },
      h(Button, { onClick: () => question.answer(false) }, "Cancel"),
      h(Button, { kind: "danger", onClick: () => question.answer(true) }, question.action)));
}
