/** @import { Command, Result } from "./types.js" */
import { api, ApiError, messageOf, path } from "./api.js";
import { listen } from "./live.js";

// A command may wait minutes for a lamp, and a browser has six connections. So none waits in a request:
// its outcome comes as an event.

/** @type {Map<string, (result: Result) => void>} */
const waiting = new Map();
/** Outcomes that may have overtaken the answer that names their command. @type {Map<string, Result>} */
const early = new Map();
let unanswered = 0;
let connections = 0;

listen((type, data) => {
  if (type === "command") settle(data.id, data);
  if (type !== "connected") return;
  connections++;
  catchUp();
});

/**
 * @param {string} id
 * @param {Result} result
 */
function settle(id, result) {
  const resolve = waiting.get(id);
  waiting.delete(id);
  if (resolve) resolve(result);
  else if (unanswered > 0) early.set(id, result);
}

/** Asks for the outcomes that came while there was no connection. */
async function catchUp() {
  for (const id of [...waiting.keys()]) {
    try {
      const answer = waiting.has(id) && (await api("GET", path`/commands/${id}`));
      if (answer && !answer.pending) settle(id, answer);
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 404)) return;
      settle(id, { outcome: "unconfirmed", message: "The hub no longer knows this command." });
    }
  }
}

/**
 * Resolves once the hub has the command, with each display's outcome to come. Neither ever fails.
 * @param {string} route
 * @param {string[]} displays those that the route stands for
 * @param {Command} command
 * @returns {Promise<[string, Promise<Result>][]>}
 */
async function submit(route, displays, command) {
  const connection = connections;
  unanswered++;
  try {
    const answer = await api("POST", `${route}/commands?wait=false`, command);
    return Object.values(answer.results ?? [answer]).map((sent) => {
      const known = sent.pending ? early.get(sent.id) : sent;
      return [sent.display, new Promise((resolve) => (known ? resolve(known) : waiting.set(sent.id, resolve)))];
    });
  } catch (error) {
    const outcome = error instanceof ApiError && error.status >= 400 && error.status < 500 ? "invalid" : "unconfirmed";
    return displays.map((id) => [id, Promise.resolve({ outcome, message: messageOf(error) })]);
  } finally {
    if (--unanswered === 0) early.clear();
    if (connection !== connections) catchUp();
  }
}

/**
 * @param {string} id
 * @param {Command} command
 */
export async function send(id, command) {
  const [[, result]] = await submit(path`/displays/${id}`, [id], command);
  return result;
}

/**
 * Sends to many displays, and tells each outcome as it comes.
 * @param {string[]} ids
 * @param {string | undefined} group a group of exactly these displays, if there is one: then one request does it
 * @param {Command} command
 * @param {(id: string, result: Result) => void} report
 */
export async function sendToMany(ids, group, command, report) {
  /** @type {[string, string[]][]} */
  const targets = group ? [[path`/groups/${group}`, ids]] : ids.map((id) => [path`/displays/${id}`, [id]]);
  const queue = targets.values();
  /** @type {Promise<void>[]} */
  const reports = [];
  async function work() {
    for (const [route, displays] of queue) {
      for (const [id, outcome] of await submit(route, displays, command)) reports.push(outcome.then((result) => report(id, result)));
    }
  }
  await Promise.all([work(), work(), work()]);
  await Promise.all(reports);
}
