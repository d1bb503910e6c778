import { Fragment, h, render } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Frame } from "./frame.js";
import { connect } from "./hub/live.js";
import { me, session } from "./hub/session.js";
import { SignIn } from "./pages/sign-in.js";
import { address } from "./router.js";
import { Question } from "./widgets/dialog.js";
import { Toasts } from "./widgets/toast.js";

function Console() {
  const { token } = session.use();
  const who = me.use();
  const about = address.use();
  useLayoutEffect(() => (token ? connect() : undefined), [token]);
  return who ? h(Fragment, null, h(Frame, { who }), h(Question, { about }), h(Toasts, null)) : h(SignIn, null);
}

render(h(Console, null), document.body);
