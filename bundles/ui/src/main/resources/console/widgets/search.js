import { h } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Input } from "./form.js";
import { Icon } from "./icon.js";

/** @param {string} text */
function fold(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/**
 * Gives a test for texts that hold every word of a search, whatever their case and accents.
 * @param {string} search
 * @returns {(text: string) => boolean}
 */
export function matcher(search) {
  const wanted = fold(search).split(/\s+/).filter(Boolean);
  if (wanted.length === 0) return () => true;
  return (text) => {
    const folded = fold(text);
    return wanted.every((word) => folded.includes(word));
  };
}

/**
 * A page's search field, which the key "/" leads to.
 * @param {{label: string, value: string, onValue: (text: string) => void}} props
 */
export function Search({ label, value, onValue }) {
  const box = useRef(/** @type {HTMLLabelElement | null} */ (null));
  useEffect(() => {
    /** @param {KeyboardEvent} event */
    function onKey(event) {
      if (event.key !== "/" || document.activeElement?.matches("input:not([type=checkbox]), select, textarea, dialog *")) return;
      event.preventDefault();
      box.current?.control?.focus();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  return h("label", { class: "search", ref: box },
    h(Icon, { name: "search" }),
    h(Input, { type: "search", "aria-label": label, placeholder: label, value, onValue }),
    !value && h("kbd", { "aria-hidden": true }, "/"));
}
