import { me, session, signOut } from "./session.js";

/** A request that failed. The status is 0 if the hub gave no answer. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {Record<string, any>} problem the hub's problem document
   */
  constructor(status, problem) {
    super(problem.detail ?? `The hub answered with status ${status}.`);
    this.status = status;
    this.problem = problem;
    /** @type {string | undefined} */
    this.field = problem.field;
  }
}

/**
 * A template tag that escapes its values: path`/displays/${id}`.
 * @param {TemplateStringsArray} parts
 * @param {(string | number | boolean)[]} values
 */
export function path(parts, ...values) {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Sends a request below /api/v1, and throws an ApiError unless it succeeds.
 * @param {string} method
 * @param {string} route
 * @param {unknown} [body] a Blob goes as it is, and all else as JSON
 * @param {AbortSignal} [signal]
 * @param {Record<string, string>} [headers]
 */
export async function request(method, route, body, signal, headers) {
  const { token } = session.value;
  const response = await fetch(`api/v1${route}`, {
    method,
    signal,
    cache: "no-store",
    headers: { ...headers, Authorization: `Bearer ${token}` },
    body: body === undefined || body instanceof Blob ? body : new Blob([JSON.stringify(body)], { type: "application/json" }),
  }).catch(() => {
    throw new ApiError(0, { detail: "The hub does not answer." });
  });
  if (response.ok) return response;
  if (response.status === 401 && token === session.value.token) {
    signOut(me.value ? "The token is no longer valid." : "The hub does not know that token.");
  }
  throw new ApiError(response.status, await response.json().catch(() => ({})));
}

/**
 * As request, and gives the JSON of the answer.
 * @param {string} method
 * @param {string} route
 * @param {unknown} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function api(method, route, body, signal) {
  const text = await (await request(method, route, body, signal)).text();
  return text ? JSON.parse(text) : undefined;
}
