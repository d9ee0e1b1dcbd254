// A method as a function that takes its receiver first, for users' classes and for the constant methods of `/pure`.
import type { Instances } from '../core/class.js';
import { constantDispatcher } from '../core/constants.js';
import { assertCount } from '../core/errors.js';
import { dispatcher } from '../core/lookup.js';
import { named } from '../core/method.js';
import { apply } from '../realm/reflect.js';

export function toFunction(instances: Instances, name: string): Function {
  const { takes, constant } = instances.spec.methods[name];
  const implementation = (constant ? constantDispatcher : dispatcher)(instances, name);
  const arity = takes.length + 1;
  return named(name, arity, (...args: unknown[]) => {
    assertCount(name, arity, args.length);
    args.length = arity;
    return apply(implementation, undefined, args);
  });
}
