// Checks the methods that a user writes for an instance, and turns them into implementations.
import type { ClassSpec, Dictionary, Method } from '../core/class.js';
import { fail } from '../core/errors.js';
import { callCurried } from '../core/method.js';
import { isRecord } from '../core/native-types.js';
import { variantOf, type Implementation, type Table, type TypeRecord } from '../core/records.js';

export interface ClassRules {
  /** Wraps a user's implementation of the method, to keep a promise that the class makes. */
  readonly guards?: Readonly<Record<string, (given: Implementation, type: TypeRecord) => Implementation>>;
  /** Instances of other classes that follow from this one. */
  readonly supplies?: readonly (readonly [ClassSpec, Dictionary])[];
  /** Makes the class's one required method from any other that is given. */
  readonly orAnyOther?: (given: Dictionary) => Implementation;
}

export const requiredNames = (spec: ClassSpec): string[] =>
  Object.keys(spec.methods).filter((name) => !spec.methods[name].derive);

/** Throws a TypeError that lists the names, if there are any. */
export function refuseNames(problem: string, names: readonly PropertyKey[]): void {
  if (names.length) throw new TypeError(`${problem}: ${names.map(String).join(', ')}`);
}

function fromTable(label: string, type: TypeRecord, { name, takes }: Method, table: Table): Implementation {
  const names = type.variants.map((variant) => variant.name);
  const cases: Table = Object.assign(Object.create(null), table);
  const unknown = Reflect.ownKeys(cases).filter((key) => !names.includes(key as string));
  refuseNames(`${label} gives ${name} for unknown constructors`, unknown);
  refuseNames(
    `${label} lacks ${name} for the constructors`,
    names.filter((key) => !(key in cases)),
  );
  for (const key of names) {
    if (typeof cases[key] !== 'function') fail(label, `a function as ${name} for ${key}`, cases[key]);
  }
  // A `data` module can gain a constructor later.
  return (...args) =>
    callCurried(cases[variantOf(args[0])!.name] ?? fail(name, 'a case in its table', args[0]), takes.length, args);
}

function fromWritten(
  label: string,
  type: TypeRecord,
  method: Method,
  written: unknown,
  isStrong: boolean,
): Implementation {
  const { name, takes, constant } = method;
  if (typeof written === 'function') return (...args) => callCurried(written, takes.length, args);
  // A representative is no value, so it cannot choose a row.
  if (!type.constructors || (isStrong && constant)) return fail(label, `a function as ${name}`, written);
  if (!isRecord(written)) return fail(label, `a function or a table by constructor as ${name}`, written);
  return fromTable(label, type, method, written);
}

export function readInstance(
  label: string,
  type: TypeRecord,
  spec: ClassSpec,
  { guards, orAnyOther }: ClassRules,
  methods: unknown,
  isStrong: boolean,
): Dictionary {
  if (typeof methods !== 'object' || !methods || Array.isArray(methods)) {
    return fail(label, 'an object of methods', methods);
  }
  const known: readonly PropertyKey[] = Object.keys(spec.methods);
  const entries = Object.entries(methods);
  const symbols = Object.getOwnPropertySymbols(methods).filter((key) => key !== Symbol.toStringTag);
  refuseNames(
    `${label} has unknown methods`,
    [...Object.keys(methods), ...symbols].filter((key) => !known.includes(key)),
  );

  const given: Record<string, Implementation> = Object.create(null);
  for (const [name, written] of entries) {
    const implementation = fromWritten(label, type, spec.methods[name], written, isStrong);
    given[name] = guards?.[name]?.(implementation, type) ?? implementation;
  }
  const missing = requiredNames(spec).filter((name) => !given[name]);
  if (!orAnyOther) refuseNames(`${label} lacks required methods`, missing);
  else if (!entries.length) refuseNames(`${label} lacks one of the methods`, known);
  else if (missing.length) given[missing[0]] = orAnyOther({ ...given });
  return given;
}
