/** @import { JSX } from "preact" */
/** @import { ApiError } from "../hub/api.js" */
/** @import { ImportColumn, ImportError, ImportReport } from "./types.js" */
import { Fragment, h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api, messageOf, path, request } from "../hub/api.js";
import { navigate } from "../router.js";
import { Button } from "../widgets/button.js";
import { Checkbox, Field, Select } from "../widgets/form.js";
import { Badge, Notice, Page } from "../widgets/page.js";
import { Table } from "../widgets/table.js";
import { toast } from "../widgets/toast.js";
import { words } from "../widgets/value.js";
import { counted } from "./labels.js";

/** The hub's limit. It hangs up on a larger upload, and a browser then hides its reason. */
const MAX_MIB = 8;
const EXAMPLE = "id,label,driver,address,groups\nhall,Main hall,pjlink,192.0.2.10,floor-1";
const SEPARATORS = ["comma", "semicolon", "tab"].map((id) => ({ id, label: words(id) }));
const CHARSETS = [
  { id: "", label: "Detect" },
  ...Object.entries({
    "windows-1252": "Western European", "windows-1250": "Central European", "windows-1251": "Cyrillic", "windows-1253": "Greek",
    "windows-1254": "Turkish", "windows-1255": "Hebrew", "windows-1256": "Arabic", "windows-1257": "Baltic",
    "windows-31j": "Japanese", GBK: "Simplified Chinese", Big5: "Traditional Chinese", "EUC-KR": "Korean",
  }).map(([id, script]) => ({ id, label: `${script} (${id})` })),
];

export function Import() {
  const [file, setFile] = useState(/** @type {File | undefined} */ (undefined));
  const [charset, setCharset] = useState("");
  const [anyDriver, setAnyDriver] = useState(false);
  const route = path`/displays/import?anyDriver=${anyDriver}` + (charset && path`&charset=${charset}`);

  /** @param {JSX.TargetedEvent<HTMLInputElement>} event */
  async function choose({ currentTarget: input }) {
    const chosen = input.files?.[0];
    if (!chosen) return;
    try {
      if (chosen.size > MAX_MIB * 2 ** 20) throw new Error(`A file may have at most ${MAX_MIB} MiB.`);
      // A copy of the bytes: the hub finds the encoding, and imports just what it previewed.
      setFile(new File([await chosen.arrayBuffer()], chosen.name, { type: "text/csv" }));
    } catch (error) {
      setFile(undefined);
      toast(`${chosen.name}: ${messageOf(error)}`, "bad");
    }
    // So that the same file can be chosen again, once it is corrected.
    input.value = "";
  }

  return h(Page, { title: "Import and export", subtitle: "Add or change many displays with a spreadsheet." },
    h("div", { class: "panels" },
      h("section", { class: "card stack" },
        h("h2", null, "Import"),
        h("label", { class: "drop" },
          h("input", { type: "file", accept: ".csv,.tsv,.txt,text/csv", onChange: choose }),
          h("strong", null, file?.name ?? "Choose a CSV file, or drop it here"),
          h("small", null, file ? "Choose it again after a change." : "You see a preview before anything changes.")),
        !file && h("p", { class: "muted" }, "Only the columns driver and address are required. For example:"),
        !file && h("pre", { class: "sample" }, EXAMPLE),
        h("div", { class: "inline-fields" },
          h(Field, { label: "Encoding" }, h(Select, { name: "charset", value: charset, options: CHARSETS, onValue: setCharset })),
          h(Checkbox, { checked: anyDriver, onValue: setAnyDriver }, "Take drivers that are not installed"))),
      h(Export, null)),
    file && h(Preview, { file, route }));
}

function Export() {
  const [separator, setSeparator] = useState("comma");
  async function download() {
    const response = await request("GET", path`/displays.csv?separator=${separator}`);
    const href = URL.createObjectURL(await response.blob());
    Object.assign(document.createElement("a"), { href, download: "displays.csv" }).click();
    setTimeout(URL.revokeObjectURL, 60_000, href);
  }
  return h("section", { class: "card stack" },
    h("h2", null, "Export"),
    h("p", { class: "muted" }, "Every display, without passwords. Change the file and import it to edit many at once."),
    h(Field, { label: "Separator" }, h(Select, { name: "separator", value: separator, options: SEPARATORS, onValue: setSeparator })),
    h(Button, { icon: "download", onClick: download }, "Download"));
}

/** @param {{file: File, route: string}} props */
function Preview({ file, route }) {
  const [answer, setAnswer] = useState(/** @type {{file?: File, route?: string, report?: ImportReport, refusal?: ApiError}} */ ({}));
  useEffect(() => {
    const stopper = new AbortController();
    api("POST", `${route}&dryRun=true`, file, stopper.signal)
      .then((report) => ({ report }), (refusal) => ({ refusal }))
      .then((got) => stopper.signal.aborted || setAnswer({ file, route, ...got }));
    return () => stopper.abort();
  }, [file, route]);

  const apply = () => api("POST", route, file).then(
    ({ added, changed }) => {
      toast(`Added ${counted(added, "display")} and changed ${changed}.`);
      navigate("/");
    },
    (refusal) => setAnswer({ file, route, refusal }));

  const { report, refusal } = answer.file === file && answer.route === route ? answer : {};
  if (refusal) return h(Mistakes, { refusal });
  if (!report) return h("div", { class: "row muted", role: "status" }, h("span", { class: "spinner" }), "Checking the file…");
  const { added, changed, unchanged, rows } = report;
  return h(Fragment, null,
    h("div", { class: "row" },
      h("h2", { class: "grow", "aria-live": "polite" }, `${added} to add, ${changed} to change, ${unchanged} unchanged`),
      h(Button, { kind: "primary", icon: "upload", disabled: added + changed === 0, onClick: apply }, "Import")),
    h(Reading, report),
    rows.length > 0 && h(Table, {
      label: "Preview",
      columns: ["Display", "Row", "Change", "Driver", "Address", "Groups"],
      rows: rows.toSorted((one, other) => Number(one.change === "unchanged") - Number(other.change === "unchanged")).map((row) => ({
        key: row.row,
        cells: () => [
          [h("strong", null, row.label || row.id), h("small", null, row.id)],
          row.row,
          [
            h(Badge, { tone: row.change === "added" ? "good" : row.change === "changed" ? "warn" : "idle" }, row.change === "added" ? "New" : words(row.change)),
            row.change === "changed" && h("small", null, row.changed.join(", ")),
          ],
          row.driver,
          h("code", null, row.address),
          row.groups.join(", "),
        ],
      })),
    }));
}

/** @param {{refusal: ApiError}} props */
function Mistakes({ refusal: { status, message, problem } }) {
  /** @type {{errors?: ImportError[], errorCount?: number, columns?: ImportColumn[], notes?: string[]}} */
  const { errors = [], errorCount = 0, columns = [], notes = [] } = problem;
  const listed = errorCount > errors.length ? ` The first ${errors.length} are listed.` : "";
  return h(Fragment, null,
    h(Notice, { tone: "bad" },
      status > 0 && h("strong", null, "Nothing was imported. "),
      errorCount > 0 ? `The file has ${counted(errorCount, "mistake")}.${listed}` : message),
    h(Reading, { columns, notes }),
    errors.length > 0 && h(Table, {
      label: "Mistakes",
      columns: ["Row", "Column", "Mistake"],
      rows: errors.map((error, key) => ({
        key,
        cells: () => [
          `Row ${error.row}`,
          [error.column, columns.find(({ column }) => column === error.column)?.heading ?? error.field].filter(Boolean).join(": "),
          error.message,
        ],
      })),
    }));
}

/**
 * How the hub understood the file.
 * @param {{columns: ImportColumn[], notes: string[]}} props
 */
function Reading({ columns, notes }) {
  return h(Fragment, null,
    h("div", { class: "row chips" }, columns.map(({ column, heading, field }) =>
      h(Badge, { tone: field ? "info" : "idle" }, `${column}: ${heading}${heading === field ? "" : ` → ${field || "ignored"}`}`))),
    notes.length > 0 && h(Notice, { tone: "info" }, notes.map((note) => h("p", null, note))));
}
