// The benchmark's npm baseline: sets the input that each line names on every display in a file of addresses.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import PJLink from "pjlink";

const [file, idleMs] = process.argv.slice(2);
const displays = readFileSync(file, "ascii")
  .trim()
  .split("\n")
  .map((address) => new PJLink(...address.split(":")));

const set = (display, input) =>
  new Promise((done, failed) => display.setInput(input, (error) => (error ? failed(error) : done())));

let idle;
for await (const input of createInterface({ input: process.stdin })) {
  clearTimeout(idle);
  const start = process.hrtime.bigint();
  await Promise.all(displays.map((display) => set(display, input)));
  idle = setTimeout(() => displays.forEach((display) => display.disconnect()), Number(idleMs));
  console.log(`began ${start} ns.`);
}
