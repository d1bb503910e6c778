/** @import { Resource } from "../hub/resource.js" */
/** @import { Scene, SceneResult } from "./types.js" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { OutcomeBadge } from "../display/progress.js";
import { api, path } from "../hub/api.js";
import { listen } from "../hub/live.js";
import { useResource } from "../hub/resource.js";
import { can } from "../hub/session.js";
import { Signal } from "../hub/signal.js";
import { Button } from "../widgets/button.js";
import { confirm, Dialog } from "../widgets/dialog.js";
import { Empty, loaded, Page } from "../widgets/page.js";
import { Table, useBounded } from "../widgets/table.js";
import { toast } from "../widgets/toast.js";
import { words } from "../widgets/value.js";
import { commandText, counted, DisplayLink, nameOf, RunBadge } from "./labels.js";

const STEPS_SHOWN = 4;

/** The scene of each run that this tab saw start and not yet end. It outlives the page, so that Stop is there on return. */
const started = new Signal(/** @type {string[]} */ ([]));
listen((type, { scene, change }) => {
  const runs = started.value;
  if (type === "connected") started.value = [];
  else if (type === "scene" && change === "started") started.value = [...runs, scene];
  else if (type === "scene" && change === "finished" && runs.includes(scene)) started.value = runs.toSpliced(runs.indexOf(scene), 1);
});

export function Scenes() {
  /** @type {Resource<Scene[]>} */
  const scenes = useResource("/scenes", (type, { change }) => type === "scene" && change !== "started" && change !== "finished");
  const { shown, more } = useBounded(scenes.data ?? [], 60);
  const add = can("admin") && h(Button, { kind: "primary", icon: "plus", href: "#/add-scene" }, "New scene");
  return h(Page, { title: "Scenes", subtitle: "Several commands at one press.", actions: shown.length > 0 && add },
    loaded(scenes, () => shown.length === 0
      ? h(Empty, { icon: "play", title: "No scenes yet", text: "A scene such as “Lecture” switches a room on, picks the input and unmutes it." }, add)
      : [h("div", { class: "cards" }, shown.map((scene) => h(SceneCard, { key: scene.id, scene }))), more]));
}

/** @param {{scene: Scene}} props */
function SceneCard({ scene }) {
  const route = path`/scenes/${scene.id}`;
  const running = started.use().includes(scene.id);
  const [result, setResult] = useState(/** @type {SceneResult | undefined} */ (undefined));
  const [open, setOpen] = useState(false);

  async function run() {
    const risky = [...new Set(scene.steps.filter((step) => step.confirm).map((step) => commandText(step)))];
    const text = `It has steps that cannot be undone: ${risky.join("; ")}.`;
    if (risky.length > 0 && !(await confirm({ title: `Run ${nameOf(scene)}?`, text, action: "Run" }))) return;
    setResult(undefined);
    setOpen(false);
    /** @type {SceneResult} */
    const ended = await api("POST", `${route}/run`);
    setResult(ended);
    // The card may be gone by now, and a failure must not go unseen.
    if (ended.outcome !== "done") toast(`${nameOf(scene)}: ${ended.message}`, "bad");
  }

  const shares = Object.values(result?.results ?? {});
  return h("section", { class: "card stack scene", "aria-label": nameOf(scene) },
    h("div", { class: "row" }, h("h2", { class: "grow" }, nameOf(scene)), running && h(RunBadge, { state: "running" })),
    h("ol", { class: "grow" },
      scene.steps.slice(0, STEPS_SHOWN).map((step) =>
        h("li", null, commandText(step), " ", h("small", null, step.display ? h(DisplayLink, { id: step.display }) : `group ${step.group}`))),
      scene.steps.length > STEPS_SHOWN && h("small", null, `and ${counted(scene.steps.length - STEPS_SHOWN, "more step")}`)),
    result && h("div", { class: "row", role: "status" },
      h(RunBadge, { state: result.outcome === "done" ? "done" : "failed" }),
      h("span", { class: "grow" }, `${shares.filter(({ outcome }) => outcome === "done").length} of ${counted(shares.length, "display")} done`),
      h(Button, { kind: "quiet", onClick: () => setOpen(true) }, "Results")),
    h("div", { class: "row" },
      can("operator") && h(Button, { kind: "primary", icon: "play", onClick: run }, "Run"),
      can("operator") && running && h(Button, { onClick: () => api("POST", `${route}/stop`) }, "Stop"),
      can("admin") && h(Button, { icon: "edit", href: `#${route}` }, "Edit")),
    open && result && h(Dialog, { title: nameOf(scene), onClose: () => setOpen(false) },
      h(Results, result),
      h("div", { class: "row end" }, h(Button, { onClick: () => setOpen(false) }, "Close"))));
}

/**
 * Each display's outcome, failures first.
 * @param {SceneResult} result
 */
function Results({ results }) {
  const shares = Object.entries(results).sort(([, one], [, other]) => Number(one.outcome === "done") - Number(other.outcome === "done"));
  return h(Table, {
    label: "Results",
    columns: ["Display", "Outcome"],
    rows: shares.map(([id, { outcome, message, steps }]) => ({
      key: id,
      cells: () => [
        h(DisplayLink, { id }),
        [
          h(OutcomeBadge, { outcome }),
          steps.length === 0 && h("small", null, message),
          steps.map((step) => step.outcome !== "done" && h("small", null, `${words(step.channel)}: ${step.message || step.outcome}`)),
        ],
      ],
    })),
  });
}
