/** @import { ComponentChildren } from "preact" */
/** @import { Display } from "../hub/types.js" */
/** @import { PageProps } from "../pages.js" */
/** @import { Tone } from "../widgets/page.js" */
import { h } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { conditionOf, faultsOf, modelOf, nameOf } from "../display/condition.js";
import { fleet } from "../hub/live.js";
import { can } from "../hub/session.js";
import { Bulk, displays } from "../overview/bulk.js";
import { Row } from "../overview/row.js";
import { navigate, setQuery } from "../router.js";
import { Button } from "../widgets/button.js";
import { Checkbox, Select } from "../widgets/form.js";
import { Empty, Page } from "../widgets/page.js";
import { matcher, Search } from "../widgets/search.js";
import { Windowed } from "../widgets/window.js";

const { compare } = new Intl.Collator(undefined, { numeric: true });

/** @type {{id: string, label: string, tone: Tone, test: (display: Display) => boolean}[]} */
const TILES = [
  { id: "", label: "All", tone: "info", test: () => true },
  { id: "on", label: "On", tone: "good", test: is("on") },
  { id: "changing", label: "Warming, cooling", tone: "warn", test: is("changing") },
  { id: "standby", label: "Standby", tone: "idle", test: is("standby") },
  { id: "faulty", label: "Faulty", tone: "bad", test: (display) => faultsOf(display).length > 0 },
  { id: "unreachable", label: "Unreachable", tone: "away", test: is("unreachable") },
];

/** @param {string} condition */
function is(condition) {
  return (/** @type {Display} */ display) => conditionOf(display).id === condition;
}

/** @param {Display} display */
function searchText(display) {
  const { id, label, address, driver, groups, properties } = display;
  return [id, label, address, driver, ...groups, modelOf(display), properties.serialNumber, properties.macAddress].join(" ");
}

/** A hook: the fleet by name. Each sort starts from the last order, so it takes one pass unless names have changed. */
function useSortedFleet() {
  const all = fleet.use();
  const last = useRef(/** @type {Display[]} */ ([]));
  return useMemo(() => {
    const known = last.current.map(({ id }) => all.get(id)).filter((display) => display !== undefined);
    last.current = (known.length === all.size ? known : [...all.values()]).sort((a, b) => compare(nameOf(a), nameOf(b)));
    return last.current;
  }, [all]);
}

/** @param {PageProps} props */
export function Overview({ query }) {
  const all = useSortedFleet();
  const [search, group, show] = ["q", "group", "show"].map((name) => query.get(name) ?? "");
  const found = useMemo(() => {
    const matches = matcher(search);
    return all.filter((display) => (!group || display.groups.includes(group)) && (!search || matches(searchText(display))));
  }, [all, search, group]);
  const groups = useMemo(() => [...new Set(all.flatMap((display) => display.groups)).add(group)].filter(Boolean).sort(compare), [all, group]);
  const current = TILES.find(({ id }) => id === show) ?? TILES[0];

  if (all.length === 0) return h(Page, { title: "Displays" }, h(Welcome, null));
  return h(Page, { title: "Displays", actions: can("admin") && h(Button, { kind: "primary", icon: "plus", href: "#/add" }, "Add display") },
    h("div", { class: "tiles", role: "group", "aria-label": "Show" },
      TILES.map((tile) => {
        const count = found.filter(tile.test).length;
        const onClick = () => setQuery({ show: tile === current ? "" : tile.id });
        return h("button", { class: `tile ${tile.tone} ${count ? "" : "none"}`, "data-tile": tile.id, "aria-pressed": tile === current, onClick },
          h("span", null, tile.label), h("strong", null, count.toLocaleString("en")));
      })),
    h("div", { class: "row" },
      h(Search, { label: "Search displays", value: search, onValue: (q) => setQuery({ q }) }),
      groups.length > 0 && h(Select, {
        "aria-label": "Group",
        options: [{ id: "", label: "All groups" }, ...groups.map((id) => ({ id, label: id }))],
        value: group,
        onValue: (name) => setQuery({ group: name }),
      })),
    h(List, { shown: found.filter(current.test), total: all.length }));
}

/** @param {{shown: Display[], total: number}} props */
function List({ shown, total }) {
  const [picked, setPicked] = useState(/** @type {ReadonlySet<string>} */ (new Set()));
  // What a filter hides gets no command.
  const selected = shown.filter(({ id }) => picked.has(id));
  /** @param {string[]} ids */
  const select = (ids) => setPicked(new Set(ids));
  /** @type {(name: string, content?: ComponentChildren) => ComponentChildren} */
  const column = (name, content) => h("div", { role: "columnheader", class: name }, content);
  const everything = selected.length === shown.length;

  /** @type {(display: Display, index: number) => ComponentChildren} */
  const draw = (display, index) => h(Row, {
    key: display.id, display, index, selected: picked.has(display.id),
    onSelect: (on) => select(on ? [...picked, display.id] : [...picked].filter((id) => id !== display.id)),
  });
  return [
    can("operator") && h(Bulk, { selected, onSelect: select }),
    shown.length === 0
      ? h("div", { class: "card" },
          h(Empty, { icon: "search", title: "No display matches", text: `The hub has ${displays(total)}.` },
            h(Button, { onClick: () => navigate("/") }, "Show all")))
      : h("div", { class: can("operator") ? "card fleet" : "card fleet read-only", role: "table", "aria-label": "Displays", "aria-rowcount": shown.length + 1 },
          h("div", { class: "display columns", role: "row" },
            column("pick", can("operator") && h(Checkbox, {
              title: "Select all", checked: everything, mixed: selected.length > 0 && !everything,
              onValue: (on) => select(on ? shown.map(({ id }) => id) : []),
            })),
            column("name", "Name"), column("state", "Status"), column("showing", "Input"),
            column("wide", "Model"), column("wide", "Groups"), column("wide hours", "Lamp"), column("switch")),
          h(/** @type {typeof Windowed<Display>} */ (Windowed), { items: shown, rowRem: 3.5, draw })),
  ];
}

function Welcome() {
  const text = can("admin")
    ? "Add one by its address, let the hub search your network, or bring a list from a spreadsheet."
    : "They appear here as soon as an admin adds them.";
  return h("div", { class: "card" },
    h(Empty, { icon: "display", title: "No displays yet", text },
      can("admin") && [
        h(Button, { kind: "primary", icon: "plus", href: "#/add" }, "Add display"),
        h(Button, { icon: "radar", href: "#/discovery" }, "Search the network"),
        h(Button, { icon: "upload", href: "#/import" }, "Import a CSV file"),
      ]));
}
