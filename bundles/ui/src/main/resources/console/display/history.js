/** @import { Action, Channel, Display, Value } from "../hub/types.js" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { path } from "../hub/api.js";
import { useEvents } from "../hub/live.js";
import { useResource } from "../hub/resource.js";
import { Button } from "../widgets/button.js";
import { Empty, loaded } from "../widgets/page.js";
import { dateTime } from "../widgets/time.js";
import { showValue, words } from "../widgets/value.js";
import { ConditionBadge } from "./condition.js";
import { OutcomeBadge } from "./progress.js";

const PAGE = 50;
/** An entry is stored a little after its event. */
const STORED_MS = 1000;
const VERBS = { get: "read", set: "set to", increment: "up", decrement: "down", execute: "run" };

/**
 * @typedef {{id: number, time: string} & (
 *   {kind: "command", channel: string, action: Action, value?: Value | null, origin: string, outcome: string, message: string} |
 *   {kind: "status", status: string, statusDetail: string, statusMessage: string})} Entry
 */

/**
 * Who commanded what, and when the display came and went.
 * @param {{display: Display, channels: Channel[]}} props
 */
export function History({ display, channels }) {
  const [cursors, setCursors] = useState(/** @type {number[]} */ ([]));
  const before = cursors.length > 0 ? `&before=${cursors.at(-1)}` : "";
  /** @type {import("../hub/resource.js").Resource<Entry[]>} */
  const history = useResource(path`/history?display=${display.id}&limit=${PAGE}` + before);
  useEvents((type, data) => {
    if (data.display === display.id && (type === "command" || type === "status")) setTimeout(history.reload, STORED_MS);
  });

  return loaded(history, (entries) => [
    entries.length === 0
      ? h(Empty, { icon: "clock", title: "Nothing here", text: "Commands and changes of status are listed as they happen." })
      : h("div", { class: "card flush history" },
          h("table", null,
            h("thead", null, h("tr", null, ["Time", "What", "By", "Outcome"].map((name) => h("th", null, name)))),
            h("tbody", null, entries.map((entry) => h(Row, { key: entry.id, entry, channels }))))),
    h("div", { class: "row end" },
      before && h(Button, { onClick: () => setCursors(cursors.slice(0, -1)) }, "Newer"),
      entries.length === PAGE && h(Button, { onClick: () => setCursors([...cursors, entries[PAGE - 1].id]) }, "Older")),
  ]);
}

/** @param {{entry: Entry, channels: Channel[]}} props */
function Row({ entry, channels }) {
  const time = h("td", { class: "muted" }, dateTime(entry.time));
  if (entry.kind === "status") {
    return h("tr", null, time, h("td", null, "Status"), h("td", null),
      h("td", null, h(ConditionBadge, { display: { ...entry, state: {} } }), " ", entry.statusMessage));
  }
  const channel = channels.find(({ id }) => id === entry.channel);
  const value = (entry.value ?? undefined) === undefined ? "" : showValue(entry.value, channel);
  return h("tr", null, time,
    h("td", null, `${channel?.label ?? words(entry.channel)} `, h("span", { class: "muted" }, VERBS[entry.action]), ` ${value}`),
    h("td", null, entry.origin),
    h("td", null, h(OutcomeBadge, entry), " ", entry.message));
}
