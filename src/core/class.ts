// A method is a value of its own, which a bundler can keep alone. A class is a name, superclasses and a list of methods.
import { forEach } from '../realm/arrays.js';
import { create, stringKeysOf } from '../realm/intrinsics.js';
import type { Check } from './checks.js';
import { callAlias } from './foreign.js';
import type { Native } from './natives.js';
import { keyFor, type Implementation, type TypeRecord } from './records.js';

/** An instance's implementations by method name. */
export type Dictionary = Readonly<Record<string, Implementation>>;

/** An implementation for values of type `T`. It declares the arguments that its method has checked for it. */
export type Written<T = never> = (self: T, first: never, second: never) => unknown;

export type Given<T = never> = Readonly<Record<string, Written<T>>>;

/** A value that does not carry its methods: a native, or another library's value that has a Fantasy Land method. */
export type Outsider = Native | 'FantasyLand';

export type ByOutsider<Value> = { readonly [Name in Outsider]?: Value };

export interface MethodSpec {
  /** One check for each curried argument. */
  readonly takes: readonly Check[];
  /** Its implementations for the outsiders that have its class. */
  readonly given?: ByOutsider<Written>;
  /**
   * Makes the default, for an instance that gives none. `own` holds the methods that the instance gives and those
   * listed before this one; by the time of a call it holds them all. A method without `derive` is required.
   */
  readonly derive?: (own: Dictionary, name: string) => Implementation;
  /** Needs no receiver, so a Strong instance puts it on the type representative too. */
  readonly constant?: boolean;
  /** Its name in Fantasy Land and Static Land. Unless `given` says otherwise, a foreign value's is simply called. */
  readonly alias?: string;
  /** Turns the first argument of the alias into the method's, where the two differ. */
  readonly fromAlias?: (argument: unknown) => unknown;
  /** The property by which a foreign value is known to have the class, if that is not this method's alias. */
  readonly knownBy?: string;
  readonly key?: symbol;
}

export interface Method extends MethodSpec {
  readonly className: string;
  readonly name: string;
  readonly key: symbol;
  readonly given: ByOutsider<Implementation>;
}

export function method(className: string, name: string, spec: MethodSpec): Method {
  const { alias, takes } = spec;
  const byAlias = (self: unknown, ...args: unknown[]) => {
    args.length = takes.length;
    return callAlias(alias!, self, args);
  };
  const given = { FantasyLand: alias && byAlias, ...spec.given };
  return {
    className,
    name,
    key: keyFor(name),
    knownBy: alias && `fantasy-land/${alias}`,
    ...spec,
    given: given as Method['given'],
  };
}

/** A method whose default serves the outsiders too, unless it is `given` for one. `from` is what the default uses. */
export function derived(
  name: string,
  from: readonly Method[],
  spec: MethodSpec & Pick<Required<MethodSpec>, 'derive'>,
): Method {
  const { className, knownBy, given: outsiders } = from[0];
  const given: Record<string, Written> = { ...spec.given };
  forEach(stringKeysOf(outsiders) as Outsider[], (outsider) => {
    const own: Record<string, Implementation> = {};
    forEach(from, (each) => (own[each.name] = each.given[outsider]!));
    if (outsiders[outsider]) given[outsider] ??= spec.derive(own, name);
  });
  return method(className, name, { knownBy, ...spec, given });
}

export interface ClassSpec {
  readonly name: string;
  readonly key: symbol;
  readonly superclasses: readonly string[];
  readonly methods: Readonly<Record<string, Method>>;
  /** Truthy for each outsider that has the class. */
  readonly outsiders: ByOutsider<unknown>;
}

/** All the methods of a class are given for the same outsiders. A class with no methods names its own. */
export function defineClass(
  name: string,
  superclasses: readonly string[],
  list: readonly Method[],
  outsiders: ClassSpec['outsiders'] = list[0].given,
): ClassSpec {
  const methods: Record<string, Method> = create(null);
  forEach(list, (each) => (methods[each.name] = each));
  return { name, key: keyFor(name), superclasses, methods, outsiders };
}

/** What a class asks of an instance that a user writes, beyond its required methods. */
export interface ClassRules {
  /** Turns what a user wrote for a method into a function, where the class takes other forms too. */
  readonly asMethod?: (written: unknown, label: string) => unknown;
  /** Wraps a user's implementation of the method, to keep a promise that the class makes. */
  readonly guards?: Readonly<Record<string, (given: Implementation, type: TypeRecord) => Implementation>>;
  /** Instances of other classes that follow from this one. */
  readonly supplies?: readonly (readonly [ClassSpec, Dictionary])[];
  /** Makes the class's one required method from any other that is given. */
  readonly orAnyOther?: (given: Dictionary) => Implementation;
}
