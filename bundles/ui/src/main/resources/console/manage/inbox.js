/** @import { Resource } from "../hub/resource.js" */
/** @import { InboxEntry } from "./types.js" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { api, path } from "../hub/api.js";
import { useResource } from "../hub/resource.js";
import { setQuery } from "../router.js";
import { Button } from "../widgets/button.js";
import { confirm } from "../widgets/dialog.js";
import { Badge, Empty, loaded } from "../widgets/page.js";
import { matcher, Search } from "../widgets/search.js";
import { Table } from "../widgets/table.js";
import { Ago } from "../widgets/time.js";
import { toast } from "../widgets/toast.js";
import { Approval } from "./approval.js";
import { counted, deviceName } from "./labels.js";

/** @param {{ignored: boolean}} props */
export function Inbox({ ignored }) {
  /** @type {Resource<InboxEntry[]>} */
  const inbox = useResource(path`/inbox?ignored=${ignored}`, ["inbox"]);
  const [search, setSearch] = useState("");
  const [approving, setApproving] = useState(/** @type {InboxEntry | undefined} */ (undefined));
  const matches = matcher(search);
  const entries = (inbox.data ?? []).filter(({ address, driver, model, properties }) =>
    matches([address, driver, model, ...Object.values(properties)].join(" ")));
  const ready = ignored ? [] : entries.filter((entry) => !entry.needsPassword && !entry.movedDisplay);

  async function addAll() {
    const what = counted(ready.length, "display");
    const text = "Each gets the proposed driver and name. Devices that need a password or have moved stay here.";
    if (!(await confirm({ title: `Add ${what}?`, text, action: "Add" }))) return;
    for (const { id } of ready) await api("POST", path`/inbox/${id}/approve`);
    toast(`Added ${what}.`);
  }

  /** @param {InboxEntry} entry */
  function buttons(entry) {
    const route = path`/inbox/${entry.id}`;
    return ignored
      ? [
        h(Button, { onClick: () => api("POST", `${route}/unignore`) }, "Stop ignoring"),
        h(Button, { kind: "quiet", onClick: () => api("DELETE", route) }, "Forget"),
      ]
      : [
        h(Button, { onClick: () => setApproving(entry) }, entry.movedDisplay ? "Review" : "Add"),
        h(Button, { kind: "quiet", onClick: () => api("POST", `${route}/ignore`) }, "Ignore"),
      ];
  }

  function nothing() {
    if (inbox.data?.length) return h(Empty, { icon: "search", title: "No device matches" });
    return ignored
      ? h(Empty, { icon: "radar", title: "Nothing is ignored", text: "A device that you ignore waits here, and is not offered again." })
      : h(Empty, { icon: "radar", title: "The inbox is empty", text: "Devices that a scan finds appear here, unless they are displays already." });
  }

  return h("section", { class: "stack" },
    h("div", { class: "row" },
      h(Button, { pressed: !ignored, onClick: () => setQuery({ ignored: "" }) }, "Inbox"),
      h(Button, { pressed: ignored, onClick: () => setQuery({ ignored: "true" }) }, "Ignored"),
      h(Search, { label: "Search the devices", value: search, onValue: setSearch }),
      ready.length > 1 && h(Button, { icon: "plus", onClick: addAll }, `Add all ${ready.length}`)),
    loaded(inbox, () => entries.length === 0 ? nothing() : h(Table, {
      label: "Devices",
      columns: ["Device", "Address", "Driver", "Seen", ""],
      rows: entries.map((entry) => ({ key: entry.id, cells: () => [...describe(entry), buttons(entry)] })),
    })),
    approving && h(Approval, { entry: approving, onClose: () => setApproving(undefined) }));
}

/** @param {InboxEntry} entry */
function describe({ properties, needsPassword, movedDisplay, address, options, driver, alternatives, lastSeen }) {
  return [
    h("div", { class: "row" },
      h("strong", null, deviceName(properties) || "Unnamed device"),
      needsPassword && h(Badge, { tone: "warn" }, "Needs a password"),
      movedDisplay && h(Badge, { tone: "info" }, `Claims to be ${movedDisplay}`)),
    [h("code", null, address), "setId" in options && h("small", null, `Set ID ${options.setId}`)],
    [driver, alternatives.length > 0 && h("small", null, `or ${alternatives.map((offer) => offer.driver).join(", ")}`)],
    h(Ago, { time: lastSeen }),
  ];
}
