// Remembers pairs of objects, so that a walk over two values meets each pair once.
import { $Map, mapGet, mapSet } from '../realm/intrinsics.js';

/** What is known of one pair. Most objects meet one partner, so only the others need a Map. */
export interface Note {
  readonly partner: unknown;
  others?: Notes;
  isAlike?: boolean;
}

export type Notes = Map<unknown, Note>;

function noteUnder(notes: Notes, key: unknown, partner: unknown): Note {
  let note = mapGet(notes, key);
  if (!note) mapSet(notes, key, (note = { partner, others: undefined, isAlike: undefined }));
  return note;
}

export function noteOn(notes: Notes, a: unknown, b: unknown): Note {
  const first = noteUnder(notes, a, b);
  return first.partner === b ? first : noteUnder((first.others ??= new $Map()), b, b);
}
