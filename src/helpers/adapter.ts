import { defineMatcher } from '../constructors/data-type.js';
import { fail } from '../core/errors.js';
import { getProperty } from '../core/type-info.js';

type Getters = Readonly<Record<PropertyKey, (subject: never) => unknown>>;

/** What every getter accepts. */
type SubjectOf<G extends Getters> = G[keyof G] extends (subject: infer Subject) => unknown ? Subject : never;

export interface Adapter<G extends Getters> {
  /**
   * Returns a view of the subject with one property for each getter. A getter runs each time that its property is read.
   */
  wrap(subject: SubjectOf<G>): { readonly [Name in keyof G]: ReturnType<G[Name]> };
}

/** Takes an object of getter functions. The `wrap` of the result lets you destructure a value by those names. */
export function adapter<G extends Getters>(getters: G): Adapter<G>;
export function adapter(getters: unknown): unknown {
  if (typeof getters !== 'object' || !getters) return fail('adapter', 'an object of getters', getters);
  const entries = Reflect.ownKeys({ ...getters }).map((key) => {
    const getter = getProperty(getters, key);
    return typeof getter === 'function' ? { key, getter } : fail('adapter', `a function for ${String(key)}`, getter);
  });
  const wrap = (subject: unknown): object => {
    const view = {};
    for (const { key, getter } of entries) {
      Object.defineProperty(view, key, { get: () => getter(subject), enumerable: true });
    }
    return view;
  };
  const made = { wrap };
  defineMatcher(made, (subject) => [wrap(subject)]);
  return made;
}
