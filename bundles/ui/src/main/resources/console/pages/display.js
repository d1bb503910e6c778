/** @import { Channel, Display } from "../hub/types.js" */
/** @import { Resource } from "../hub/resource.js" */
/** @import { PageProps } from "../pages.js" */
import { h } from "preact";
import { useEffect } from "preact/hooks";
import { Channels } from "../display/channels.js";
import { addressOf, ConditionBadge, conditionOf, faultsOf, modelOf, nameOf } from "../display/condition.js";
import { Controls } from "../display/controls.js";
import { History } from "../display/history.js";
import { Trace } from "../display/trace.js";
import { path } from "../hub/api.js";
import { fleet, refresh } from "../hub/live.js";
import { useResource } from "../hub/resource.js";
import { can } from "../hub/session.js";
import { setQuery } from "../router.js";
import { Button } from "../widgets/button.js";
import { Empty, loaded, Notice, Page } from "../widgets/page.js";
import { Ago } from "../widgets/time.js";
import { showValue, words } from "../widgets/value.js";

const REFRESH_MS = 5000;
/** @type {Record<string, string | undefined>} */
const PROPERTIES = { name: "Device name", serialNumber: "Serial number", firmwareVersion: "Firmware", macAddress: "MAC address" };

/** @param {PageProps} props */
export function DisplayPage({ params: { id }, query }) {
  const display = fleet.use().get(id);
  useEffect(() => {
    refresh(id);
    const timer = setInterval(refresh, REFRESH_MS, id);
    return () => clearInterval(timer);
  }, [id]);
  return display
    ? h(Details, { display, tab: query.get("tab") ?? "" })
    : h(Empty, { icon: "search", title: `There is no display “${id}”`, text: "It may have been removed." },
        h(Button, { href: "#/" }, "Go to the displays"));
}

/** @param {{display: Display, tab: string}} props */
function Details({ display, tab }) {
  const { id, status, statusMessage, state } = display;
  /** @type {Resource<Channel[]>} */
  const described = useResource(path`/displays/${id}/channels`, (type, data) => type === "driver" || (type === "display" && data.display === id));
  // A driver learns channels and options from the device, some only once it is on, and no event tells of that.
  useEffect(() => {
    const timers = [0, 2000, 10_000].map((delay) => setTimeout(described.reload, delay));
    return () => timers.forEach(clearTimeout);
  }, [status, state.power?.value]);

  const tabs = [
    { id: "", label: "Channels", view: Channels },
    { id: "history", label: "History", view: History },
    ...(can("admin") ? [{ id: "trace", label: "Wire trace", view: Trace }] : []),
  ];
  const current = tabs.find((candidate) => candidate.id === tab) ?? tabs[0];
  const condition = conditionOf(display);
  return h(Page,
    {
      title: nameOf(display),
      back: "#/",
      subtitle: h("div", { class: "row" }, h(ConditionBadge, { display }), modelOf(display)),
      actions: can("admin") && h(Button, { icon: "edit", href: path`#/displays/${id}/edit` }, "Edit"),
    },
    condition.id === "unreachable" && h(Notice, { tone: "away" }, h("strong", null, `${condition.label}: `), statusMessage),
    faultsOf(display).map(({ part, severity }) =>
      h(Notice, { tone: severity === "error" ? "bad" : "warn" },
        h("strong", null, `${words(part)} ${severity}`), ", as reported ", state.faults && h(Ago, { time: state.faults.updated }))),
    loaded(described, (channels) => [
      h("div", { class: "display-top" }, h(Controls, { display, channels }), h(Facts, { display, channels })),
      h("nav", { class: "tabs", "aria-label": "Sections" },
        tabs.map((each) => h("button", { "aria-current": each === current, onClick: () => setQuery({ tab: each.id }) }, each.label))),
      h(current.view, { display, channels }),
    ]));
}

/** @param {{display: Display, channels: Channel[]}} props */
function Facts({ display, channels }) {
  const { id, driver, groups, properties, state } = display;
  const facts = [
    ["Id", id],
    ["Address", addressOf(display)],
    ["Driver", driver],
    ["Groups", groups.map((group, at) => [at > 0 && ", ", h("a", { href: path`#/?group=${group}` }, group)])],
    ...channels
      .filter((channel) => /^(lamp(-\d+)?|filter)-hours$/.test(channel.id) && state[channel.id])
      .map((channel) => [channel.label, showValue(state[channel.id]?.value, channel)]),
    ["Faults", state.faults && faultsOf(display).length === 0 ? "None" : ""],
    ...Object.entries(PROPERTIES).map(([key, label]) => [label, properties[key]]),
  ];
  return h("dl", { class: "card facts" }, facts.map(([label, value]) => value?.length ? [h("dt", null, label), h("dd", null, value)] : null));
}
