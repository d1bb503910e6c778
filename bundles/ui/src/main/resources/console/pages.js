/** @import { FunctionComponent } from "preact" */
/** @import { Role } from "./hub/types.js" */
/** @import { IconName } from "./widgets/icon.js" */
import { DisplayPage } from "./pages/display.js";
import { Overview } from "./pages/overview.js";

/** @typedef {{params: Record<string, string>, query: URLSearchParams}} PageProps */

/**
 * Every page. The first whose path fits is shown; one with a label and an icon is in the menu.
 * `under` is the path of the menu's entry that a page belongs to.
 * @type {{path: string, view: FunctionComponent<PageProps>, role?: Role, label?: string, icon?: IconName, under?: string}[]}
 */
export const PAGES = [
  { path: "/", view: Overview, label: "Displays", icon: "display" },
  { path: "/displays/:id", view: DisplayPage, under: "/" },
];
