// A type class is data: a name, superclasses and methods. Its instances for the language's own types are data too.
import { create } from '../realm/intrinsics.js';
import type { Check } from './checks.js';
import type { Native } from './natives.js';
import { keyFor, type Implementation, type TypeRecord } from './records.js';

/** An instance's implementations by method name. */
export type Dictionary = Readonly<Record<string, Implementation>>;

/** Implementations for values of type `T`. Each declares the arguments that its class has checked for it. */
export type Given<T = never> = Readonly<Record<string, (self: T, first: never, second: never) => unknown>>;

export interface MethodSpec {
  /** One check for each curried argument. */
  readonly takes: readonly Check[];
  /**
   * Makes the default, for an instance that gives none. `own` holds the methods that the instance gives and those
   * derived above this one; by the time of a call it holds them all. A method without `derive` is required.
   */
  readonly derive?: (own: Dictionary, name: string) => Implementation;
  /** Needs no receiver, so a Strong instance puts it on the type representative too. */
  readonly constant?: boolean;
  /** Its name in Fantasy Land and Static Land. One method of a class has it. */
  readonly alias?: string;
  /** Turns the first argument of the alias into the method's, where the two differ. */
  readonly fromAlias?: (argument: unknown) => unknown;
  readonly key?: symbol;
}

export interface Method extends MethodSpec {
  readonly name: string;
  readonly key: symbol;
}

export interface ClassSpec {
  readonly name: string;
  readonly key: symbol;
  readonly superclasses: readonly string[];
  readonly methods: Readonly<Record<string, Method>>;
}

export function defineClass(
  name: string,
  superclasses: readonly string[],
  specs: Readonly<Record<string, MethodSpec>>,
  key: symbol = keyFor(name),
): ClassSpec {
  const methods: Record<string, Method> = create(null);
  for (const each of Object.keys(specs)) methods[each] = { name: each, key: keyFor(each), ...specs[each] };
  return { name, key, superclasses, methods };
}

/** The given implementations, with the default of each other method. Callers see to it that there is one. */
export function complete(spec: ClassSpec, given: Given): Dictionary {
  const own: Record<string, Implementation> = Object.assign(create(null), given);
  for (const name in spec.methods) own[name] ??= spec.methods[name].derive!(own, name);
  return own;
}

/** A native, or a value of another library that has the class's Fantasy Land method. */
export type Outsider = Native | 'FantasyLand';

/** What a class's file gives for each outsider. The other methods are derived. */
export type Givens = { readonly [Name in Outsider]?: Given };

/** A class with its instances for the values that do not carry their own. */
export interface Instances {
  readonly spec: ClassSpec;
  readonly given: { readonly [Name in Outsider]?: Dictionary };
  /** The method that Fantasy Land knows the class by. */
  readonly aliased?: Method;
}

export function withInstances(spec: ClassSpec, givens: Givens): Instances {
  const given: Record<string, Dictionary> = create(null);
  for (const name of Object.keys(givens)) given[name] = complete(spec, givens[name as Outsider]!);
  return { spec, given, aliased: Object.values(spec.methods).find((method) => method.alias) };
}

/** What a class asks of an instance that a user writes, beyond its required methods. */
export interface ClassRules {
  /** Turns what a user wrote for a method into a function, where the class takes other forms too. */
  readonly asMethod?: (written: unknown, label: string) => unknown;
  /** Wraps a user's implementation of the method, to keep a promise that the class makes. */
  readonly guards?: Readonly<Record<string, (given: Implementation, type: TypeRecord) => Implementation>>;
  /** Instances of other classes that follow from this one. */
  readonly supplies?: readonly (readonly [Instances, Dictionary])[];
  /** Makes the class's one required method from any other that is given. */
  readonly orAnyOther?: (given: Dictionary) => Implementation;
}
