/** @import { ComponentChildren } from "preact" */
import { h } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** Rows drawn beyond each edge of the screen, so that scrolling and the Tab key never meet a gap. */
const MARGIN = 8;

/**
 * A list of any length that draws only the rows near the screen. It scrolls with the page.
 * @template T
 * @param {{items: T[], rowRem: number, draw: (item: T, index: number) => ComponentChildren}} props
 */
export function Windowed({ items, rowRem, draw }) {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [first, setFirst] = useState(0);
  const [count, setCount] = useState(0);

  function measure() {
    const rowPx = rowRem * parseFloat(getComputedStyle(document.documentElement).fontSize);
    setFirst(Math.max(0, Math.floor(-(box.current?.getBoundingClientRect().top ?? 0) / rowPx) - MARGIN));
    setCount(Math.ceil(innerHeight / rowPx) + 2 * MARGIN);
  }
  useLayoutEffect(() => {
    const stopper = new AbortController();
    for (const type of ["scroll", "resize"]) addEventListener(type, measure, { signal: stopper.signal });
    measure();
    return () => stopper.abort();
  }, [items.length]);

  const from = Math.min(first, items.length);
  const style = { "--row": `${rowRem}rem`, height: `${items.length * rowRem}rem`, paddingTop: `${from * rowRem}rem` };
  return h("div", { class: "windowed", role: "rowgroup", ref: box, style },
    items.slice(from, from + count).map((item, at) => draw(item, from + at)));
}
