import { useLayoutEffect, useState } from "preact/hooks";

/**
 * A value that components can watch.
 * @template T
 */
export class Signal {
  #value;
  /** @type {Set<() => void>} */
  #watchers = new Set();

  /** @param {T} value */
  constructor(value) {
    this.#value = value;
  }

  get value() {
    return this.#value;
  }

  set value(value) {
    if (value === this.#value) return;
    this.#value = value;
    this.#watchers.forEach((watcher) => watcher());
  }

  /** A hook: gives the value, and draws the component again when it changes. */
  use() {
    const [, redraw] = useState({});
    const seen = this.#value;
    useLayoutEffect(() => {
      const watcher = () => redraw({});
      this.#watchers.add(watcher);
      if (seen !== this.#value) watcher();
      return () => void this.#watchers.delete(watcher);
    }, [this]);
    return seen;
  }
}
