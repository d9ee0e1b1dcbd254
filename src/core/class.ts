// A type class is data: a name, superclasses and methods.
import type { Check } from './checks.js';
import { keyFor, type Implementation } from './records.js';

/** An instance's implementations by method name. */
export type Dictionary = Readonly<Record<string, Implementation>>;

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
  /** Its name in Fantasy Land and Static Land. */
  readonly alias?: string;
  readonly key?: symbol;
}

export interface Method extends MethodSpec {
  readonly name: string;
  readonly key: symbol;
  readonly className: string;
}

/** `Signatures` carries the types of the methods, for the compiler alone. */
export interface ClassSpec<Signatures = unknown> {
  readonly '~signatures'?: Signatures;
  readonly name: string;
  readonly key: symbol;
  readonly superclasses: readonly ClassSpec[];
  readonly methods: Readonly<Record<string, Method>>;
}

export function defineClass<Signatures>(
  name: string,
  superclasses: readonly ClassSpec[],
  specs: Readonly<Record<string, MethodSpec>>,
  key: symbol = keyFor(name),
): ClassSpec<Signatures> {
  const methods = Object.entries(specs).map(([methodName, spec]): [string, Method] => [
    methodName,
    { ...spec, name: methodName, key: spec.key ?? keyFor(methodName), className: name },
  ]);
  return { name, key, superclasses, methods: Object.fromEntries(methods) };
}
