/** @import { Resource } from "../hub/resource.js" */
/** @import { Channel, Display } from "../hub/types.js" */
/** @import { HistoryEntry } from "../manage/types.js" */
import { h } from "preact";
import { path } from "../hub/api.js";
import { useResource } from "../hub/resource.js";
import { HistoryTable } from "../manage/history.js";
import { Button } from "../widgets/button.js";
import { Empty, loaded } from "../widgets/page.js";

const LATEST = 50;

/**
 * Who commanded what of late, and when the display came and went.
 * @param {{display: Display, channels: Channel[]}} props
 */
export function History({ display: { id }, channels }) {
  /** @type {Resource<HistoryEntry[]>} */
  const history = useResource(path`/history?display=${id}&limit=${LATEST}`,
    (type, data) => data.display === id && (type === "command" || type === "status"));
  return loaded(history, (entries) =>
    entries.length === 0
      ? h(Empty, { icon: "clock", title: "Nothing has happened yet", text: "Commands and changes of status are recorded here." })
      : [
          h(HistoryTable, { entries, channels }),
          h("div", { class: "row end" }, h(Button, { href: path`#/history?display=${id}` }, "The whole history")),
        ]);
}
