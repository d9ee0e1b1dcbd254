// Checks the methods that a user writes for an instance, and turns them into implementations.
import type { ClassRules, ClassSpec, Dictionary, Method } from '../core/class.js';
import { callCurried } from '../core/curried-method.js';
import { fail } from '../core/errors.js';
import { receiverFirst } from '../core/lookup.js';
import { isRecord } from '../core/natives.js';
import { VARIANT, type Implementation, type Table, type TypeInfo, type Variant } from '../core/type-info.js';
import { apply } from '../realm/reflect.js';
import { assertNoNames } from './name-checks.js';
import { refusingTwoParameters } from './two-parameters.js';

export const requiredNames = (spec: ClassSpec): string[] =>
  Object.keys(spec.methods).filter((name) => !spec.methods[name].derive);

/** Wraps a function that a user wrote, to catch a mistake in it. */
type Wrap = (written: Function) => Function;

function fromTable(label: string, type: TypeInfo, { name, takes }: Method, table: Table, wrap: Wrap): Implementation {
  const names = type.variants.map((variant) => variant.name);
  const cases: Table = Object.assign(Object.create(null), table);
  const unknown = Reflect.ownKeys(cases).filter((key) => !names.includes(key as string));
  assertNoNames(`${label} gives ${name} for unknown constructors`, unknown);
  assertNoNames(`${label} lacks ${name} for the constructors`, names, (key) => !(key in cases));
  for (const key of names) {
    if (typeof cases[key] !== 'function') fail(label, `a function as ${name} for ${key}`, cases[key]);
  }
  const rows = names.map((key) => wrap(cases[key] as Function));
  // A `data` module can gain a constructor later.
  const rowOf = (self: unknown) =>
    rows[(self as Table<Variant>)[VARIANT].index] ?? fail(name, 'a case in its table', self);
  // With no array of arguments, a `map` by table is twice as fast.
  if (takes.length === 1) return (self, argument) => apply(rowOf(self), self, [argument]);
  return (...args) => callCurried(rowOf(args[0]), takes.length, args);
}

function fromWritten(
  label: string,
  type: TypeInfo,
  method: Method,
  written: unknown,
  isStrong: boolean,
  wrap: Wrap,
): Implementation {
  const { name, takes, constant } = method;
  if (typeof written === 'function') {
    const fn = wrap(written);
    return takes.length === 1 ? (self, argument) => apply(fn, self, [argument]) : receiverFirst(fn, method);
  }
  // A representative is no value, so it cannot choose a row.
  if (!type.constructors || (isStrong && constant)) return fail(label, `a function as ${name}`, written);
  if (!isRecord(written)) return fail(label, `a function or a table by constructor as ${name}`, written);
  return fromTable(label, type, method, written, wrap);
}

export function readInstance(
  label: string,
  type: TypeInfo,
  spec: ClassSpec,
  { asMethod, meansEqual, guards, requiredFromOther: orAnyOther }: ClassRules,
  methods: unknown,
  isStrong: boolean,
): Dictionary {
  if (typeof methods !== 'object' || !methods || Array.isArray(methods)) {
    return fail(label, 'an object of methods', methods);
  }
  const known: readonly PropertyKey[] = Object.keys(spec.methods);
  const entries = Object.entries(methods);
  const symbols = Object.getOwnPropertySymbols(methods).filter((key) => key !== Symbol.toStringTag);
  assertNoNames(`${label} has unknown methods`, [...Object.keys(methods), ...symbols], (key) => !known.includes(key));

  const own: Record<string, Implementation> = Object.create(null);
  for (const [name, written] of entries) {
    const method = asMethod?.(written, label) ?? written;
    const wrap: Wrap = (fn) => (meansEqual?.[name] ? refusingTwoParameters(fn, label, name, meansEqual[name]) : fn);
    const implementation = fromWritten(label, type, spec.methods[name], method, isStrong, wrap);
    own[name] = guards?.[name]?.(implementation, type) ?? implementation;
  }
  const missing = requiredNames(spec).filter((name) => !own[name]);
  if (!orAnyOther) assertNoNames(`${label} lacks required methods`, missing);
  else if (!entries.length) assertNoNames(`${label} lacks one of the methods`, known);
  else if (missing.length) own[missing[0]] = orAnyOther({ ...own });
  return own;
}
