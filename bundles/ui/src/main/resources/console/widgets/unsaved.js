import { useLayoutEffect } from "preact/hooks";
import { confirm } from "./dialog.js";

let unsaved = false;
addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});

/**
 * A hook: says whether the form in sight holds changes that leaving it would lose.
 * @param {boolean} changed
 */
export function useUnsaved(changed) {
  useLayoutEffect(() => {
    unsaved = changed;
    return forgetUnsaved;
  }, [changed]);
}

export function hasUnsaved() {
  return unsaved;
}

export function forgetUnsaved() {
  unsaved = false;
}

/**
 * Leaves the form in sight, unless it has changes that the user wants to keep.
 * @param {() => void} leave
 */
export async function askAndLeave(leave) {
  if (unsaved && !(await confirm({ title: "Discard your changes?", text: "They are not saved.", action: "Discard", cancel: "Keep editing" }))) return;
  forgetUnsaved();
  leave();
}
