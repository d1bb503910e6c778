/** @import { ComponentChildren } from "preact" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./button.js";

/**
 * A hook: the start of a long list, and a button that shows more of it.
 * @template T
 * @param {T[]} items
 * @param {number} step
 */
export function useBounded(items, step) {
  const [limit, setLimit] = useState(step);
  return {
    shown: items.slice(0, limit),
    more: items.length > limit && h("div", { class: "row more" },
      h("span", { class: "muted" }, `${limit.toLocaleString()} of ${items.length.toLocaleString()}`),
      h(Button, { onClick: () => setLimit(limit + step) }, "Show more")),
    /** @param {number} index */
    reveal: (index) => setLimit((old) => Math.max(old, index + 1)),
  };
}

/**
 * A table that grows on request, and stacks its cells on a phone. A column without a heading holds a row's buttons.
 * @param {{label: string, columns: string[], rows: {key: string | number, cells: () => ComponentChildren[]}[]}} props
 */
export function Table({ label, columns, rows }) {
  const { shown, more } = useBounded(rows, 100);
  return h("div", { class: "card flush" },
    h("table", { class: "listing", "aria-label": label },
      h("thead", null, h("tr", null, columns.map((column) => (column ? h("th", { scope: "col" }, column) : h("td", null))))),
      h("tbody", null, shown.map(({ key, cells }) =>
        h("tr", { key }, cells().map((cell, at) =>
          h("td", { "data-label": columns[at] || undefined }, h("div", { class: columns[at] ? "cell" : "buttons" }, cell))))))),
    more);
}
