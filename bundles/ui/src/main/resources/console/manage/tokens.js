/** @import { Resource } from "../hub/resource.js" */
/** @import { Token } from "./types.js" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { api, path } from "../hub/api.js";
import { useResource } from "../hub/resource.js";
import { me } from "../hub/session.js";
import { Button } from "../widgets/button.js";
import { confirm, Dialog } from "../widgets/dialog.js";
import { Field, Form, Select } from "../widgets/form.js";
import { Badge, Empty, loaded, Notice, Page } from "../widgets/page.js";
import { Table } from "../widgets/table.js";
import { dateTime } from "../widgets/time.js";
import { toast } from "../widgets/toast.js";
import { askAndLeave } from "../widgets/unsaved.js";
import { words } from "../widgets/value.js";
import { FormEnd, textField, useEditor } from "./editor.js";

const ROLES = [
  { id: "read-only", label: "Read-only", hint: "Sees state, alerts and history. For dashboards and scrapers." },
  { id: "operator", label: "Operator", hint: "Also sends commands and runs scenes. For wall panels and rules." },
  { id: "admin", label: "Admin", hint: "Also changes displays, scenes, settings and tokens." },
];

export function Tokens() {
  /** @type {Resource<Token[]>} */
  const tokens = useResource("/tokens", ["token"]);
  const [adding, setAdding] = useState(false);
  const add = h(Button, { kind: "primary", icon: "plus", onClick: () => setAdding(true) }, "New token");

  /** @param {string} name */
  async function revoke(name) {
    const text = name === me.value?.name ? "You are signed in with it, and will be signed out." : "Whatever uses it loses access at once.";
    if (!(await confirm({ title: `Revoke ${name}?`, text, action: "Revoke" }))) return;
    await api("DELETE", path`/tokens/${name}`);
    toast(`Revoked ${name}.`);
  }

  return h(Page, { title: "Tokens", subtitle: "Give each person, panel or script its own.", actions: Boolean(tokens.data?.length) && add },
    loaded(tokens, (all) => all.length === 0
      ? h(Empty, { icon: "key", title: "No named tokens yet", text: "Only the hub's own token works, and it may do everything. A named one has a role, and can be revoked." }, add)
      : h(Table, {
        label: "Tokens",
        columns: ["Name", "Role", "Created", ""],
        rows: all.map(({ name, role, created }) => ({
          key: name,
          cells: () => [
            h("strong", null, name),
            h(Badge, { tone: role === "admin" ? "warn" : "info" }, words(role)),
            dateTime(created),
            h(Button, { onClick: () => revoke(name) }, "Revoke"),
          ],
        })),
      })),
    adding && h(NewToken, { onClose: () => setAdding(false) }));
}

/** @param {{onClose: () => void}} props */
function NewToken({ onClose }) {
  const editor = useEditor({ name: "", role: "read-only" });
  const { draft, change, attempt } = editor;
  const [secret, setSecret] = useState("");
  const create = () => attempt(async () => setSecret((await api("POST", "/tokens", draft)).token));

  if (secret) {
    return h(Dialog, { key: "made", title: `The token ${draft.name}`, onClose },
      h(Notice, { tone: "warn" }, "Copy it now. The hub cannot show it again."),
      h(Copyable, { label: "Token", text: secret }),
      h(Copyable, { label: "Link that signs in with it", text: location.origin + location.pathname + path`#token=${secret}` }),
      h("div", { class: "row end" }, h(Button, { kind: "primary", onClick: onClose }, "Done")));
  }
  return h(Dialog, { title: "New token", onClose: () => askAndLeave(onClose) },
    h(Form, { onSubmit: create },
      textField(editor, "name", { label: "Name", required: true, placeholder: "lobby-panel", hint: "Letters, digits, - and _. The history shows it." }),
      h(Field, { label: "Role", hint: ROLES.find(({ id }) => id === draft.role)?.hint },
        h(Select, { name: "role", value: draft.role, options: ROLES, onValue: (role) => change({ role }) })),
      h(FormEnd, { editor, submit: "Create", cancel: onClose })));
}

/** @param {{label: string, text: string}} props */
function Copyable({ label, text }) {
  const copy = () => navigator.clipboard.writeText(text).then(() => toast("Copied."));
  return h("div", { class: "inline-fields" },
    h(Field, { label }, h("input", { readOnly: true, value: text, onFocus: (event) => event.currentTarget.select() })),
    // Browsers offer the clipboard only on loopback and over TLS.
    isSecureContext && h(Button, { icon: "copy", title: `Copy: ${label}`, onClick: copy }));
}
