// The one place that changes the realm, and the journal that undoes it.
import { assertChangeable, define, type Change } from './define.js';
import { defineProperty, deleteProperty, getOwnPropertyDescriptor } from './reflect.js';

/** Each change made so far, newest first, with the descriptor that it replaced. */
const journal: (readonly [Change, PropertyDescriptor | undefined])[] = [];

export function install(changes: readonly Change[]): void {
  assertChangeable(changes, 'Use es-typeclasses/pure instead.');
  for (const change of changes) {
    const [, target, key, value, enumerable] = change;
    journal.unshift([change, getOwnPropertyDescriptor(target, key)]);
    define(target, key, value, enumerable);
  }
}

/** What other code has since put in the place of ours is not ours to remove. */
const isInPlace = ([, target, key, value]: Change): boolean => getOwnPropertyDescriptor(target, key)?.value === value;

export function uninstall(): void {
  assertChangeable(journal.map(([change]) => change).filter(isInPlace), 'Nothing was removed.');
  for (const [change, previous] of journal.splice(0)) {
    const [, target, key] = change;
    if (!isInPlace(change)) continue;
    if (previous) defineProperty(target, key, previous);
    else deleteProperty(target, key);
  }
}
