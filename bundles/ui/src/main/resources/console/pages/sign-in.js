import { h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { outage } from "../hub/live.js";
import { session, signIn, signOut } from "../hub/session.js";
import { Button } from "../widgets/button.js";
import { Checkbox, Field, Form, Input } from "../widgets/form.js";

export function SignIn() {
  const { token, reason } = session.use();
  const lost = outage.use();
  const [typed, setTyped] = useState("");
  const [remember, setRemember] = useState(false);
  const card = useRef(/** @type {HTMLDivElement | null} */ (null));
  useEffect(() => {
    document.title = "DisplayHub";
    card.current?.querySelector("input")?.focus();
  }, [token]);

  return h("main", { class: "sign-in" },
    h("div", { class: "card stack", ref: card },
      h("h1", { class: "brand" }, h("img", { src: "console/logo.svg", alt: "" }), "DisplayHub"),
      token
        ? [
            h("p", { class: "row", role: "status" }, h("span", { class: "spinner" }), lost ? `${lost} Trying again…` : "Connecting…"),
            lost && h(Button, { onClick: () => signOut() }, "Cancel"),
          ]
        : h(Form, { onSubmit: () => signIn(typed.trim(), remember) },
            h(Field, { label: "Token", error: reason, hint: "The admin’s token is in the file “token” in the hub’s user data folder, by default ~/.displayhub." },
              h(Input, { type: "password", required: true, autocomplete: "current-password", value: typed, onValue: setTyped })),
            h(Checkbox, { checked: remember, onValue: setRemember }, "Stay signed in on this device"),
            h(Button, { kind: "primary", type: "submit" }, "Sign in"))));
}
