/** @import { Resource } from "../hub/resource.js" */
/** @import { Display, Value } from "../hub/types.js" */
/** @import { PageProps } from "../pages.js" */
/** @import { Driver, Trial } from "./types.js" */
import { h } from "preact";
import { useState } from "preact/hooks";
import { api, path } from "../hub/api.js";
import { useResource } from "../hub/resource.js";
import { navigate } from "../router.js";
import { Button } from "../widgets/button.js";
import { Checkbox, Field, Form, Select } from "../widgets/form.js";
import { Empty, loaded, Notice, Page } from "../widgets/page.js";
import { toast } from "../widgets/toast.js";
import { DisplayOptions } from "./display-options.js";
import { askAndDelete, commaList, FormEnd, idOf, namingFields, store, textField, useEditor } from "./editor.js";
import { deviceName, nameOf } from "./labels.js";

/** @type {Record<string, string | undefined>} */
const ADDRESSES = { tcp: "a host name or IP address", serial: "serial:///dev/ttyUSB0", rfc2217: "rfc2217://host:port" };

export function AddDisplay() {
  const drivers = useResource("/drivers", ["driver"]);
  const actions = [
    h(Button, { icon: "radar", href: "#/discovery" }, "Scan instead"),
    h(Button, { icon: "upload", href: "#/import" }, "Import a list"),
  ];
  return h(Page, { title: "Add a display", subtitle: "It need not be switched on, or even connected.", back: "#/", actions },
    loaded(drivers, (/** @type {Driver[]} */ all) => all.some(({ active }) => active)
      ? h(DisplayForm, { drivers: all })
      : h(Empty, { icon: "chip", title: "No driver is serving", text: "A display needs a driver that speaks its protocol." },
        h(Button, { href: "#/drivers" }, "See the drivers"))));
}

/** @param {PageProps} props */
export function EditDisplay({ params: { id } }) {
  const route = path`/displays/${id}`;
  const drivers = useResource("/drivers", ["driver"]);
  /** @type {Resource<Display>} */
  const display = useResource(route);
  const name = display.data ? nameOf(display.data) : id;

  async function remove() {
    if (await askAndDelete(route, name, "The hub forgets its settings and its password. The device stays as it is.")) navigate("/");
  }

  const actions = display.data?.source === "store" && h(Button, { icon: "trash", onClick: remove }, "Delete");
  return h(Page, { title: `Edit ${name}`, subtitle: h("code", null, id), back: `#${route}`, actions },
    loaded(display, (stored) => stored.source === "store"
      ? loaded(drivers, (/** @type {Driver[]} */ all) => h(DisplayForm, { drivers: all, stored }))
      : h(Empty, { icon: "edit", title: "A file defines this display", text: `Change or delete etc/org.displayhub.display-${id}.cfg on the hub.` })));
}

/** @param {{drivers: Driver[], stored?: Display}} props */
function DisplayForm({ drivers, stored }) {
  const serving = drivers.filter(({ active }) => active);
  const editor = useEditor({
    id: stored?.id ?? "",
    label: stored?.label ?? "",
    driver: stored?.driver ?? (serving.find(({ id }) => id === "pjlink") ?? serving[0]).id,
    address: stored?.address ?? "",
    model: stored?.model ?? "",
    password: "",
    dropPassword: false,
    groups: stored?.groups.join(", ") ?? "",
    /** @type {Record<string, Value | undefined>} */
    options: stored?.options ?? {},
  });
  const { draft, change, attempt, errorAt } = editor;
  const [trial, setTrial] = useState(/** @type {{of: object, result: Trial} | undefined} */ (undefined));
  const driver = serving.find(({ id }) => id === draft.driver);
  const address = draft.address.trim();
  const keepsPassword = stored?.hasPassword && !draft.password && !draft.dropPassword;
  const body = {
    id: stored?.id,
    label: draft.label,
    driver: draft.driver,
    address,
    model: draft.model,
    password: keepsPassword ? undefined : draft.password,
    groups: commaList(draft.groups),
    options: draft.options,
  };

  /** @param {string} id */
  function switchDriver(id) {
    const offered = serving.find((next) => next.id === id)?.options.map((option) => option.id);
    change({ driver: id, model: "", options: Object.fromEntries(Object.entries(draft.options).filter(([name]) => offered?.includes(name) ?? true)) });
  }

  const test = () => attempt(async () => {
    setTrial(undefined);
    setTrial({ of: draft, result: await api("POST", "/displays/test", body) });
  });

  const save = () => attempt(async () => {
    const route = path`/displays/${idOf(draft, address)}`;
    toast(`Saved ${nameOf(await store(route, body, { isNew: !stored }))}.`);
    navigate(route);
  });

  const driverChoices = [...serving, ...(driver ? [] : [{ id: draft.driver, label: `${draft.driver} (not installed)` }])];
  const models = [...new Set([...(driver?.models ?? []), draft.model])].filter(Boolean);
  const addresses = driver?.schemes.map((scheme) => ADDRESSES[scheme] ?? `${scheme}://…`);
  return h(Form, { class: "stack narrow", onSubmit: save },
    h("section", { class: "card stack" },
      h("h2", null, "Connection"),
      h("div", { class: "fields" },
        h(Field, { label: "Driver", error: errorAt("driver") },
          h(Select, { name: "driver", value: draft.driver, options: driverChoices, onValue: switchDriver })),
        textField(editor, "address", {
          label: "Address", required: true, placeholder: "192.0.2.10",
          hint: addresses && `Takes ${new Intl.ListFormat("en", { type: "disjunction" }).format(addresses)}.`,
        }),
        models.length > 0 && h(Field, { label: "Model", error: errorAt("model") },
          h(Select, {
            name: "model", value: draft.model, onValue: (model) => change({ model }),
            options: [{ id: "", label: `Default (${driver?.models[0] ?? "the driver's"})` }, ...models.map((id) => ({ id, label: id }))],
          })),
        textField(editor, "password", {
          label: "Password", type: "password", autocomplete: "new-password", disabled: draft.dropPassword,
          hint: keepsPassword ? "One is stored. Leave this empty to keep it." : "Only if the device asks for one.",
        })),
      stored?.hasPassword && h(Checkbox, { checked: draft.dropPassword, onValue: (dropPassword) => change({ dropPassword, password: "" }) },
        "Remove the stored password"),
      keepsPassword && address !== stored.address && h(Notice, { tone: "warn" },
        "Once you save, the stored password is sent to the new address. To test that address, type the password."),
      h("div", { class: "row" }, h(Button, { icon: "refresh", disabled: !address, onClick: test }, "Test connection")),
      trial?.of === draft && h(TrialResult, trial.result)),
    h("section", { class: "card stack" },
      h("h2", null, "Name and groups"),
      h("div", { class: "fields" },
        namingFields(editor, { isNew: !stored, example: "Main hall", fallback: address }),
        textField(editor, "groups", { label: "Groups", placeholder: "floor-1, teaching", hint: "With commas between." }))),
    h(DisplayOptions, { offered: driver?.options ?? [], values: draft.options, errorAt, onValues: (options) => change({ options }) }),
    h(FormEnd, { editor, submit: stored ? "Save" : "Add display", cancel: stored ? path`#/displays/${stored.id}` : "#/" }));
}

/** @param {Trial} trial */
function TrialResult({ status, statusMessage, properties }) {
  return status === "ONLINE"
    ? h(Notice, { tone: "good" }, h("strong", null, "It answers. "), deviceName(properties))
    : h(Notice, { tone: "bad" }, h("strong", null, "No connection. "), statusMessage);
}
