/** @import { Display } from "./types.js" */
import { useLayoutEffect, useRef } from "preact/hooks";
import { api, ApiError, path } from "./api.js";
import { me } from "./session.js";
import { Signal } from "./signal.js";
import { follow } from "./stream.js";

/** However many events come, pages are drawn at most once in this time. */
const BATCH_MS = 150;
/** With more displays than this to read, one request for all is cheaper. */
const READ_SINGLY = 8;
const RETRY_MS = 2000;

/** Every display by id, kept up to date. A change makes a new map and a new display. */
export const fleet = new Signal(/** @type {ReadonlyMap<string, Display>} */ (new Map()));

/** Why there is no connection; empty while there is one. */
export const outage = new Signal("");

/** @type {Set<(type: string, data: any) => void>} */
const listeners = new Set();
/** @type {Map<string, Display>} */
let displays = new Map();
/** Displays that must be read, because events do not carry their fields. @type {Set<string>} */
const outdated = new Set();
/** Events that came during a read, whose answer may be older than they are. @type {[string, any][] | undefined} */
let overtaking;
let connection = AbortSignal.abort();
let batch = 0;

/** Follows the hub with the session's token, and returns what stops that. */
export function connect() {
  const stop = follow("/events", {
    async opened(signal) {
      const [who, all] = await Promise.all(["/me", "/displays"].map((route) => api("GET", route, undefined, signal)));
      connection = signal;
      outdated.clear();
      displays = byId(all);
      fleet.value = new Map(displays);
      me.value = who;
      outage.value = "";
      listeners.forEach((listener) => listener("connected", {}));
    },
    event(type, data) {
      overtaking?.push([type, data]);
      apply(type, data);
      listeners.forEach((listener) => listener(type, data));
    },
    lost: (why) => (outage.value = why),
  });
  return () => {
    stop();
    outage.value = "";
  };
}

/**
 * Hears every event, and "connected" whenever some may have been missed.
 * @param {(type: string, data: any) => void} listener
 */
export function listen(listener) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/**
 * As listen, while the component is shown.
 * @param {(type: string, data: any) => void} listener
 */
export function useEvents(listener) {
  const latest = useRef(listener);
  latest.current = listener;
  useLayoutEffect(() => listen((type, data) => latest.current(type, data)), []);
}

/**
 * Reads a display anew. No event tells of its properties, or that a value was read again and is the same.
 * @param {string} id
 */
export function refresh(id) {
  outdated.add(id);
  publishSoon();
}

/**
 * @param {string} type
 * @param {any} data
 */
function apply(type, { display: id, channel, ...news }) {
  const display = displays.get(id);
  if (type === "display" && news.change === "removed") displays.delete(id);
  else if (type === "display") outdated.add(id);
  else if (type === "status" && display) displays.set(id, { ...display, ...news });
  else if (type === "state" && display) displays.set(id, { ...display, state: { ...display.state, [channel]: news } });
  else return;
  publishSoon();
}

function publishSoon() {
  batch ||= setTimeout(() => {
    batch = 0;
    fleet.value = new Map(displays);
    if (outdated.size > 0 && !overtaking && !connection.aborted) readOutdated(connection);
  }, BATCH_MS);
}

/** @param {AbortSignal} signal */
async function readOutdated(signal) {
  const ids = [...outdated];
  outdated.clear();
  overtaking = [];
  try {
    if (ids.length > READ_SINGLY) displays = byId(await api("GET", "/displays", undefined, signal));
    else await Promise.all(ids.map((id) => readOne(id, signal)));
  } catch {
    setTimeout(() => ids.forEach(refresh), RETRY_MS);
  }
  if (!signal.aborted) overtaking.forEach(([type, data]) => apply(type, data));
  overtaking = undefined;
  publishSoon();
}

/**
 * @param {string} id
 * @param {AbortSignal} signal
 */
async function readOne(id, signal) {
  try {
    displays.set(id, await api("GET", path`/displays/${id}`, undefined, signal));
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
  }
}

/** @param {Display[]} all */
function byId(all) {
  return new Map(all.map((display) => [display.id, display]));
}
