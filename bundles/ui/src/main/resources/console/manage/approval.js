/** @import { InboxEntry } from "./types.js" */
import { h } from "preact";
import { api, ApiError, path } from "../hub/api.js";
import { fleet } from "../hub/live.js";
import { Dialog } from "../widgets/dialog.js";
import { Checkbox, Field, Form, Select } from "../widgets/form.js";
import { Notice } from "../widgets/page.js";
import { toast } from "../widgets/toast.js";
import { askAndLeave } from "../widgets/unsaved.js";
import { commaList, FormEnd, idOf, namingFields, textField, useEditor } from "./editor.js";
import { deviceName, nameOf } from "./labels.js";

/**
 * Makes a display of a device that was found, or moves the display that it claims to be.
 * @param {{entry: InboxEntry, onClose: () => void}} props
 */
export function Approval({ entry, onClose }) {
  const claimed = fleet.value.get(entry.movedDisplay);
  const movable = claimed?.source === "store";
  const offers = [entry, ...entry.alternatives];
  const editor = useEditor({
    move: movable, consent: false, id: "", label: "", groups: "", password: "",
    driver: claimed?.driver ?? entry.driver,
  });
  const { draft, change, attempt } = editor;
  const offer = offers.find(({ driver }) => driver === draft.driver) ?? entry;
  const moving = draft.move ? claimed : undefined;
  const sendsStoredPassword = moving?.hasPassword && !draft.password;

  const approve = () => attempt(async () => {
    const naming = moving ? { id: moving.id } : { id: idOf(draft, entry.id), label: draft.label || undefined, groups: commaList(draft.groups) };
    // To the hub, naming the claimed display is consent to send its password, so a new one must not take that id.
    if (!moving && (naming.id === entry.movedDisplay || fleet.value.has(naming.id))) {
      throw new ApiError(409, { field: "id", detail: "id: is in use; choose another" });
    }
    // The address is the one that the user saw, even if the entry has since followed its device.
    const body = { ...naming, driver: offer.driver, address: offer.address, password: draft.password || undefined };
    const display = await api("POST", path`/inbox/${entry.id}/approve`, body);
    toast(`${moving ? "Moved" : "Added"} ${nameOf(display)}.`);
    onClose();
  });

  return h(Dialog, { title: deviceName(entry.properties) || "Unnamed device", onClose: () => askAndLeave(onClose) },
    h(Form, { onSubmit: approve },
      claimed && h(Notice, { tone: "info" },
        `This device has the MAC address or serial number of ${nameOf(claimed)}, which does not answer at ${claimed.address}.`,
        !movable && " A file defines that display: to move it, change the file."),
      movable && h(Field, { label: "What to do" },
        h(Select, {
          name: "move", value: String(draft.move), onValue: (move) => change({ move: move === "true" }),
          options: [{ id: "true", label: `Move ${nameOf(claimed)} here` }, { id: "false", label: "Add it as a new display" }],
        })),
      !moving && namingFields(editor, { isNew: true, example: entry.properties.name ?? "Main hall", fallback: entry.id }),
      h(Field, { label: "Driver", hint: [offer.address, offer.model].filter(Boolean).join(" · "), error: editor.errorAt("driver") },
        h(Select, {
          name: "driver", value: offer.driver, onValue: (driver) => change({ driver, consent: false }),
          options: offers.map(({ driver }, at) => ({ id: driver, label: at === 0 && offers.length > 1 ? `${driver} (recommended)` : driver })),
        })),
      !moving && textField(editor, "groups", { label: "Groups", placeholder: "floor-1, teaching" }),
      offer.needsPassword && textField(editor, "password", {
        label: "Password", type: "password", autocomplete: "new-password", required: !moving?.hasPassword,
        hint: moving?.hasPassword ? "Leave this empty to use the stored one." : "The device asks for one.",
      }),
      sendsStoredPassword && h(Notice, { tone: "warn" },
        h("p", null, "Any device can claim an identity. Agree only if you know that this one is yours."),
        h(Checkbox, { checked: draft.consent, onValue: (consent) => change({ consent }) }, `Send the stored password to ${offer.address}`)),
      h(FormEnd, { editor, submit: moving ? "Move display" : "Add display", cancel: onClose, disabled: sendsStoredPassword && !draft.consent })));
}
