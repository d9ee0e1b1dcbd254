// Makes the object that users know as a class: `Functor(T)({ map })`.
import type { ClassRules, ClassSpec, TypedDictionary } from '../core/class.js';
import { setNameAndLength } from '../core/curried-method.js';
import { fail } from '../core/errors.js';
import { getProperty, keyFor, type Strength, type TypeInfo } from '../core/type-info.js';
import { defineValue } from '../realm/properties.js';
import type { Class } from '../type-level/class-interface.js';
import { instanceTarget, strengthOf } from './find-type.js';
import { commit, planInstance } from './plan.js';
import { readInstance, requiredNames } from './read-instance.js';

const CLASS = /* @__PURE__ */ keyFor('@class');

/** Writes the methods of one class for a type, as `derive` asks. It calls `cannotDerive` with the reason if it cannot. */
export type Deriver = (
  type: TypeInfo,
  cannotDerive: (reason: string) => never,
  isStrong: boolean,
) => { readonly methods: TypedDictionary; readonly strength?: Strength };

/** What `derive` reads from a class object. That may be of another release, so these names are fixed. */
export interface ClassInfo {
  readonly spec: ClassSpec;
  readonly given: ClassSpec['externalTypes'];
  readonly name: string;
  readonly isStrong: boolean;
  readonly deriver?: (...args: Parameters<Deriver>) => { readonly given: TypedDictionary; readonly origin?: Strength };
}

export const classInfoOf = (value: unknown, caller: string): ClassInfo =>
  (getProperty(value, CLASS) as ClassInfo | undefined) ?? fail(caller, 'a type class', value);

interface Options {
  readonly name?: string;
  readonly isStrong?: boolean;
  /** A function, so that a bundler can drop the rules, and all that they use, with the class. */
  readonly rules?: () => ClassRules;
  readonly deriver?: Deriver;
}

export function classObject<Signatures, Interface>(
  spec: ClassSpec,
  { name = spec.name, isStrong = false, rules, deriver }: Options = {},
): Class<Signatures, Interface> {
  const derive: ClassInfo['deriver'] = (...args) => {
    const { methods, strength } = deriver!(...args);
    return { given: methods, origin: strength };
  };
  const info: ClassInfo = { spec, given: spec.externalTypes, name, isStrong, deriver: deriver && derive };
  const giveInstance = (representative: unknown) => {
    instanceTarget(representative, name);
    return (methods: unknown = {}) => {
      // Found again, as an ordinary class may have been registered since.
      const [type, changes] = instanceTarget(representative, name);
      const classRules = rules?.() ?? {};
      const written = readInstance(`${name} for ${type.name}`, type, spec, classRules, methods, isStrong);
      changes.push(...planInstance(type, spec, written, isStrong ? 'strong' : 'plain'));
      for (const [other, supplied] of classRules.supplies ?? []) {
        if (!strengthOf(representative, other)) changes.push(...planInstance(type, other, supplied, 'plain'));
      }
      commit(changes);
      return representative;
    };
  };
  defineValue(giveInstance, CLASS, info);
  const made: unknown = Object.assign(setNameAndLength(name, 1, giveInstance), {
    keys: Object.freeze(Object.fromEntries(Object.values(spec.methods).map((method) => [method.name, method.key]))),
    superclasses: Object.freeze([...spec.superclasses]),
    required: Object.freeze(requiredNames(spec)),
    has(representative: unknown): boolean {
      const strength = strengthOf(representative, spec);
      return isStrong ? strength === 'strong' : !!strength;
    },
  });
  return made as Class<Signatures, Interface>;
}

/** The variant of a class whose instances put their constant methods on the type representative too. */
export const strongClassObject = <Signatures, Interface>(spec: ClassSpec, options?: Options) =>
  classObject<Signatures, Interface>(spec, { ...options, name: `Strong${spec.name}`, isStrong: true });
