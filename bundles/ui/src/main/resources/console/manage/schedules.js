/** @import { Resource } from "../hub/resource.js" */
/** @import { Scene, Schedule } from "./types.js" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { api, path } from "../hub/api.js";
import { useResource } from "../hub/resource.js";
import { can } from "../hub/session.js";
import { Button } from "../widgets/button.js";
import { Badge, Empty, loaded, Page } from "../widgets/page.js";
import { Table } from "../widgets/table.js";
import { Ago } from "../widgets/time.js";
import { describeCron, wallClock } from "./cron.js";
import { askAndDelete } from "./editor.js";
import { nameOf, RunBadge } from "./labels.js";
import { ScheduleForm } from "./schedule-form.js";

export function Schedules() {
  /** @type {Resource<Schedule[]>} */
  const schedules = useResource("/schedules", ["schedule"]);
  /** @type {Resource<Scene[]>} */
  const scenes = useResource("/scenes", ["scene"]);
  const [editing, setEditing] = useState(/** @type {{stored?: Schedule} | undefined} */ (undefined));
  const reload = () => [schedules, scenes].forEach((resource) => resource.reload());
  const add = can("admin") && h(Button, { kind: "primary", icon: "plus", onClick: () => setEditing({}) }, "New schedule");

  /** @param {Schedule} schedule */
  function buttons(schedule) {
    const route = path`/schedules/${schedule.id}`;
    const remove = () => askAndDelete(route, nameOf(schedule), "Its scene stays, and no longer runs at these times.");
    return can("admin") && [
      h(Button, { onClick: () => api("PUT", route, { ...schedule, enabled: !schedule.enabled }) }, schedule.enabled ? "Pause" : "Resume"),
      h(Button, { kind: "quiet", icon: "edit", title: "Edit", onClick: () => setEditing({ stored: schedule }) }),
      h(Button, { kind: "quiet", icon: "trash", title: "Delete", onClick: remove }),
    ];
  }

  return h(Page, { title: "Schedules", subtitle: "Run scenes at set times.", actions: Boolean(schedules.data?.length) && add },
    loaded({ ...schedules, reload }, (all) => loaded(scenes, (runnable) => [
      all.length > 0
        ? h(Table, {
          label: "Schedules",
          columns: ["Schedule", "When", "Next run", "Last run", ""],
          rows: all.map((schedule) => ({ key: schedule.id, cells: () => [...describe(schedule, runnable), buttons(schedule)] })),
        })
        : h(Empty, { icon: "clock", title: "No schedules yet", text: "A schedule runs a scene by the clock, such as “Everything off” at 22:00." },
          runnable.length > 0 ? add : can("admin") && h(Button, { kind: "primary", href: "#/add-scene" }, "Make a scene first")),
      editing && h(ScheduleForm, { ...editing, scenes: runnable, onClose: () => setEditing(undefined) }),
    ])));
}

/**
 * @param {Schedule} schedule
 * @param {Scene[]} scenes
 */
function describe(schedule, scenes) {
  const { scene, cron, zone, enabled, nextRuns: [next] = [], lastRun, lastOutcome = "", lastMessage } = schedule;
  return [
    [h("strong", null, nameOf(schedule)), h("small", null, `Runs ${scenes.find(({ id }) => id === scene)?.label || scene}`)],
    [describeCron(cron), h("small", null, zone)],
    next ? [wallClock(next), h("small", null, h(Ago, { time: next }))] : h(Badge, { tone: "idle" }, enabled ? "Never" : "Paused"),
    lastRun
      ? [h("span", null, h(RunBadge, { state: lastOutcome }), " ", h(Ago, { time: lastRun })), h("small", null, lastMessage)]
      : h("span", { class: "muted" }, "Not yet"),
  ];
}
