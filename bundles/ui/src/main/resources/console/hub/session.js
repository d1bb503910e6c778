/** @import { Me, Role } from "./types.js" */
import { Signal } from "./signal.js";

const KEY = "displayhub.token";
const ROLES = ["read-only", "operator", "admin"];

/** The token; or none, and why. No cookie holds it, so no other site can make the browser send it. */
export const session = new Signal({ token: sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? "", reason: "" });

/** Whose token it is, once the hub has said so. */
export const me = new Signal(/** @type {Me | undefined} */ (undefined));

/**
 * @param {string} token
 * @param {boolean} [remember] whether it outlives the tab
 */
export function signIn(token, remember = false) {
  if (token === session.value.token) return;
  if (!/^[ -~]+$/.test(token)) return signOut("That is not a token: it is empty, or has characters outside ASCII.");
  (remember ? localStorage : sessionStorage).setItem(KEY, token);
  me.value = undefined;
  session.value = { token, reason: "" };
}

export function signOut(reason = "") {
  for (const storage of [sessionStorage, localStorage]) {
    if (storage.getItem(KEY) === session.value.token) storage.removeItem(KEY);
  }
  session.value = { token: "", reason };
  me.value = undefined;
}

/**
 * Whether the token has that role or a higher one. The hub enforces it; this only hides what would be refused.
 * @param {Role} role
 */
export function can(role) {
  return ROLES.indexOf(me.value?.role ?? "") >= ROLES.indexOf(role);
}
