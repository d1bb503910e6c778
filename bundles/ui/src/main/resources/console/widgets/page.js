/** @import { ComponentChildren } from "preact" */
/** @import { Resource } from "../hub/resource.js" */
/** @import { IconName } from "./icon.js" */
import { Fragment, h } from "preact";
import { useEffect } from "preact/hooks";
import { Button } from "./button.js";
import { Icon } from "./icon.js";

/** @typedef {"good" | "warn" | "bad" | "away" | "info" | "idle"} Tone */

/**
 * A page's heading and body. `back` is the address of the page above it.
 * @param {{title: string, subtitle?: ComponentChildren, back?: string, actions?: ComponentChildren, children?: ComponentChildren}} props
 */
export function Page({ title, subtitle, back, actions, children }) {
  useEffect(() => void (document.title = `${title} · DisplayHub`), [title]);
  return h("div", { class: "page stack" },
    h("header", null,
      back && h(Button, { kind: "quiet", icon: "back", title: "Back", href: back }),
      h("div", { class: "heading" }, h("h1", null, title), subtitle && h("div", { class: "muted" }, subtitle)),
      h("div", { class: "row" }, actions)),
    children);
}

/**
 * Says why there is nothing to show. Its children are the ways on.
 * @param {{icon: IconName, title: string, text?: ComponentChildren, children?: ComponentChildren}} props
 */
export function Empty({ icon, title, text, children }) {
  return h("div", { class: "empty" },
    h(Icon, { name: icon }), h("h2", null, title), text && h("p", null, text), h("div", { class: "row" }, children));
}

/** @param {{tone: Tone, title?: string, children?: ComponentChildren}} props */
export function Badge({ tone, title, children }) {
  return h("span", { class: `badge ${tone}`, title }, children);
}

/** @param {{tone: Tone, children?: ComponentChildren}} props */
export function Notice({ tone, children }) {
  return h("div", { class: `notice ${tone}`, role: tone === "bad" ? "alert" : "status" },
    h(Icon, { name: tone === "good" ? "check" : "warning" }), h("div", null, children));
}

/**
 * Draws a resource once it is there, or says why it is not. What was read outlasts a lost connection.
 * @template T
 * @param {Resource<T>} resource
 * @param {(data: T) => ComponentChildren} draw
 */
export function loaded({ data, error, reload }, draw) {
  if (data !== undefined && !error?.status) return h(Fragment, null, draw(data));
  if (!error) return h("div", { class: "empty", role: "status", "aria-label": "Loading" }, h("span", { class: "spinner" }));
  return h(Empty, { icon: "warning", title: error.status === 503 ? "Not available on this hub" : "This could not be read", text: error.message },
    h(Button, { icon: "refresh", onClick: reload }, "Try again"));
}
