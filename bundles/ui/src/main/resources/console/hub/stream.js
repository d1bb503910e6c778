import { messageOf, request } from "./api.js";

/** The hub sends a heartbeat every 10 s, so this much silence is a dead connection. */
const SILENCE_MS = 25_000;
const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 5000;

/**
 * @typedef {object} Listener
 * @property {(signal: AbortSignal) => void | Promise<void>} opened events wait until it is done; if it throws, the stream starts over
 * @property {(type: string, data: any) => void} event
 * @property {(why: string) => void} lost
 */

/**
 * Follows server-sent events through every break. EventSource would do, but it cannot send the token.
 * A hidden tab lets go of its stream, since a browser has only six connections to the hub for all tabs.
 * @param {string} route
 * @param {Listener} listener
 * @returns {() => void} stops it
 */
export function follow(route, listener) {
  let attempt = new AbortController();
  let retryMs = FIRST_RETRY_MS;
  let timer = 0;

  function halt() {
    clearTimeout(timer);
    attempt.abort();
  }

  /** @param {string} why */
  function retry(why) {
    halt();
    timer = setTimeout(connect, retryMs);
    retryMs = Math.min(retryMs * 2, LAST_RETRY_MS);
    listener.lost(why);
  }

  function heard() {
    clearTimeout(timer);
    timer = setTimeout(retry, SILENCE_MS, "The hub does not answer.");
  }

  async function connect() {
    halt();
    const { signal } = (attempt = new AbortController());
    try {
      heard();
      const response = await request("GET", route, undefined, signal);
      await listener.opened(signal);
      retryMs = FIRST_RETRY_MS;
      await read(response, heard, listener.event);
      throw new Error("The hub closed the connection.");
    } catch (error) {
      if (!signal.aborted) retry(error instanceof TypeError ? "The connection broke." : messageOf(error));
    }
  }

  const onVisibility = () => (document.hidden ? halt() : connect());
  document.addEventListener("visibilitychange", onVisibility);
  onVisibility();
  return () => {
    document.removeEventListener("visibilitychange", onVisibility);
    halt();
  };
}

/**
 * @param {Response} response
 * @param {() => void} heard
 * @param {Listener["event"]} deliver
 */
async function read(response, heard, deliver) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk; (chunk = await reader?.read()) && !chunk.done; ) {
    heard();
    const frames = (rest + chunk.value).split("\n\n");
    rest = frames.pop() ?? "";
    for (const frame of frames) {
      const [, type, data] = /^event: (\S+)\ndata: ([^]*)$/.exec(frame) ?? [];
      if (type) deliver(type, JSON.parse(data));
    }
  }
}
