/** @import { Resource } from "../hub/resource.js" */
/** @import { Driver } from "./types.js" */
import { h } from "preact";
import { fleet } from "../hub/live.js";
import { useResource } from "../hub/resource.js";
import { Badge, Empty, loaded, Notice, Page } from "../widgets/page.js";
import { counted } from "./labels.js";

export function Drivers() {
  /** @type {Resource<Driver[]>} */
  const drivers = useResource("/drivers", ["driver"]);
  /** @type {Map<string, number>} */
  const uses = new Map();
  for (const { driver } of fleet.use().values()) uses.set(driver, (uses.get(driver) ?? 0) + 1);

  const subtitle = "To add or update one while the hub runs, copy its jar into the hub's folder deploy.";
  return h(Page, { title: "Drivers", subtitle },
    loaded(drivers, (all) => {
      const installed = [...new Set(all.map(({ id }) => id))];
      return [
        [...uses].filter(([id]) => !installed.includes(id)).map(([id, count]) =>
          h(Notice, { tone: "warn" }, `The driver “${id}” is not installed, and is needed by ${counted(count, "display")}.`)),
        installed.length === 0 && h(Empty, { icon: "chip", title: "No driver is installed", text: "Without one, the hub can talk to no display." }),
        h("div", { class: "cards" },
          installed.map((id) => h(DriverCard, { key: id, versions: all.filter((driver) => driver.id === id), displays: uses.get(id) ?? 0 }))),
      ];
    }));
}

/** @param {{versions: Driver[], displays: number}} props */
function DriverCard({ versions, displays }) {
  const { id, label, schemes, models, problems } = versions.find(({ active }) => active) ?? versions[0];
  return h("section", { class: "card stack", "aria-label": id },
    h("div", null,
      h("h2", null, label),
      h("p", { class: "muted" }, h("code", null, id), ` · ${schemes.join(", ")} · ${counted(displays, "display")}`)),
    versions.map(({ version, active, message }) =>
      h("div", { class: "row" },
        h(Badge, { tone: active ? "good" : "warn" }, active ? "Serving" : "Not serving"), h("code", null, version), message && h("small", null, message))),
    problems.length > 0 && h(Notice, { tone: "warn" }, h("strong", null, "Mistakes in model files"), problems.map((problem) => h("p", null, problem))),
    models.length === 0
      ? h("p", { class: "muted" }, "Detects the model.")
      : h("details", { class: "fold" },
        h("summary", null, counted(models.length, "model")),
        h("div", { class: "row chips" }, models.map((model) => h(Badge, { tone: "idle" }, model)))));
}
