/** @import { Resource } from "../hub/resource.js" */
/** @import { PageProps } from "../pages.js" */
/** @import { Scan } from "./types.js" */
import { h } from "preact";
import { api, path } from "../hub/api.js";
import { useResource } from "../hub/resource.js";
import { Button } from "../widgets/button.js";
import { Field, Form, Input, Select } from "../widgets/form.js";
import { loaded, Notice, Page } from "../widgets/page.js";
import { Ago } from "../widgets/time.js";
import { reason, useEditor } from "./editor.js";
import { Inbox } from "./inbox.js";
import { RunBadge } from "./labels.js";

const ENDED_SHOWN = 3;
const WAYS = [
  { id: "range", label: "Scan a range", field: "Addresses", example: "192.0.2.0/24", hint: "A subnet, a span such as 192.0.2.10-40, or one address. Nothing is sent elsewhere." },
  { id: "search", label: "Search the local network", hint: "Calls for PJLink projectors by broadcast, and listens for announcements." },
  { id: "line", label: "Probe a serial line", field: "Line", example: "/dev/ttyUSB0", hint: "A serial port, or a port of a serial server. Each serial driver tries it in turn." },
];

/** @param {PageProps} props */
export function Discovery({ query }) {
  /** @type {Resource<Scan[]>} */
  const scans = useResource("/discovery/scans", ["scan"]);
  return h(Page, { title: "Discovery", subtitle: "Find devices, and choose which become displays." },
    loaded(scans, (all) => {
      const latest = all.toSorted((one, other) => Date.parse(other.started) - Date.parse(one.started))
        .filter(({ state }, at) => state === "running" || at < ENDED_SHOWN);
      return [
        h("section", { class: "card stack" },
          h(ScanForm, { onStarted: scans.reload }),
          latest.length > 0 && h("ul", { class: "scans", "aria-label": "Scans" }, latest.map((scan) => h(ScanRow, { key: scan.id, scan })))),
        h(Inbox, { ignored: query.has("ignored") }),
      ];
    }));
}

/** @param {{onStarted: () => void}} props */
function ScanForm({ onStarted }) {
  const { draft, change, attempt, busy, refusal } = useEditor({ way: "range", target: "" });
  const way = WAYS.find(({ id }) => id === draft.way) ?? WAYS[0];
  const error = way.field && refusal?.field ? reason(refusal) : undefined;
  const start = () => attempt(() => api("POST", "/discovery/scans", { [way.id]: way.field ? draft.target.trim() : true }).then(onStarted));
  return h(Form, { onSubmit: start },
    h("div", { class: "inline-fields" },
      h(Field, { label: "How to look", hint: !way.field && way.hint },
        h(Select, { name: "way", value: way.id, options: WAYS, onValue: (id) => change({ way: id, target: "" }) })),
      way.field && h(Field, { label: way.field, hint: way.hint, error },
        h(Input, { name: "target", required: true, placeholder: way.example, value: draft.target, onValue: (target) => change({ target }) })),
      h(Button, { kind: "primary", type: "submit", icon: "radar", busy }, "Scan")),
    refusal && !error && h(Notice, { tone: "bad" }, refusal.message));
}

/** @param {{scan: Scan}} props */
function ScanRow({ scan: { id, kind, target, state, done, total, found, message, started } }) {
  return h("li", { class: "row" },
    h(RunBadge, { state }),
    h("strong", null, kind === "search" ? "Search" : target),
    h("span", null, `${found} found`),
    state === "running"
      ? [
        h("progress", { class: "grow", value: done, max: total, "aria-label": "Progress" }),
        h("span", { class: "muted" }, `${Math.floor((100 * done) / Math.max(total, 1))}%`),
        h(Button, { onClick: () => api("DELETE", path`/discovery/scans/${id}`) }, "Cancel"),
      ]
      : h("span", { class: "muted" }, h(Ago, { time: started })),
    message && h("small", null, message));
}
