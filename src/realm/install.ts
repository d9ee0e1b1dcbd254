// The one place that changes the realm, and the journal that undoes it.
import { assertChangeable, define, type Change } from './define.js';
import { defineProperty, deleteProperty, getOwnPropertyDescriptor } from './reflect.js';

/** Each change made so far, newest first, holding the descriptor that it replaced. */
const journal: Change[] = [];

export function install(changes: readonly Change[]): void {
  assertChangeable(changes, 'Use es-typeclasses/pure instead.');
  for (const [label, target, key, value, enumerable] of changes) {
    journal.unshift([label, target, key, getOwnPropertyDescriptor(target, key)]);
    define(target, key, value, enumerable);
  }
}

export function uninstall(): void {
  assertChangeable(journal, 'Nothing was removed.');
  for (const [, target, key, previous] of journal.splice(0)) {
    if (previous) defineProperty(target, key, previous);
    else deleteProperty(target, key);
  }
}
