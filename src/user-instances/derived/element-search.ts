// Where in a description the type's parameter, or the type itself, can stand.
import { partsOf, type DescriptionKind } from '../../core/description.js';
import { push, someOf } from '../../realm/arrays.js';
import { includes } from '../../realm/intrinsics.js';

type Test = (kind: DescriptionKind) => boolean;

/** Whether any description inside passes the test. Through `Field.later`, one may hold itself. */
function someInside(kind: DescriptionKind, test: Test, looksUp: boolean, passed: unknown[] = []): boolean {
  if (test(kind)) return true;
  if (!kind.role || includes(passed, kind) || (kind.role === 'later' && !looksUp)) return false;
  push(passed, kind);
  return someOf(partsOf(kind), (part) => someInside(part, test, looksUp, passed));
}

const isSelf: Test = ({ role }) => role === 'self';

const isElementOrSelf: Test = ({ role }) => role === 'element' || role === 'self';

export const leadsToSelf: Test = (kind) => someInside(kind, isSelf, true);

export const leadsToElements: Test = (kind) => someInside(kind, isElementOrSelf, true);

/** A mapped element could fit another alternative, or equal another member, which would break the laws. */
export const UNWALKABLE = 'a Field.element or a Field.self stands inside a Field.oneOf or a Set';

const isUnwalkable: Test = (kind) =>
  (kind.role === 'oneOf' || kind.role === 'set') && someInside(kind, isElementOrSelf, false);

/** It looks up no `Field.later`, whose type may not be defined yet. */
export const hidesElements: Test = (kind) => someInside(kind, isUnwalkable, false);
