/** @import { ApiError } from "../hub/api.js" */
/** @import { Scene, Schedule } from "./types.js" */
import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api, path } from "../hub/api.js";
import { Button } from "../widgets/button.js";
import { Dialog } from "../widgets/dialog.js";
import { Field, Form, Select } from "../widgets/form.js";
import { toast } from "../widgets/toast.js";
import { askAndLeave } from "../widgets/unsaved.js";
import { DAYS, presetOf, PRESETS, readWeekly, wallClock, writeWeekly } from "./cron.js";
import { FormEnd, idOf, namingFields, reason, store, textField, useEditor } from "./editor.js";
import { nameOf } from "./labels.js";

const TYPING_MS = 200;
const CHOSEN = "On chosen days";
const CRON = "By a cron expression";
const REPEATS = [...PRESETS.map(({ label }) => label), CHOSEN, CRON].map((id) => ({ id, label: id }));

/** @param {{stored?: Schedule, scenes: Scene[], onClose: () => void}} props */
export function ScheduleForm({ stored, scenes, onClose }) {
  const weekly = stored && readWeekly(stored.cron);
  const { time, days } = weekly ?? { time: "08:00", days: PRESETS[0].days };
  const editor = useEditor({
    id: stored?.id ?? "",
    label: stored?.label ?? "",
    scene: stored?.scene ?? scenes[0]?.id ?? "",
    repeat: stored && !weekly ? CRON : (presetOf(days)?.label ?? CHOSEN),
    time,
    days,
    cron: stored?.cron ?? "",
    zone: stored?.zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
  });
  const { draft, change, attempt, errorAt } = editor;
  const { scene, zone, repeat } = draft;
  const cron = repeat === CRON ? draft.cron.trim() : writeWeekly(draft);
  const zones = [...new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort().map((id) => ({ id, label: id }));

  /** @param {string} next */
  const pickRepeat = (next) => change({ repeat: next, cron, days: PRESETS.find(({ label }) => label === next)?.days ?? draft.days });
  /** @param {string} day */
  const toggle = (day) => change({ days: DAYS.filter((other) => draft.days.includes(other) !== (other === day)) });

  const save = () => attempt(async () => {
    const route = path`/schedules/${idOf(draft)}`;
    const body = { label: draft.label, scene, cron, zone, enabled: stored?.enabled ?? true };
    toast(`Saved ${nameOf(await store(route, body, { isNew: !stored }))}.`);
    onClose();
  });

  return h(Dialog, { title: stored ? `Edit ${nameOf(stored)}` : "New schedule", onClose: () => askAndLeave(onClose) },
    h(Form, { onSubmit: save },
      h("div", { class: "fields" },
        namingFields(editor, { isNew: !stored, example: "Morning" }),
        h(Field, { label: "Scene", error: errorAt("scene") },
          h(Select, { name: "scene", value: scene, options: scenes.map((one) => ({ id: one.id, label: nameOf(one) })), onValue: (id) => change({ scene: id }) })),
        h(Field, { label: "Time zone", error: errorAt("zone") },
          h(Select, { name: "zone", value: zone, options: zones, onValue: (id) => change({ zone: id }) })),
        h(Field, { label: "Repeat" }, h(Select, { name: "repeat", value: repeat, options: REPEATS, onValue: pickRepeat })),
        repeat === CRON
          ? textField(editor, "cron", { label: "Cron expression", required: true, placeholder: "0 8 1 * *", hint: "Minute, hour, day, month, day of the week." })
          : textField(editor, "time", { label: "Time", type: "time", required: true })),
      repeat === CHOSEN && h("div", { class: "days", role: "group", "aria-label": "Days" },
        DAYS.map((day) => h(Button, { pressed: draft.days.includes(day), onClick: () => toggle(day) }, day))),
      h(NextRuns, { cron, zone }),
      h(FormEnd, { editor, submit: "Save", cancel: onClose, disabled: !cron })));
}

/** @param {{cron: string, zone: string}} props */
function NextRuns({ cron, zone }) {
  const [{ nextRuns, refusal }, setAnswer] = useState(/** @type {{nextRuns?: string[], refusal?: ApiError}} */ ({}));
  useEffect(() => {
    if (!cron) return setAnswer({});
    const stopper = new AbortController();
    const timer = setTimeout(async () => {
      const answer = await api("POST", "/schedules/preview", { cron, zone }, stopper.signal).catch((error) => ({ refusal: error }));
      if (!stopper.signal.aborted) setAnswer(answer);
    }, TYPING_MS);
    return () => {
      clearTimeout(timer);
      stopper.abort();
    };
  }, [cron, zone]);
  return h("div", { class: "sample runs", role: "status" },
    h("h3", null, "Next runs"),
    !cron && h("p", { class: "muted" }, "Say when, to see them."),
    refusal && h("p", { class: "error" }, reason(refusal)),
    nextRuns?.map((run) => h("time", { dateTime: run }, wallClock(run))));
}
