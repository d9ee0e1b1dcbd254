// Users' classes. This checks a definition, and then takes the two steps that make each of ours.
import { anything } from '../core/checks.js';
import { createMethod, defineClass, type Dictionary, type Method, type MethodSpec } from '../core/class.js';
import { findConstantOnTypeOrValue } from '../core/constants.js';
import { setNameAndLength } from '../core/curried-method.js';
import { assertCount, fail } from '../core/errors.js';
import { requireImplementation } from '../core/lookup.js';
import { isRecord } from '../core/natives.js';
import type { Implementation, Table } from '../core/type-info.js';
import { apply } from '../realm/reflect.js';
import type { AnyClass } from '../type-level/class-interface.js';
import type { MethodDefinition, UnstatedMethods, UserClass } from '../type-level/user-class.js';
import { classInfoOf, classObject, strongClassObject } from '../user-instances/class-object.js';
import { aName, assertNoNames } from '../user-instances/name-checks.js';
import { statedLaws } from './stated-laws.js';

export interface ClassDefinition<Stated> {
  readonly superclasses?: readonly AnyClass[];
  readonly methods: { readonly [Name in keyof Stated]: MethodDefinition<Stated, Name> };
  /**
   * The laws that `checkLaws` tests. Each is a function that takes values of the type, and returns whether the law
   * holds.
   */
  readonly laws?: { readonly [name: string]: (...values: never[]) => boolean };
}

function anObjectWith(known: readonly PropertyKey[], value: unknown, label: string): Table {
  if (!isRecord(value)) return fail(label, `an object with ${known.join(', ')}`, value);
  assertNoNames(`${label} has unknown options`, Reflect.ownKeys(value), (key) => !known.includes(key));
  return value;
}

/** Each method of `own` is looked up when it is called, so a default may use one that is defined below it. */
const lateBound = (own: Dictionary, names: readonly string[]): Dictionary =>
  Object.fromEntries(names.map((name) => [name, (...args: unknown[]) => apply(own[name], undefined, args)]));

function readMethod(label: string, name: string, definition: unknown, names: readonly string[]): MethodSpec {
  const options = anObjectWith(['takes', 'key', 'constant', 'derive'], definition, label);
  const { takes, key = Symbol(name), constant = false, derive } = options;
  if (typeof takes !== 'number' || !Number.isInteger(takes) || takes < 0) fail(label, 'a count as takes', takes);
  if (typeof key !== 'symbol') fail(label, 'a symbol as key', key);
  if (Symbol.keyFor(key)?.startsWith('es-typeclasses/')) fail(label, 'a key of its own', key);
  if (typeof constant !== 'boolean') fail(label, 'a boolean as constant', constant);
  if (derive !== undefined && typeof derive !== 'function') fail(label, 'a function as derive', derive);
  const checkedDerive = (own: Dictionary): Implementation => {
    const made: unknown = (derive as Function)(lateBound(own, names));
    return typeof made === 'function' ? (made as Implementation) : fail(label, 'a function from derive', made);
  };
  return { takes: Array(takes).fill(anything), key, constant, derive: derive && checkedDerive };
}

/** A method as a function that takes its receiver first. */
function toFunction(each: Method): Function {
  const { name, takes, constant } = each;
  const arity = takes.length + 1;
  return setNameAndLength(name, arity, (...args: unknown[]) => {
    assertCount(name, arity, args.length);
    const find = constant ? findConstantOnTypeOrValue : undefined;
    return apply(requireImplementation(each, args[0], name, find), undefined, args);
  });
}

/** Defines a type class: a set of methods that many types can have. */
export function Typeclass<Names extends string>(
  name: string,
  definition: ClassDefinition<UnstatedMethods<Names>>,
): UserClass<UnstatedMethods<Names>, unknown>;
/**
 * Defines a type class whose methods have the signatures `Stated`. `Interface` declares those methods under their keys.
 */
export function Typeclass<Stated extends object, Interface = unknown>(
  name: string,
  definition: ClassDefinition<Stated>,
): UserClass<Stated, Interface>;
export function Typeclass(name: string, definition: unknown): unknown {
  const label = `Typeclass ${aName(name, 'Typeclass', 'its name')}`;
  const {
    superclasses = [],
    methods,
    laws = {},
  } = anObjectWith(['superclasses', 'methods', 'laws'], definition, label);
  if (!Array.isArray(superclasses)) return fail(label, 'an array of superclasses', superclasses);
  if (!isRecord(methods)) return fail(label, 'an object of methods', methods);
  if (!isRecord(laws)) return fail(label, 'an object of laws', laws);
  for (const [law, holds] of Object.entries(laws))
    if (typeof holds !== 'function') fail(label, `a function as the law ${law}`, holds);
  const supers = [...superclasses].map((superclass) => classInfoOf(superclass, label).spec.name);
  const names = Object.keys(methods);
  const list = names.map((each) =>
    createMethod(name, each, readMethod(`${label}, in ${each},`, each, methods[each], names)),
  );
  const keys = list.map(({ key }) => key);
  assertNoNames(`${label} repeats a key in`, names, (_, index) => keys.indexOf(keys[index]) < index);

  const spec = { ...defineClass(name, supers, list, {}), key: Symbol(name) };
  const functions = list.map((each) => [each.name, toFunction(each)]);
  if (Object.keys(laws).length) statedLaws.push({ spec, laws: { ...laws } as Record<string, Function> });
  return Object.assign(classObject(spec), {
    functions: Object.freeze(Object.fromEntries(functions)),
    Strong: strongClassObject(spec),
  });
}
