// Checks a value against the alternatives of a `Field.oneOf`.
import { ownValue, type Alternatives, type Description, type Reject, type Visit } from '../core/description.js';
import { isObject, type TypeInfo } from '../core/type-info.js';
import { lookUp } from '../realm/collections.js';
import { Mismatch, rejectWith, tryCheck } from './mismatch.js';

/** What one walk made of an object, by some alternatives. */
interface Note {
  readonly visit: Visit;
  readonly parts: Alternatives['parts'];
  readonly type: TypeInfo;
  outcome: unknown;
}

/** Alternatives that hold themselves would try each part once for every way down to it, so the outermost keeps notes. */
let notes: Map<object, Note[]> | undefined;

export function keepingNotes<A>(action: () => A): A {
  if (notes) return action();
  notes = new Map();
  try {
    return action();
  } finally {
    notes = undefined;
  }
}

/** Whether a description is only of literals, and the value is none of them. */
function isOtherLiteral(description: Description, value: unknown): boolean {
  if (description.role === 'literal') return description.value !== value;
  return description.role === 'oneOf' && description.parts.every((part) => isOtherLiteral(part, value));
}

/** Whether an alternative went wrong only inside the value, and in no literal field. */
function isClose(part: Description, value: unknown, { detail }: Mismatch): boolean {
  if (!detail.path) return false;
  return part.role !== 'record' || !part.names.some((name, i) => isOtherLiteral(part.parts[i], ownValue(value, name)));
}

/** What an alternative needs, without what lies deeper, which could double the text at each level. */
function needsOf(part: Description, { needs, detail }: Mismatch): string {
  if (part.role === 'record') return `a plain record of ${part.names.join(', ')}`;
  return detail.path ? `one with other contents at ${detail.path.slice(0, 40)}` : needs;
}

/** The first result, or else the Mismatch of the one alternative that came close, or else one that lists them all. */
function firstOutcome(visit: Visit, { parts }: Alternatives, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const mismatches: Mismatch[] = [];
  for (const part of parts) {
    const outcome =
      part.role === 'literal' && part.value !== value
        ? new Mismatch(JSON.stringify(part.value), value)
        : tryCheck((rejectPart) => visit(part, value, rejectPart, type), reject);
    if (!(outcome instanceof Mismatch)) return outcome;
    mismatches.push(outcome);
  }
  const close = mismatches.filter((each, i) => isClose(parts[i], value, each));
  if (close.length === 1) return close[0];
  const all = new Set(mismatches.map((each, i) => needsOf(parts[i], each)));
  return new Mismatch([...all].join(' or '), value);
}

function notedOutcome(visit: Visit, kind: Alternatives, value: object, reject: Reject, type: TypeInfo): unknown {
  const { parts } = kind;
  const ofValue = lookUp(notes!, value, () => []);
  const known = ofValue.find((note) => note.visit === visit && note.parts === parts && note.type === type);
  if (known) return known.outcome;
  const note: Note = { visit, parts, type, outcome: new Mismatch('a value with no cycle', value) };
  ofValue.push(note);
  note.outcome = firstOutcome(visit, kind, value, reject, type);
  return note.outcome;
}

export function checkOneOf(visit: Visit, kind: Alternatives, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const outcome = isObject(value)
    ? keepingNotes(() => notedOutcome(visit, kind, value, reject, type))
    : firstOutcome(visit, kind, value, reject, type);
  return outcome instanceof Mismatch ? rejectWith(reject, outcome) : outcome;
}
