// Drives a projector with the npm package "pjlink", and prints one line for each call.
// Usage: node client.mjs PORT PASSWORD CALL...   where a CALL is "method" or "method=JSON argument"
import { promisify } from "node:util";
import PJLink from "pjlink";

const [port, password, ...calls] = process.argv.slice(2);
const projector = new PJLink({ host: "127.0.0.1", port: Number(port), password, timeout: 20_000 });

for (const call of calls) {
  const [method, ...values] = call.split("=");
  try {
    const result = await promisify(projector[method]).call(projector, ...values.map((value) => JSON.parse(value)));
    console.log(`${method}: ${JSON.stringify(result) ?? "OK"}`);
  } catch (error) {
    console.log(`${method}: ${error.message}`);
  }
}
projector.disconnect();
