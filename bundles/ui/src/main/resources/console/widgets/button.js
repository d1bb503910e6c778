/** @import { ComponentChildren } from "preact" */
/** @import { IconName } from "./icon.js" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../hub/api.js";
import { Icon } from "./icon.js";
import { toast } from "./toast.js";

/**
 * A button, or with `href` a link that looks like one. While a promise from onClick is open the button shows that it is
 * busy, and a failure becomes a toast. One with only an icon needs a title.
 * @param {{kind?: "primary" | "danger" | "quiet", icon?: IconName, title?: string, href?: string, type?: "submit",
 *   disabled?: boolean, busy?: boolean, pressed?: boolean, onClick?: () => unknown, children?: ComponentChildren}} props
 */
export function Button({ kind, icon, title, href, type, disabled, busy, pressed, onClick, children }) {
  const [waiting, setWaiting] = useState(false);
  const common = { class: `button ${kind ?? ""} ${children ? "" : "square"}`, title, "aria-label": children ? undefined : title };
  const lead = busy || waiting ? h("span", { class: "spinner" }) : icon && h(Icon, { name: icon });

  async function click() {
    const work = waiting ? undefined : onClick?.();
    if (!(work instanceof Promise)) return;
    setWaiting(true);
    await work.catch((error) => toast(messageOf(error), "bad"));
    setWaiting(false);
  }

  return href
    ? h("a", { ...common, href }, lead, children)
    : h("button", { ...common, type: type ?? "button", disabled: disabled || busy, "aria-pressed": pressed, onClick: click }, lead, children);
}
