// The rules for the names that users give.
import { fail } from '../core/errors.js';

export const aName = (name: unknown, caller: string, role: string): string =>
  typeof name === 'string' && name ? name : fail(caller, `a non-empty string as ${role}`, name);

/** Throws a TypeError that lists the names which pass the test, if there are any. */
export function assertNoNames<Name>(problem: string, names: readonly Name[], test?: NameTest<Name>): void {
  const wrong = test ? names.filter(test) : names;
  if (wrong.length) throw new TypeError(`${problem}: ${wrong.map(String).join(', ')}`);
}

type NameTest<Name> = (name: Name, index: number, all: readonly Name[]) => unknown;

export const isRepeat: NameTest<unknown> = (name, index, all) => all.indexOf(name) < index;
