/** @import { FunctionComponent } from "preact" */
/** @import { Role } from "./hub/types.js" */
/** @import { IconName } from "./widgets/icon.js" */
import { EditAlertSettings } from "./manage/alert-settings.js";
import { Alerts } from "./manage/alerts.js";
import { Discovery } from "./manage/discovery.js";
import { AddDisplay, EditDisplay } from "./manage/display-form.js";
import { Drivers } from "./manage/drivers.js";
import { History } from "./manage/history.js";
import { Import } from "./manage/import.js";
import { AddScene, EditScene } from "./manage/scene-form.js";
import { Scenes } from "./manage/scenes.js";
import { Schedules } from "./manage/schedules.js";
import { Tokens } from "./manage/tokens.js";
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
  { path: "/displays/:id/edit", view: EditDisplay, role: "admin", under: "/" },
  { path: "/add", view: AddDisplay, role: "admin", under: "/" },
  { path: "/alerts", view: Alerts, label: "Alerts", icon: "bell" },
  { path: "/alerts/settings", view: EditAlertSettings, role: "admin", under: "/alerts" },
  { path: "/scenes", view: Scenes, label: "Scenes", icon: "play" },
  { path: "/scenes/:id", view: EditScene, role: "admin", under: "/scenes" },
  { path: "/add-scene", view: AddScene, role: "admin", under: "/scenes" },
  { path: "/schedules", view: Schedules, label: "Schedules", icon: "clock" },
  { path: "/history", view: History, label: "History", icon: "list" },
  { path: "/discovery", view: Discovery, role: "admin", label: "Discovery", icon: "radar" },
  { path: "/import", view: Import, role: "admin", label: "Import", icon: "upload" },
  { path: "/drivers", view: Drivers, label: "Drivers", icon: "chip" },
  { path: "/tokens", view: Tokens, role: "admin", label: "Tokens", icon: "key" },
];
