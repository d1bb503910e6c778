/** @import { Resource } from "../hub/resource.js" */
/** @import { AlertSettings } from "./types.js" */
import { h } from "preact";
import { api } from "../hub/api.js";
import { useResource } from "../hub/resource.js";
import { Button } from "../widgets/button.js";
import { Checkbox, Field, Form, Select } from "../widgets/form.js";
import { loaded, Notice, Page } from "../widgets/page.js";
import { toast } from "../widgets/toast.js";
import { FormEnd, textField, useEditor } from "./editor.js";
import { counted } from "./labels.js";

const ROUTE = "/alerts/settings";
const SEVERITIES = [{ id: "warning", label: "Warnings and errors" }, { id: "error", label: "Errors only" }, { id: "off", label: "Never" }];

export function EditAlertSettings() {
  /** @type {Resource<AlertSettings>} */
  const settings = useResource(ROUTE);
  return h(Page, { title: "Alert settings", back: "#/alerts" }, loaded(settings, (stored) => h(SettingsForm, { stored, onChanged: settings.reload })));
}

/** @param {{stored: AlertSettings, onChanged: () => void}} props */
function SettingsForm({ stored, onChanged }) {
  const secrets = { webhookUrl: "", webhookHeader: "", dropWebhook: false };
  const editor = useEditor({
    faults: stored.faults,
    offlineSeconds: String(stored.offlineSeconds || ""),
    lampHours: String(stored.lampHours || ""),
    filterHours: String(stored.filterHours || ""),
    ...secrets,
  });
  const { draft, change, attempt, errorAt } = editor;
  const { host, hasHeader, waiting, dropped, problem } = stored.webhook;
  const threshold = { type: "number", min: 0, placeholder: "Never" };

  const save = () => attempt(async () => {
    await api("PUT", ROUTE, {
      faults: draft.faults,
      offlineSeconds: Number(draft.offlineSeconds),
      lampHours: Number(draft.lampHours),
      filterHours: Number(draft.filterHours),
      webhookUrl: draft.dropWebhook ? "" : draft.webhookUrl.trim() || undefined,
      webhookHeader: draft.webhookHeader.trim() || undefined,
    });
    editor.reset({ ...draft, ...secrets });
    onChanged();
    toast("Saved the alert settings.");
  });

  async function test() {
    const { delivered, message } = await api("POST", "/alerts/webhook/test");
    toast(delivered ? "The webhook took the test." : `Not delivered: ${message}`, delivered ? "good" : "bad");
    onChanged();
  }

  return h(Form, { class: "stack narrow", onSubmit: save },
    h("section", { class: "card stack" },
      h("h2", null, "When to raise an alert"),
      h("div", { class: "fields" },
        h(Field, { label: "Faults", error: errorAt("faults") },
          h(Select, { name: "faults", value: draft.faults, options: SEVERITIES, onValue: (faults) => change({ faults }) })),
        textField(editor, "offlineSeconds", { label: "Seconds offline", ...threshold }),
        textField(editor, "lampHours", { label: "Lamp hours", ...threshold }),
        textField(editor, "filterHours", { label: "Filter hours", ...threshold }))),
    h("section", { class: "card stack" },
      h("h2", null, "Webhook"),
      h("p", { class: "muted" }, host ? `Alerts are posted to ${host}.` : "Have each alert posted to a chat or a ticket system as it is raised and cleared."),
      (problem || dropped > 0) && h(Notice, { tone: "warn" }, h("p", null, problem), `${counted(waiting, "message")} waiting, ${dropped} dropped.`),
      h("div", { class: "fields" },
        textField(editor, "webhookUrl", {
          label: "URL", type: "url", placeholder: "https://", disabled: draft.dropWebhook,
          hint: host ? "Leave this empty to keep the stored one." : "It is kept like a password, and not shown again.",
        }),
        textField(editor, "webhookHeader", {
          label: "Header", type: "password", autocomplete: "new-password", placeholder: "Authorization: Bearer …", disabled: draft.dropWebhook,
          hint: hasHeader ? "One is stored. A new URL drops it." : "Only if the receiver asks for one.",
        })),
      host && h("div", { class: "row" },
        h(Button, { icon: "bell", disabled: Boolean(draft.webhookUrl || draft.webhookHeader), onClick: test }, "Send a test"),
        h(Checkbox, { checked: draft.dropWebhook, onValue: (dropWebhook) => change({ ...secrets, dropWebhook }) }, "Remove the webhook"))),
    h(FormEnd, { editor, submit: "Save", cancel: "#/alerts" }));
}
