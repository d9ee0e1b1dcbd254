// The state of one run of a parser. Each parser is a function of it, which moves it on or records a failure.
import { keyFor } from '../core/type-info.js';

/** What a parser gives when it fails. The cursor's place is then unspecified, and whoever goes on resets it. */
export const FAILED = /* @__PURE__ */ keyFor('@failed');

/** A list that shares its tail, so that an earlier state can be put back. */
export interface Expected {
  readonly name: string;
  readonly others: Expected | undefined;
  /** How many more names may go in front before the repeated ones are taken out. */
  readonly room: number;
}

/** Each name once, from the earliest. */
export function namesIn(expected: Expected | undefined): string[] {
  const names: string[] = [];
  for (let each = expected; each; each = each.others) names.push(each.name);
  names.reverse();
  return [...new Set(names)];
}

const LEAST_ROOM = 32;

/** Backtracking meets one failure many times over. Searching the list at each would slow a choice among many names. */
export function withName(name: string, others: Expected | undefined): Expected {
  if (!others) return { name, others, room: LEAST_ROOM };
  if (others.room) return { name, others, room: others.room - 1 };
  const names = namesIn({ name, others, room: 0 });
  const room = LEAST_ROOM + names.length;
  return names.reduce<Expected | undefined>((earlier, each) => ({ name: each, others: earlier, room }), undefined)!;
}

export interface Cursor {
  readonly text: string;
  at: number;
  /** The offset of the furthest failure so far, and what would have been accepted there. */
  furthest: number;
  expected: Expected | undefined;
  /** The start and the end of the last space that a `tokenWith` skipped in front of its token. */
  skipped?: readonly [number, number];
}

export type Run = (cursor: Cursor) => unknown;

/** Fails at the cursor's place. */
export function failExpecting(cursor: Cursor, name: string): typeof FAILED {
  const { at, furthest } = cursor;
  if (at >= furthest) {
    cursor.expected = withName(name, at === furthest ? cursor.expected : undefined);
    cursor.furthest = at;
  }
  return FAILED;
}

/** Thrown to end a whole run, where trying the other choices would only meet the same limit again. */
export class Halt {
  constructor(readonly expected: string) {}
}
