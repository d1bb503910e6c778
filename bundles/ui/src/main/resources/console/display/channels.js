/** @import { Channel, Display } from "../hub/types.js" */
import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { can } from "../hub/session.js";
import { Button } from "../widgets/button.js";
import { Icon } from "../widgets/icon.js";
import { Badge, Empty } from "../widgets/page.js";
import { matcher, Search } from "../widgets/search.js";
import { showValue, words } from "../widgets/value.js";
import { Age, Editor } from "./controls.js";
import { perform, permitted, Progress } from "./progress.js";

/** With more channels than this, the categories start closed. */
const MOST_OPEN = 60;

/**
 * Every channel, by category.
 * @param {{display: Display, channels: Channel[]}} props
 */
export function Channels({ display, channels }) {
  const [search, setSearch] = useState("");
  const matches = matcher(search);
  const found = channels.filter(({ id, label, category }) => matches(`${label} ${id} ${category}`));
  const categories = [...new Set(found.map(({ category }) => category))];
  const open = found.length <= MOST_OPEN;
  return h("div", { class: "stack channels" },
    h(Search, { label: "Search channels", value: search, onValue: setSearch }),
    found.length === 0 && h(Empty, { icon: "search", title: channels.length > 0 ? "No channel matches" : "No channels yet" }),
    categories.map((name) =>
      h(Category, { key: `${name} ${open}`, name, open, display, channels: found.filter(({ category }) => category === name) })));
}

/** @param {{name: string, open: boolean, display: Display, channels: Channel[]}} props */
function Category({ name, open: atFirst, display, channels }) {
  const [open, setOpen] = useState(atFirst);
  const readable = channels.filter(({ actions }) => actions.includes("get"));
  const shown = useRef(true);
  useEffect(() => () => void (shown.current = false), []);

  // One at a time, so that a command from the user never stands behind them all.
  async function readAll() {
    for (const { id } of readable) {
      if (!shown.current || (await perform(display, { channel: id, action: "get" })).outcome === "expired") return;
    }
  }
  return h("section", { class: "card flush category" },
    h("header", null,
      h("button", { "aria-expanded": open, onClick: () => setOpen(!open) },
        h(Icon, { name: "down" }), h("h2", null, words(name)), h("small", null, channels.length)),
      open && can("operator") && readable.length > 1 && h(Button, { kind: "quiet", icon: "refresh", onClick: readAll }, "Read all")),
    open && channels.map((channel) => h(Row, { key: channel.id, display, channel })));
}

/** @param {{display: Display, channel: Channel}} props */
function Row({ display, channel }) {
  const { id, label, actions, destructive } = channel;
  const reading = display.state[id];
  const readable = actions.includes("get");
  return h("div", { class: "channel", role: "group", "aria-label": label, "data-channel": id },
    h("div", { class: "lines" },
      h("span", { class: "row" }, h("h3", null, label), destructive && h(Badge, { tone: "bad" }, "Destructive")),
      h("small", null, id)),
    h("div", { class: "lines value" },
      reading ? h("span", { class: reading.stale ? "muted" : "" }, showValue(reading.value, channel)) : readable && h("small", null, "Not read yet"),
      h(Age, { display, channel }),
      h(Progress, { display, channel: id })),
    can("operator") && [
      h("div", { class: "read" }, readable &&
        h(Button, { kind: "quiet", icon: "refresh", title: `Read ${label}`, onClick: () => void perform(display, { channel: id, action: "get" }) })),
      h("div", { class: "change" }, h(Editor, { display, channel: permitted(channel) })),
    ]);
}
