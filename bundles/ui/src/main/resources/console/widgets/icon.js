import { h } from "preact";

const CIRCLE = "M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18";
const SPEAKER = "M4 9v6h4l5 4V5L8 9z";
const PATHS = {
  back: "M15 5l-7 7 7 7",
  bell: "M4 17h16l-2-3v-4a6 6 0 0 0-12 0v4zM10 21h4",
  check: "M5 13l4 4L19 7",
  chip: "M6 6h12v12H6zM10 10h4v4h-4zM9 3v3M15 3v3M9 18v3M15 18v3M3 9h3M3 15h3M18 9h3M18 15h3",
  clock: `${CIRCLE}M12 7v5l3 2`,
  close: "M6 6l12 12M18 6L6 18",
  contrast: `${CIRCLE}v18M12 8h7M12 12h9M12 16h7`,
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  display: "M3 5h18v11H3zM8 20h8M12 16v4",
  down: "M6 9l6 6 6-6",
  download: "M12 4v11M7 11l5 5 5-5M4 20h16",
  edit: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
  exit: "M10 4H4v16h6M9 12h11M16 8l4 4-4 4",
  key: "M8 12a4 4 0 1 0 0 8a4 4 0 0 0 0-8M11 13l9-9M16 8l3 3",
  list: "M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1",
  minus: "M5 12h14",
  mute: `${SPEAKER}M17 10l4 4M21 10l-4 4`,
  play: "M7 4l13 8-13 8z",
  plus: "M5 12h14M12 5v14",
  power: "M12 3v9M7 6a8 8 0 1 0 10 0",
  radar: "M12 3a9 9 0 1 0 9 9M12 8a4 4 0 1 0 4 4M12 12l7-7",
  refresh: "M20 4v5h-5M20 9a8.5 8.5 0 1 0 0 6",
  search: "M11 4a7 7 0 1 0 0 14a7 7 0 0 0 0-14M16 16l5 5",
  trash: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  up: "M6 15l6-6 6 6",
  upload: "M12 16V5M7 9l5-5 5 5M4 20h16",
  warning: "M12 4L2 20h20zM12 10v4M12 17v.1",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {{name: IconName}} props */
export function Icon({ name }) {
  return h("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": true }, h("path", { d: PATHS[name] }));
}
