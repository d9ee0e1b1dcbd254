// Walks two values side by side, for `equals` and `compare`. It keeps its own stack, and ends on cycles.
import { refusal, type Refusal } from '../core/errors.js';
import type { Table } from '../core/records.js';
import { $Map, mapGet, mapSet } from '../realm/intrinsics.js';

/** Stands for the indices of two arrays. */
export const ELEMENTS: readonly PropertyKey[] = [];

/** Judges two values as 0 for "alike" or another number for "not", or else gives the keys to look under. */
export type Judge = (a: unknown, b: unknown) => number | Refusal | readonly PropertyKey[];

interface Frame {
  readonly a: Table;
  readonly b: Table;
  readonly keys: readonly PropertyKey[];
  readonly length: number;
  /** The verdict if all the children are alike: of two arrays, the shorter is less. */
  readonly tieBreak: number;
  readonly parent: Frame | undefined;
  index: number;
}

/**
 * A pair of containers that is met again is alike, or is still being walked, so it is skipped. Remembering every
 * pair would cost more than the walk. It is enough that each stretch of this many starts with a pair that is new:
 * there are only so many pairs.
 */
const UNCHECKED_STRETCH = 64;

type Seen = Map<unknown, Map<unknown, true>>;

function isNew(seen: Seen, a: unknown, b: unknown): boolean {
  const partners = mapGet(seen, a) ?? new $Map<unknown, true>();
  if (mapGet(partners, b)) return false;
  mapSet(partners, b, true);
  mapSet(seen, a, partners);
  return true;
}

export function walk(judge: Judge, a: unknown, b: unknown): number | Refusal {
  let frame: Frame | undefined;
  let seen: Seen | undefined;
  let unchecked = UNCHECKED_STRETCH;
  for (;;) {
    const verdict = judge(a, b);
    if (verdict !== 0) {
      if (typeof verdict === 'number' || verdict === refusal) return verdict;
      if (!unchecked && isNew((seen ??= new $Map()), a, b)) unchecked = UNCHECKED_STRETCH;
      if (unchecked) {
        unchecked--;
        frame = enter(a as Table, b as Table, verdict as readonly PropertyKey[], frame);
      }
    }
    for (; frame && frame.index === frame.length; frame = frame.parent) if (frame.tieBreak) return frame.tieBreak;
    if (!frame) return 0;
    const index = frame.index++;
    if (frame.keys === ELEMENTS) {
      a = frame.a[index];
      b = frame.b[index];
    } else {
      a = frame.a[frame.keys[index]];
      b = frame.b[frame.keys[index]];
    }
  }
}

function enter(a: Table, b: Table, keys: readonly PropertyKey[], parent: Frame | undefined): Frame {
  const aLength = (keys === ELEMENTS ? a : keys).length as number;
  const bLength = (keys === ELEMENTS ? b : keys).length as number;
  return { a, b, keys, length: aLength < bLength ? aLength : bLength, tieBreak: aLength - bLength, parent, index: 0 };
}
