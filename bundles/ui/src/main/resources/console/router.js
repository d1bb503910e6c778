import { signIn } from "./hub/session.js";
import { Signal } from "./hub/signal.js";
import { askAndLeave, forgetUnsaved, hasUnsaved } from "./widgets/unsaved.js";

/** The address after "#", such as /displays/hall?tab=history. */
export const address = new Signal(read());
addEventListener("hashchange", () => {
  const next = read();
  if (hasUnsaved() && next !== address.value) {
    // The browser has moved already. This returns to the form, and keeps the new address one step behind it.
    history.pushState(null, "", `#${address.value}`);
    askAndLeave(() => history.back());
  } else {
    address.value = next;
  }
});

/** Takes the token out of a sign-in link before anything can show or keep it. */
function read() {
  if (location.hash.startsWith("#token=")) {
    const token = decode(location.hash.slice("#token=".length));
    history.replaceState(null, "", "#/");
    forgetUnsaved();
    signIn(token);
  }
  return location.hash.slice(1) || "/";
}

/** @param {string} text */
function decode(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * Goes to a page without asking, as after a form was saved.
 * @param {string} to
 */
export function navigate(to) {
  forgetUnsaved();
  location.hash = to;
}

/**
 * Changes parameters of the address, with no step in the browser's history. An empty value takes one away.
 * @param {Record<string, string>} changes
 */
export function setQuery(changes) {
  const { route, query } = split(address.value);
  for (const [name, value] of Object.entries(changes)) {
    if (value) query.set(name, value);
    else query.delete(name);
  }
  address.value = query.size > 0 ? `${route}?${query}` : route;
  history.replaceState(null, "", `#${address.value}`);
}

/** @param {string} whole */
export function split(whole) {
  const [route, ...rest] = whole.split("?");
  return { route, query: new URLSearchParams(rest.join("?")) };
}

/**
 * Gives the values of a pattern's :names, if the route fits it.
 * @param {string} pattern
 * @param {string} route
 * @returns {Record<string, string> | undefined}
 */
export function match(pattern, route) {
  const found = new RegExp(`^${pattern.replace(/:(\w+)/g, "(?<$1>[^/]+)")}$`).exec(route);
  return found ? Object.fromEntries(Object.entries(found.groups ?? {}).map(([name, text]) => [name, decode(text)])) : undefined;
}
