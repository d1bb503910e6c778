/** @import { ApiError } from "./api.js" */
import { useEffect, useRef, useState } from "preact/hooks";
import { api } from "./api.js";
import { useEvents } from "./live.js";

const SETTLE_MS = 250;

/**
 * @template T
 * @typedef {{data?: T, error?: ApiError, reload: () => void}} Resource
 */

/**
 * A hook: reads a route, and reads it again after a break in the connection and after the events named.
 * @template T
 * @param {string} route
 * @param {string[] | ((type: string, data: any) => boolean)} [changedBy]
 * @returns {Resource<T>}
 */
export function useResource(route, changedBy = []) {
  const [answer, setAnswer] = useState(/** @type {{route?: string, data?: T, error?: ApiError}} */ ({}));
  const reload = useRef(() => {});

  useEffect(() => {
    const stopper = new AbortController();
    let busy = false;
    let wanted = false;
    // One read at a time, however many events ask for one.
    reload.current = async () => {
      wanted = true;
      if (busy) return;
      for (busy = true; wanted && !stopper.signal.aborted; await new Promise((go) => setTimeout(go, SETTLE_MS))) {
        wanted = false;
        const got = await api("GET", route, undefined, stopper.signal).then((data) => ({ data }), (error) => ({ error }));
        if (!stopper.signal.aborted) setAnswer((old) => ({ route, data: old.route === route ? old.data : undefined, ...got }));
      }
      busy = false;
    };
    reload.current();
    return () => stopper.abort();
  }, [route]);

  useEvents((type, data) => {
    if (type === "connected" || (Array.isArray(changedBy) ? changedBy.includes(type) : changedBy(type, data))) reload.current();
  });
  return { ...(answer.route === route ? answer : {}), reload: () => reload.current() };
}
