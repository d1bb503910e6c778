// The crontab lines that mean "at this time on these days", which the schedule form offers without their syntax.

/** In the order shown. A day's number in a crontab is its place here plus one, with 0 or 7 for Sunday. */
export const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

export const PRESETS = [
  { label: "Monday to Friday", days: DAYS.slice(0, 5) },
  { label: "Every day", days: DAYS },
  { label: "Saturday and Sunday", days: DAYS.slice(5) },
];

/** @typedef {{time: string, days: string[]}} Weekly */

/**
 * Gives undefined for a line that says anything else.
 * @param {string} cron
 * @returns {Weekly | undefined}
 */
export function readWeekly(cron) {
  const numbered = DAYS.reduce((text, day, at) => text.replaceAll(day.toUpperCase(), String(at + 1)), cron.trim().toUpperCase());
  const [, minute, hour, list] = /^(\d\d?) +(\d\d?) +\* +\* +(\*|[0-7](?:-[0-7])?(?:,[0-7](?:-[0-7])?)*)$/.exec(numbered) ?? [];
  if (!list) return undefined;
  const spans = list.replace("*", "0-7").split(",").map((span) => span.split("-").map(Number));
  if (spans.some(([from, to]) => to < from)) return undefined;
  /** @param {number} number */
  const named = (number) => spans.some(([from, to = from]) => from <= number && number <= to);
  return { time: `${hour.padStart(2, "0")}:${minute.padStart(2, "0")}`, days: DAYS.filter((_, at) => named(at + 1) || named((at + 1) % 7)) };
}

/**
 * Gives an empty line until there are a time and a day.
 * @param {Weekly} weekly
 */
export function writeWeekly({ time, days }) {
  const [hour, minute] = time.split(":").map(Number);
  const numbers = days.map((day) => (DAYS.indexOf(day) + 1) % 7).sort();
  return time && days.length > 0 ? `${minute} ${hour} * * ${days.length === DAYS.length ? "*" : numbers.join(",")}` : "";
}

/** @param {string[]} days */
export function presetOf(days) {
  return PRESETS.find((preset) => preset.days.join() === days.join());
}

/**
 * "Monday to Friday at 07:30", or the line as it is.
 * @param {string} cron
 */
export function describeCron(cron) {
  const weekly = readWeekly(cron);
  return weekly ? `${presetOf(weekly.days)?.label ?? weekly.days.join(", ")} at ${weekly.time}` : cron;
}

const WALL_CLOCK = new Intl.DateTimeFormat(undefined, {
  weekday: "short", day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit", hourCycle: "h23", timeZone: "UTC",
});

/**
 * A run as the clocks of its schedule's zone show it, wherever the browser is.
 * @param {string} time RFC 3339, with that zone's offset
 */
export function wallClock(time) {
  return WALL_CLOCK.format(new Date(`${time.slice(0, 19)}Z`));
}
