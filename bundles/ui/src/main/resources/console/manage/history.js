/** @import { Resource } from "../hub/resource.js" */
/** @import { Channel } from "../hub/types.js" */
/** @import { PageProps } from "../pages.js" */
/** @import { HistoryEntry } from "./types.js" */
import { h } from "preact";
import { ConditionBadge } from "../display/condition.js";
import { OutcomeBadge } from "../display/progress.js";
import { useResource } from "../hub/resource.js";
import { setQuery } from "../router.js";
import { Button } from "../widgets/button.js";
import { Input, Select } from "../widgets/form.js";
import { Badge, Empty, loaded, Page } from "../widgets/page.js";
import { Table } from "../widgets/table.js";
import { dateTime } from "../widgets/time.js";
import { words } from "../widgets/value.js";
import { commandText, DisplayLink } from "./labels.js";

const PAGE = 100;
const FILTERS = ["display", "origin", "kind", "outcome"];
const KINDS = [{ id: "", label: "Any kind" }, { id: "command", label: "Commands" }, { id: "status", label: "Status changes" }];
const OUTCOMES = [
  { id: "", label: "Any outcome" },
  ...["done", "invalid", "unsupported", "refused", "denied", "superseded", "expired", "unconfirmed"].map((id) => ({ id, label: words(id) })),
];

/** @param {PageProps} props */
export function History({ query }) {
  const older = query.has("before");
  const asked = [...query].map(([name, value]) => [name, value.trim()]).filter(([name, value]) => value && [...FILTERS, "before"].includes(name));
  /** @type {Resource<HistoryEntry[]>} */
  const history = useResource(`/history?${new URLSearchParams([...asked, ["limit", String(PAGE + 1)]])}`, older ? [] : ["command", "status"]);
  /** @type {(name: string, label: string) => {"aria-label": string, value: string, onValue: (value: string) => void}} */
  const filter = (name, label) => ({ "aria-label": label, value: query.get(name) ?? "", onValue: (value) => setQuery({ [name]: value, before: "" }) });
  /** @param {string} before */
  const turnTo = (before) => {
    setQuery({ before });
    scrollTo(0, 0);
  };

  return h(Page, { title: "History", subtitle: "Who commanded what, and when displays came and went." },
    h("div", { class: "filters", role: "search" },
      h(Input, { type: "search", placeholder: "A display's id", ...filter("display", "Display") }),
      h(Input, { type: "search", placeholder: "By, such as scene:lecture", ...filter("origin", "By") }),
      h(Select, { options: KINDS, ...filter("kind", "Kind") }),
      h(Select, { options: OUTCOMES, ...filter("outcome", "Outcome") })),
    loaded(history, (entries) => [
      entries.length > 0
        ? h(HistoryTable, { entries: entries.slice(0, PAGE) })
        : h(Empty, asked.length > 0
          ? { icon: "search", title: "No entry matches", text: "An id or a sender must be given in full." }
          : { icon: "clock", title: "Nothing has happened yet", text: "Commands and changes of status are recorded here." }),
      h("div", { class: "row end" },
        older && h(Button, { onClick: () => turnTo("") }, "Newest"),
        entries.length > PAGE && h(Button, { onClick: () => turnTo(String(entries[PAGE - 1].id)) }, "Older")),
    ]));
}

/**
 * Entries of the whole hub or, given its channels, of one display.
 * @param {{entries: HistoryEntry[], channels?: Channel[]}} props
 */
export function HistoryTable({ entries, channels }) {
  const first = channels ? 1 : 0;
  return h(Table, {
    label: "History",
    columns: ["Display", "Time", "What", "Result", "By"].slice(first),
    rows: entries.map((entry) => ({
      key: entry.id,
      cells: () => [
        h(DisplayLink, { id: entry.display }),
        h("time", { dateTime: entry.time }, dateTime(entry.time)),
        ...describe(entry, channels),
      ].slice(first),
    })),
  });
}

/**
 * @param {HistoryEntry} entry
 * @param {Channel[]} [channels]
 */
function describe(entry, channels) {
  switch (entry.kind) {
    case "command":
      return [
        commandText(entry, channels?.find(({ id }) => id === entry.channel)) + (entry.withheld ? " (value withheld)" : ""),
        [h(OutcomeBadge, { outcome: entry.outcome }), h("small", null, entry.message)],
        entry.origin,
      ];
    case "status":
      return ["Status", [h(ConditionBadge, { display: { ...entry, state: {} } }), h("small", null, entry.statusMessage)], null];
    case "gap":
      return [entry.message, h(Badge, { tone: "warn" }, "Gap"), null];
  }
}
