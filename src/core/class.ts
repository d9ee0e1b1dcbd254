// A method is a value of its own, which a bundler can keep alone. A class is a name, superclasses and a list of methods.
import { forEach } from '../realm/arrays.js';
import { create, stringKeysOf } from '../realm/intrinsics.js';
import type { Check } from './checks.js';
import { callAlias } from './foreign.js';
import type { Native } from './natives.js';
import { keyFor, type Implementation, type TypeInfo, type TypeTest } from './type-info.js';

/** An instance's implementations by method name. */
export type Dictionary = Readonly<Record<string, Implementation>>;

/** An implementation for values of type `T`. It declares the arguments that its method has checked for it. */
export type TypedImplementation<T = never> = (self: T, first: never, second: never) => unknown;

export type TypedDictionary<T = never> = Readonly<Record<string, TypedImplementation<T>>>;

/** A type whose values do not carry our methods: a native, or another library's type with Fantasy Land's methods. */
export type ExternalType = Native | 'FantasyLand';

export type ByExternalType<Value> = { readonly [Name in ExternalType]?: Value };

export interface MethodSpec {
  /** One check for each curried argument. */
  readonly takes: readonly Check[];
  /** Its implementations for the external types that have its class. */
  readonly forNatives?: ByExternalType<TypedImplementation>;
  /**
   * Makes the default, for an instance that gives none. `own` holds the methods that the instance gives and those
   * listed before this one; by the time of a call it holds them all. A method without `derive` is required.
   */
  readonly derive?: (own: Dictionary, name: string) => Implementation;
  /** Needs no receiver, so a Strong instance puts it on the type representative too. */
  readonly constant?: boolean;
  /** Its name in Fantasy Land and Static Land. Unless `forNatives` says otherwise, a foreign value's is simply called. */
  readonly alias?: string;
  /** Turns the first argument of the alias into the method's, where the two differ. */
  readonly fromAlias?: (argument: unknown) => unknown;
  /** The property by which a foreign value is known to have the class, if that is not this method's alias. */
  readonly fantasyLandKey?: string;
  readonly key?: symbol;
  /** Checks what follows the last argument. */
  readonly checkExtra?: (extra: unknown) => void;
  /** Makes the method that a native gets, in place of `toCurriedMethod`. */
  readonly toMethod?: (type: TypeTest, method: Method, implementation: Implementation) => Function;
  /** What to tell someone whose value has no instance of the class. */
  readonly adviceFor?: (value: unknown, className: string) => string;
}

export interface Method extends MethodSpec {
  readonly className: string;
  readonly name: string;
  readonly key: symbol;
  readonly forNatives: ByExternalType<Implementation>;
}

export function createMethod(className: string, name: string, spec: MethodSpec): Method {
  const { alias, takes } = spec;
  const byAlias = (self: unknown, ...args: unknown[]) => {
    args.length = takes.length;
    return callAlias(alias!, self, args);
  };
  const forNatives = { FantasyLand: alias && byAlias, ...spec.forNatives };
  return {
    className,
    name,
    key: keyFor(name),
    fantasyLandKey: alias && `fantasy-land/${alias}`,
    ...spec,
    forNatives: forNatives as Method['forNatives'],
  };
}

/** A method whose default serves external types too, unless `forNatives` has one. The default uses the methods `from`. */
export function methodWithDefault(
  name: string,
  from: readonly Method[],
  spec: MethodSpec & Pick<Required<MethodSpec>, 'derive'>,
): Method {
  const { className, fantasyLandKey, forNatives: externalTypes } = from[0];
  const forNatives: Record<string, TypedImplementation> = { ...spec.forNatives };
  forEach(stringKeysOf(externalTypes) as ExternalType[], (external) => {
    const own: Record<string, Implementation> = {};
    forEach(from, (each) => {
      own[each.name] = each.forNatives[external]!;
    });
    if (externalTypes[external]) forNatives[external] ??= spec.derive(own, name);
  });
  return createMethod(className, name, { fantasyLandKey, ...spec, forNatives });
}

export interface ClassSpec {
  readonly name: string;
  readonly key: symbol;
  readonly superclasses: readonly string[];
  readonly methods: Readonly<Record<string, Method>>;
  /** Truthy for each external type that has the class. */
  readonly externalTypes: ByExternalType<unknown>;
}

/** All the methods of a class serve the same external types. A class with no methods names its own. */
export function defineClass(
  name: string,
  superclasses: readonly string[],
  list: readonly Method[],
  externalTypes: ClassSpec['externalTypes'] = list[0].forNatives,
): ClassSpec {
  const methods: Record<string, Method> = create(null);
  forEach(list, (each) => {
    methods[each.name] = each;
  });
  return { name, key: keyFor(name), superclasses, methods, externalTypes };
}

/** What a class asks of an instance that a user writes, beyond its required methods. */
export interface ClassRules {
  /** Turns what a user wrote for a method into a function, where the class takes other forms too. */
  readonly asMethod?: (written: unknown, label: string) => unknown;
  /**
   * For a method that compares: whether a result says that the two values are equal. With that, a function that was
   * written for two parameters by mistake can be noticed.
   */
  readonly meansEqual?: Readonly<Record<string, (result: unknown) => boolean>>;
  /** Wraps a user's implementation of the method, to keep a promise that the class makes. */
  readonly guards?: Readonly<Record<string, (written: Implementation, type: TypeInfo) => Implementation>>;
  /** Instances of other classes that follow from this one. */
  readonly supplies?: readonly (readonly [ClassSpec, Dictionary])[];
  /** Makes the class's one required method from any other that is given. */
  readonly requiredFromOther?: (written: Dictionary) => Implementation;
}
