// Reads ISO 8601 dates. `Date.parse` differs between engines, and accepts 30 February.

const DAY = /(\d{4}|(?!-0{6})[+-]\d{6})-(\d\d)-(\d\d)/;
const TIME = /([01]\d|2[0-3])(?::([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)?)?/;
const OFFSET = / ?Z| UTC| ?([+\u2212-])([01]\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?/;
/** The offset has fixed the instant, so the zone and the calendar add nothing to a Date. */
const ZONE = /\[!?[\w+./:-]+\]/;
const CALENDAR = /\[!?u-ca=[a-z\d]+(?:-[a-z\d]+)*\]/;

const ISO_DATE = /* @__PURE__ */ (() =>
  new RegExp(
    `^${DAY.source}(?:[T ]${TIME.source}(?:${OFFSET.source})(?:${ZONE.source})?(?:${CALENDAR.source})?)?$`,
    'i',
  ))();

/** The calendar repeats after 400 years, which take this many milliseconds. */
const CYCLE = 146_097 * 86_400_000;

const numbersOf = (digits: readonly (string | undefined)[]): number[] => digits.map((each) => Number(each ?? 0));

/** A date alone is in UTC. A time needs an offset, and digits past the millisecond are dropped. */
export function parseIsoDate(text: string): Date | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return undefined;
  const [year, month, day, hours, minutes, seconds] = numbersOf(match.slice(1, 7));
  const [fraction = '', sign] = match.slice(7, 9);
  const [offsetHours, offsetMinutes, offsetSeconds] = numbersOf(match.slice(9));
  // An equivalent year near 2000 avoids the limits of Date, and its special treatment of two-digit years.
  const sameYear = 2000 + (year % 400);
  const midnight = new Date(Date.UTC(sameYear, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1) return undefined;
  const offset = ((offsetHours * 60 + offsetMinutes) * 60 + offsetSeconds) * (sign === '+' ? 1 : -1);
  const time = (hours * 60 + minutes) * 60 + Math.min(seconds, 59) - offset;
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  const date = new Date(midnight.getTime() + ((year - sameYear) / 400) * CYCLE + time * 1000 + milliseconds);
  // A leap second can only end an hour. A Date has no leap seconds, so it is read as second 59.
  if (seconds === 60 && minutes !== 59 && date.getUTCMinutes() !== 59) return undefined;
  return Number.isNaN(date.getTime()) ? undefined : date;
}
