import { h } from "preact";
import { fleet } from "../hub/live.js";
import { Page } from "../widgets/page.js";

export function Overview() {
  return h(Page, { title: "Displays" }, h("ul", null, [...fleet.use().values()].map((display) => h("li", null, display.label))));
}
