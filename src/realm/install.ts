// The one place that changes the realm, and the journal that undoes it.
import { assertChangeable, type Change } from './changes.js';
import { defineValue } from './properties.js';
import { defineProperty, deleteProperty, getOwnPropertyDescriptor } from './reflect.js';

/** Each change made so far, oldest first, with the descriptor that it replaced. */
const journal = new Map<Change, PropertyDescriptor | undefined>();

export function install(changes: readonly Change[]): void {
  assertChangeable(changes, 'Use es-typeclasses/pure instead.');
  for (const change of changes) {
    const [, target, key, value, enumerable] = change;
    journal.set(change, getOwnPropertyDescriptor(target, key));
    defineValue(target, key, value, enumerable);
  }
}

/** What other code has since put in the place of ours is not ours to remove. */
const isStillOurs = ([, target, key, value]: Change): boolean => getOwnPropertyDescriptor(target, key)?.value === value;

/** Undoes changes that `install` made, from the last to the first. */
export function undo(changes: Change[]): void {
  while (changes.length) {
    const change = changes.pop()!;
    const [, target, key] = change;
    const previous = journal.get(change);
    journal.delete(change);
    if (!isStillOurs(change)) continue;
    if (previous) defineProperty(target, key, previous);
    else deleteProperty(target, key);
  }
}

// No local variable: webpack 5.114's minifier would inline it under a name that is in use.
export function uninstall(): void {
  assertChangeable([...journal.keys()].filter(isStillOurs), 'Nothing was removed.');
  undo([...journal.keys()]);
}
