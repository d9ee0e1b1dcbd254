// The check of a constructor's argument, for the descriptions that `Field` makes.
import { partsOf, skipWrappers } from '../core/description.js';
import type { Accept, Alternatives, Description, FieldKind, Visit } from '../core/description.js';
import type { TypeInfo } from '../core/type-info.js';
import { checkOneOf, type MarkedVisit } from './alternatives.js';
import { checkWith } from './check.js';
import { onlyChoice } from './chooser.js';
import { refusingOverflow } from './depth.js';
import { choosersFor } from './description-patterns.js';
import { acceptPart, checkStructure, toStoredAmong } from './structures.js';

const chooserForArguments = /* @__PURE__ */ choosersFor('argument');

/**
 * Makes a check that does what `accept` does with fewer calls at each level, so that deep values fit on the stack. A
 * part for which `isChecked` returns true is taken unchanged.
 */
export const argumentChecker = (isChecked?: (part: Description, value: unknown, type: TypeInfo) => boolean): Visit =>
  function visit(stated, value, reject, type): unknown {
    const part = skipWrappers(stated, value);
    if (isChecked?.(part, value, type)) return value;
    // Every description that contains a `Field.later` has a `toStored`. Without one, the part is not recursive.
    if (part.codec || !part.toStored) return part.accept(value, reject, type);
    if (part.role === 'record') return checkStructure(visit, part, value, reject, type);
    if (part.role !== 'oneOf') return checkWith(visit, part, value, reject, type);
    return checkOneOf(visit, part.parts, chooserForArguments(part)(value, type), value, reject, type);
  };

const checkRecursive: MarkedVisit = /* @__PURE__ */ Object.assign(/* @__PURE__ */ argumentChecker(), {
  limitsDepth: true,
});

/** Only a `Field.later` can make a description recursive. */
const holdsLater = (part: Description): boolean =>
  !!part.toStored && (part.role === 'later' || partsOf(part).some(holdsLater));

/** With no recursion, there is no cycle and no depth to watch for, so the one alternative that fits is simply called. */
function acceptOneOf(kind: Alternatives): Accept {
  const { parts, includes } = kind;
  const choose = chooserForArguments(kind);
  const accept: Accept = (value, reject, type) => {
    const candidates = choose(value, type);
    const only = onlyChoice(candidates);
    return only >= 0
      ? parts[only].accept(value, reject, type)
      : checkOneOf(acceptPart, parts, candidates, value, reject, type);
  };
  return includes ? (value, reject, type) => (includes(value) ? value : accept(value, reject, type)) : accept;
}

function acceptFor(description: Description): Accept {
  if (holdsLater(description))
    return (value, reject, type) =>
      refusingOverflow(() => checkRecursive(description, value, reject, type), value, reject);
  if (description.role === 'oneOf') return acceptOneOf(description);
  return (value, reject, type) => checkWith(acceptPart, description, value, reject, type);
}

/**
 * Turns a kind into a description. It adds to `kind` itself, because copying that would look up a `Field.later`. The
 * readers of earlier releases call `around` to get the same description with a different `inner`.
 */
export function withCheck(kind: FieldKind, toStored = toStoredAmong(partsOf(kind))): Description {
  const around = (inner: Description) => withCheck({ ...kind, inner } as FieldKind);
  const description = Object.assign(kind, { toStored, around }) as Description;
  return Object.assign(description, { accept: acceptFor(description) });
}
