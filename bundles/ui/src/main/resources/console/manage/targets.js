/** @import { Channel, Display } from "../hub/types.js" */
/** @import { Step } from "./types.js" */
import { api, path } from "../hub/api.js";
import { fleet } from "../hub/live.js";

/** So many displays speak for a group. */
const MAX_ASKED = 16;

/** What a scene's steps can address, and the channels of each, as they were when its editor opened. */
export class Targets {
  displays = [...fleet.value.values()];
  groups = [...new Set(this.displays.flatMap(({ groups }) => groups))].filter((name) => name !== "all").sort();
  /** @type {Map<string, Promise<Channel[]>>} */
  #channels = new Map();

  /**
   * The channels of a step's display, or those that any display of its group has. One that cannot be read adds none.
   * @param {Pick<Step, "display" | "group">} target
   */
  async channels({ display, group }) {
    const members = this.displays.filter(({ id, groups }) => (group ? group === "all" || groups.includes(group) : id === display));
    const oneOfEachKind = new Map(members.map((member) => [kindOf(member), member.id])).values();
    const asked = [...new Set([...oneOfEachKind, ...members.map(({ id }) => id)])].slice(0, MAX_ASKED);
    const channels = (await Promise.all(asked.map((id) => this.#read(id)))).flat();
    return group ? merge(channels) : channels;
  }

  /** @param {string} id */
  #read(id) {
    const channels = this.#channels.get(id) ?? api("GET", path`/displays/${id}/channels`).catch(() => []);
    this.#channels.set(id, channels);
    return /** @type {Promise<Channel[]>} */ (channels);
  }
}

/**
 * A name as the hub compares it: without case, spaces and punctuation.
 * @param {unknown} name
 */
export function plain(name) {
  return String(name).toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** @param {Display} display */
function kindOf({ driver, model, properties, options }) {
  return JSON.stringify([driver, model, properties.modelId, options.inputNames]);
}

/** @param {Channel[]} channels */
function merge(channels) {
  /** @type {Map<string, Channel>} */
  const merged = new Map();
  for (const channel of channels) {
    const known = merged.get(channel.id) ?? channel;
    // Brands agree on the labels of options, and not on their ids.
    const options = [...known.options, ...channel.options].map((option) =>
      plain(option.id) === plain(option.label) ? option : { ...option, id: option.label });
    merged.set(channel.id, {
      ...(known.actions.includes("set") ? known : channel),
      actions: [...new Set([...known.actions, ...channel.actions])],
      options: [...new Map(options.map((option) => [option.label.toLowerCase().replaceAll(" ", ""), option])).values()],
      destructive: known.destructive || channel.destructive,
      min: widest(Math.min, known.min, channel.min),
      max: widest(Math.max, known.max, channel.max),
    });
  }
  return [...merged.values()];
}

/** @type {(pick: (one: number, other: number) => number, one: number | null, other: number | null) => number | null} */
const widest = (pick, one, other) => (one === null || other === null ? (one ?? other) : pick(one, other));
