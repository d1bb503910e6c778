/** @import { Resource } from "../hub/resource.js" */
/** @import { Alert } from "./types.js" */
import { h } from "preact";
import { useResource } from "../hub/resource.js";
import { can } from "../hub/session.js";
import { Button } from "../widgets/button.js";
import { Badge, Empty, loaded, Page } from "../widgets/page.js";
import { Table } from "../widgets/table.js";
import { Ago } from "../widgets/time.js";
import { words } from "../widgets/value.js";
import { DisplayLink } from "./labels.js";

export function Alerts() {
  /** @type {Resource<Alert[]>} */
  const alerts = useResource("/alerts", ["alert"]);
  const actions = can("admin") && alerts.data && h(Button, { icon: "edit", href: "#/alerts/settings" }, "Settings");
  return h(Page, { title: "Alerts", subtitle: "What needs a visit. An alert clears when its cause does.", actions },
    loaded(alerts, (open) => open.length === 0
      ? h(Empty, { icon: "check", title: "No open alerts", text: "Faults, worn lamps and filters, and displays that stay offline appear here." })
      : h(Table, {
        label: "Open alerts",
        columns: ["Display", "Kind", "What is wrong", "Raised"],
        rows: open.map(({ id, display, kind, severity, message, raised }) => ({
          key: id,
          cells: () => [
            h(DisplayLink, { id: display }),
            h(Badge, { tone: severity === "error" ? "bad" : "warn" }, words(kind)),
            message,
            h(Ago, { time: raised }),
          ],
        })),
      })));
}
