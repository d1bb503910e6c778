/** @import { Me } from "./hub/types.js" */
import { h } from "preact";
import { useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { messageOf } from "./hub/api.js";
import { outage } from "./hub/live.js";
import { can, signOut } from "./hub/session.js";
import { PAGES } from "./pages.js";
import { address, match, split } from "./router.js";
import { ThemeButton } from "./theme.js";
import { Button } from "./widgets/button.js";
import { Icon } from "./widgets/icon.js";
import { Empty } from "./widgets/page.js";
import { askAndLeave } from "./widgets/unsaved.js";

/**
 * The menu, the state of the connection, and the page that the address names.
 * @param {{who: Me}} props
 */
export function Frame({ who }) {
  const { route, query } = split(address.use());
  const lost = outage.use();
  const page = PAGES.find(({ path }) => match(path, route));
  const main = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, [route]);

  return h("div", { class: lost ? "frame lost" : "frame" },
    h("header", { class: "sidebar" },
      h("a", { class: "brand", href: "#/" }, h("img", { src: "console/logo.svg", alt: "" }), "DisplayHub"),
      h("nav", { "aria-label": "Pages" },
        PAGES.map(({ path, label, icon, role }) => label && icon && can(role ?? "read-only") &&
          h("a", { href: `#${path}`, "aria-current": path === (page?.under ?? page?.path) ? "page" : undefined },
            h(Icon, { name: icon }), label))),
      h("div", { class: "account" },
        h("div", { class: "who" },
          h("strong", null, who.name),
          h("small", null, h("span", { class: lost ? "dot bad" : "dot good" }), lost ? "Offline" : "Live", ` · ${who.role}`)),
        h(ThemeButton, null),
        h(Button, { kind: "quiet", icon: "exit", title: "Sign out", onClick: () => void askAndLeave(signOut) }))),
    h("main", { ref: main, tabIndex: -1 },
      lost && h("div", { class: "outage", role: "alert" },
        h("span", { class: "spinner" }), h("strong", null, "Reconnecting."), `${lost} What you see may be out of date.`),
      h(Content, { key: route, page, route, query })));
}

/** @param {{page?: typeof PAGES[number], route: string, query: URLSearchParams}} props */
function Content({ page, route, query }) {
  const [error] = useErrorBoundary(console.error);
  const home = h(Button, { href: "#/" }, "Go to the displays");
  if (error) return h(Empty, { icon: "warning", title: "This page failed", text: messageOf(error) }, home);
  if (!page) return h(Empty, { icon: "search", title: "There is no such page" }, home);
  if (!can(page.role ?? "read-only")) {
    return h(Empty, { icon: "key", title: "Not with this token", text: `This page needs the role ${page.role}.` }, home);
  }
  return h(page.view, { params: match(page.path, route) ?? {}, query });
}
