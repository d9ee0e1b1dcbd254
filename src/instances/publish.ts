// Makes the object that users know as a class: `Functor(T)({ map })`.
import type { ClassRules, ClassSpec } from '../core/class.js';
import { fail } from '../core/errors.js';
import { named } from '../core/method.js';
import { keyFor, read } from '../core/records.js';
import { define } from '../realm/define.js';
import type { Class } from '../typing/class.js';
import type { Deriver } from './deriver.js';
import { commit, planInstance } from './plan.js';
import { instanceTarget, originOf } from './represented.js';
import { readInstance, requiredNames } from './written.js';

const CLASS = /* @__PURE__ */ keyFor('@class');

export interface Published {
  readonly spec: ClassSpec;
  /** The `derive` of an earlier release looks for the outsiders here. */
  readonly given: ClassSpec['outsiders'];
  readonly name: string;
  readonly isStrong: boolean;
  readonly deriver?: Deriver;
}

export const publishedAs = (value: unknown, caller: string): Published =>
  (read(value, CLASS) as Published | undefined) ?? fail(caller, 'a type class', value);

/** `rules` is a function so that a bundler can drop it, and all that it uses, with the class. */
export function publish<Signatures, Interface>(
  name: string,
  isStrong: boolean,
  spec: ClassSpec,
  rules?: () => ClassRules,
  deriver?: Deriver,
): Class<Signatures, Interface> {
  const published: Published = { spec, given: spec.outsiders, name, isStrong, deriver };
  const giveInstance = (representative: unknown) => {
    instanceTarget(representative, name);
    return (methods: unknown = {}) => {
      // Found again, as an ordinary class may have been registered since.
      const [type, changes] = instanceTarget(representative, name);
      const classRules = rules?.() ?? {};
      const written = readInstance(`${name} for ${type.name}`, type, spec, classRules, methods, isStrong);
      changes.push(...planInstance(type, spec, written, isStrong ? 'strong' : 'plain'));
      for (const [other, supplied] of classRules.supplies ?? []) {
        if (!originOf(representative, other)) changes.push(...planInstance(type, other, supplied, 'plain'));
      }
      commit(changes);
      return representative;
    };
  };
  define(giveInstance, CLASS, published);
  const classObject: unknown = Object.assign(named(name, 1, giveInstance), {
    keys: Object.freeze(Object.fromEntries(Object.values(spec.methods).map((method) => [method.name, method.key]))),
    superclasses: Object.freeze([...spec.superclasses]),
    required: Object.freeze(requiredNames(spec)),
    has(representative: unknown): boolean {
      const origin = originOf(representative, spec);
      return isStrong ? origin === 'strong' : !!origin;
    },
  });
  return classObject as Class<Signatures, Interface>;
}
