// Which values have which classes, for the types of code that works with nothing installed.
import type { AnyTyped } from '../type-level/kind.js';
import type { Native } from './methods.generated.js';

/**
 * Any value whose type has the classes `C`, including the natives: `<F extends Has<Functor>>(functor: F) => …`. For a
 * container, `A` is the type of its elements.
 */
export type Has<C, A = unknown> =
  (unknown extends A ? C : C & AnyTyped<unknown, A>) | Extract<Native<A>, { methods: C }>['value'];
