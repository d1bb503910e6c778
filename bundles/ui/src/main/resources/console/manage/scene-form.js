/** @import { Resource } from "../hub/resource.js" */
/** @import { PageProps } from "../pages.js" */
/** @import { Scene, Step } from "./types.js" */
import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { path } from "../hub/api.js";
import { useResource } from "../hub/resource.js";
import { navigate } from "../router.js";
import { Button } from "../widgets/button.js";
import { Field, Form, Input } from "../widgets/form.js";
import { loaded, Page } from "../widgets/page.js";
import { useBounded } from "../widgets/table.js";
import { toast } from "../widgets/toast.js";
import { askAndDelete, FormEnd, idOf, namingFields, store, useEditor } from "./editor.js";
import { nameOf } from "./labels.js";
import { DISPLAY_LIST, StepFields } from "./scene-step.js";
import { Targets } from "./targets.js";

/** @type {Step} */
const FIRST_STEP = { group: "all", channel: "power", action: "set", value: "on" };

export function AddScene() {
  return h(Page, { title: "New scene", back: "#/scenes" }, h(SceneForm, { stored: undefined }));
}

/** @param {PageProps} props */
export function EditScene({ params: { id } }) {
  const route = path`/scenes/${id}`;
  /** @type {Resource<Scene>} */
  const scene = useResource(route);
  const name = scene.data ? nameOf(scene.data) : id;
  async function remove() {
    if (await askAndDelete(route, name, "Its steps are lost, and rules that run it will fail.")) navigate("/scenes");
  }
  const actions = scene.data && h(Button, { icon: "trash", onClick: remove }, "Delete");
  return h(Page, { title: `Edit ${name}`, subtitle: h("code", null, id), back: "#/scenes", actions },
    loaded(scene, (stored) => h(SceneForm, { stored })));
}

/** @param {{stored?: Scene}} props */
function SceneForm({ stored }) {
  const [targets] = useState(() => new Targets());
  const editor = useEditor({
    id: stored?.id ?? "",
    label: stored?.label ?? "",
    staggerMs: stored?.staggerMs ? String(stored.staggerMs) : "",
    // A key keeps a step's fields with it as it moves.
    rows: (stored?.steps ?? [FIRST_STEP]).map((step, key) => ({ key, step })),
  });
  const { draft, change, attempt, errorAt } = editor;
  const { rows } = draft;
  const { shown, more, reveal } = useBounded(rows, 25);
  const displayList = useMemo(() =>
    h("datalist", { id: DISPLAY_LIST }, targets.displays.map(({ id, label }) => h("option", { value: id }, label))), [targets]);

  function add() {
    const { display, group } = rows.at(-1)?.step ?? FIRST_STEP;
    const key = Math.max(-1, ...rows.map((row) => row.key)) + 1;
    change({ rows: [...rows, { key, step: { display, group, channel: "", action: "set" } }] });
    reveal(rows.length);
  }

  /** @type {(from: number, to: number) => void} */
  const swap = (from, to) => {
    change({ rows: rows.with(from, rows[to]).with(to, rows[from]) });
    reveal(to);
    // A button loses the focus when its step moves, and may be disabled there.
    const pressed = document.activeElement;
    requestAnimationFrame(() => {
      const next = pressed?.matches(":disabled") ? pressed.parentElement?.querySelector(":enabled") : pressed;
      if (next instanceof HTMLElement) next.focus();
    });
  };

  const save = () => attempt(async () => {
    const route = path`/scenes/${idOf(draft)}`;
    const body = { label: draft.label, staggerMs: Number(draft.staggerMs), steps: rows.map(({ step }) => step) };
    toast(`Saved ${nameOf(await store(route, body, { isNew: !stored }))}.`);
    navigate("/scenes");
  });

  return h(Form, { onSubmit: save },
    h("section", { class: "card fields" },
      namingFields(editor, { isNew: !stored, example: "Lecture" }),
      h(Field, { label: "Stagger (ms)", hint: "The time from one display's start to the next, against inrush current.", error: errorAt("staggerMs") },
        h(Input, { name: "staggerMs", type: "number", min: 0, placeholder: "0", value: draft.staggerMs, onValue: (staggerMs) => change({ staggerMs }) }))),
    h("section", { class: "card stack" },
      h("div", null,
        h("h2", null, "Steps"),
        h("p", { class: "muted" }, "Each display takes its steps in order, and waits out its own warm-up. Displays run side by side.")),
      h("ol", { class: "scene-steps" }, shown.map(({ key, step }, at) => {
        const error = errorAt(`steps.${at}`);
        return h("li", { key, class: error && "invalid", "aria-label": `Step ${at + 1}` },
          h(StepFields, { step, targets, onStep: (next) => change({ rows: rows.with(at, { key, step: next }) }) }),
          h("div", { class: "buttons" },
            h(Button, { kind: "quiet", icon: "up", title: "Move up", disabled: at === 0, onClick: () => swap(at, at - 1) }),
            h(Button, { kind: "quiet", icon: "down", title: "Move down", disabled: at === rows.length - 1, onClick: () => swap(at, at + 1) }),
            h(Button, { kind: "quiet", icon: "trash", title: "Remove step", onClick: () => change({ rows: rows.toSpliced(at, 1) }) })),
          error && h("small", { class: "error", role: "alert" }, error));
      })),
      more,
      h("div", { class: "row" }, h(Button, { icon: "plus", onClick: add }, "Add step"))),
    displayList,
    h(FormEnd, { editor, submit: "Save", cancel: "#/scenes" }));
}
