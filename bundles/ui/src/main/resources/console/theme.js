import { h } from "preact";
import { Button } from "./widgets/button.js";

const KEY = "displayhub.theme";
const root = document.documentElement;
root.style.colorScheme = localStorage.getItem(KEY) ?? "";

/** Switches between the system's theme and the other one. */
export function ThemeButton() {
  function toggle() {
    const [system, other] = matchMedia("(prefers-color-scheme: dark)").matches ? ["dark", "light"] : ["light", "dark"];
    root.style.colorScheme = (root.style.colorScheme || system) === system ? other : "";
    localStorage.setItem(KEY, root.style.colorScheme);
  }
  return h(Button, { kind: "quiet", icon: "contrast", title: "Light or dark", onClick: toggle });
}
