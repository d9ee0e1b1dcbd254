// Makes the object that users know as a class: `Functor(T)({ map })`.
import type { ClassSpec } from '../core/class.js';
import { fail } from '../core/errors.js';
import { named } from '../core/method.js';
import { read } from '../core/records.js';
import { define } from '../realm/define.js';
import type { Class } from '../typing/class.js';
import { commit, planInstance } from './plan.js';
import { instanceTarget, representedBy } from './represented.js';
import { readInstance, requiredNames, type ClassRules } from './written.js';

const CLASS = /* @__PURE__ */ Symbol.for('es-typeclasses/@class');

export interface Published {
  readonly spec: ClassSpec;
  readonly name: string;
  readonly isStrong: boolean;
}

export const publishedAs = (value: unknown, caller: string): Published =>
  (read(value, CLASS) as Published | undefined) ?? fail(caller, 'a type class', value);

function classObject(published: Published, rules: () => ClassRules): unknown {
  const { spec, name, isStrong } = published;
  const giveInstance = (representative: unknown) => {
    instanceTarget(representative, name);
    return (methods: unknown = {}) => {
      // Found again, as an ordinary class may have been registered since.
      const [type, changes] = instanceTarget(representative, name);
      const classRules = rules();
      const given = readInstance(`${name} for ${type.name}`, type, spec, classRules, methods, isStrong);
      changes.push(...planInstance(type, spec, given, isStrong ? 'strong' : 'plain'));
      for (const [other, supplied] of classRules.supplies ?? []) {
        if (!type.instances[other.key]) changes.push(...planInstance(type, other, supplied, 'plain'));
      }
      commit(changes);
      return representative;
    };
  };
  define(giveInstance, CLASS, published);
  return Object.assign(named(name, 1, giveInstance), {
    keys: Object.freeze(Object.fromEntries(Object.values(spec.methods).map((method) => [method.name, method.key]))),
    superclasses: Object.freeze(spec.superclasses.map((superclass) => superclass.name)),
    required: Object.freeze(requiredNames(spec)),
    has(representative: unknown): boolean {
      const origin = representedBy(representative)?.instances[spec.key];
      return isStrong ? origin === 'strong' : !!origin;
    },
  });
}

const noRules = (): ClassRules => ({});

/** `rules` is a function so that a bundler can drop it, and all that it uses, with the class. */
export const publish = <Signatures, Interface>(spec: ClassSpec<Signatures>, rules = noRules) =>
  classObject({ spec, name: spec.name, isStrong: false }, rules) as Class<Signatures, Interface>;

/** The variant of a class whose constant methods go on the type representative too. */
export const strong = <Signatures, Interface>(spec: ClassSpec<Signatures>, name = `Strong${spec.name}`) =>
  classObject({ spec, name, isStrong: true }, noRules) as Class<Signatures, Interface>;
