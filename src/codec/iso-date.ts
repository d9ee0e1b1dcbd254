// Reads ISO 8601 dates. `Date.parse` differs between engines, and takes 30 February.

const DAY = /(\d{4}|(?!-0{6})[+-]\d{6})-(\d\d)-(\d\d)/;
const TIME = /([01]\d|2[0-3])(?::([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?)?/;
const OFFSET = /Z|([+\u2212-])([01]\d|2[0-3])(?::?([0-5]\d))?/;

const ISO_DATE = /* @__PURE__ */ (() =>
  new RegExp(`^${DAY.source}(?:[T ]${TIME.source}(?:${OFFSET.source}))?$`, 'i'))();

/** The calendar repeats after 400 years, which take this many milliseconds. */
const CYCLE = 146_097 * 86_400_000;

/** A date alone is in UTC. A time needs an offset, and digits past the millisecond are dropped. */
export function parseIsoDate(text: string): Date | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return undefined;
  const [year, month, day, hours, minutes, seconds, , , offsetHours, offsetMinutes] = match
    .slice(1)
    .map((digits) => Number(digits ?? 0));
  // A year of the same calendar keeps clear of the limits of Date, and of its two-digit years.
  const sameYear = 2000 + (year % 400);
  const midnight = new Date(Date.UTC(sameYear, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1) return undefined;
  const offset = (offsetHours * 60 + offsetMinutes) * (match[8] === '+' ? 1 : -1);
  const milliseconds = Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  const time = ((hours * 60 + minutes - offset) * 60 + seconds) * 1000 + milliseconds;
  const date = new Date(midnight.getTime() + ((year - sameYear) / 400) * CYCLE + time);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
