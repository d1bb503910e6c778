/** @import { Display } from "../hub/types.js" */
import { h } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { path } from "../hub/api.js";
import { follow } from "../hub/stream.js";
import { Button } from "../widgets/button.js";
import { Notice } from "../widgets/page.js";

const KEPT = 1000;
const CLOCK = new Intl.DateTimeFormat("en-GB", { hour: "2-digit", minute: "2-digit", second: "2-digit", fractionalSecondDigits: 3 });

/** @typedef {{time: string, direction: string, text: string}} Traffic */

/**
 * What passes between the hub and the device, from now on.
 * @param {{display: Display}} props
 */
export function Trace({ display }) {
  const [lines, setLines] = useState(/** @type {Traffic[]} */ ([]));
  const [paused, setPaused] = useState(false);
  const [lost, setLost] = useState("");
  const log = useRef(/** @type {HTMLDivElement | null} */ (null));
  const atEnd = useRef(true);

  useEffect(() => paused ? undefined : follow(path`/displays/${display.id}/trace`, {
    opened: () => setLost(""),
    event: (type, line) => type === "traffic" && setLines((old) => [...old.slice(1 - KEPT), { ...line, time: CLOCK.format(new Date(line.time)) }]),
    lost: setLost,
  }), [display.id, paused]);
  useLayoutEffect(() => {
    if (atEnd.current) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [lines]);

  /** @param {HTMLElement} box */
  const onScroll = (box) => (atEnd.current = box.scrollHeight - box.scrollTop - box.clientHeight < 20);
  return h("div", { class: "stack" },
    h("div", { class: "row" },
      h("span", { class: "grow muted" }, paused ? "Paused. Traffic is not recorded." : "Live traffic between the hub and this display."),
      h(Button, { onClick: () => setPaused(!paused) }, paused ? "Resume" : "Pause"),
      h(Button, { onClick: () => setLines([]) }, "Clear")),
    lost && h(Notice, { tone: "warn" }, lost),
    h("div", { class: "card trace", ref: log, tabIndex: 0, role: "log", "aria-live": "off", onScroll: () => log.current && onScroll(log.current) },
      lines.length === 0 && h("span", { class: "muted" }, "Waiting for the next poll or command…"),
      lines.map((line) =>
        h("div", { key: line },
          h("span", { class: "muted" }, line.time), h("b", { "data-direction": line.direction }, line.direction), h("span", null, line.text)))));
}
