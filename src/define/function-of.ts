// A method as a function that takes its receiver first, for `/pure` and for users' classes.
import type { ClassSpec, Method } from '../core/class.js';
import { settle } from '../core/errors.js';
import { _equals_, _notEquals_, _show_ } from '../core/keys.js';
import { dispatcher } from '../core/lookup.js';
import { named } from '../core/method.js';
import type { Implementation } from '../core/records.js';
import type { Receiver } from '../natives/has.js';
import { $TypeError, apply } from '../realm/reflect.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';
import type { Form } from '../typing/signature.js';

/** Equality and `show` reach any value that could be an element, with or without an instance. */
function implementationOf(method: Method): Implementation {
  const { key, name } = method;
  if (key === _equals_) return (a, b) => settle(name, deepEquals(a, b));
  if (key === _notEquals_) return (a, b) => !settle(name, deepEquals(a, b));
  return key === _show_ ? deepShow : dispatcher(method);
}

export function toFunction(method: Method): Function {
  const implementation = implementationOf(method);
  const arity = method.takes.length + 1;
  return named(method.name, arity, (...args: unknown[]) => {
    // Otherwise a curried call would pass `undefined`, and `equals(a)` would answer.
    if (args.length < arity) throw new $TypeError(`${method.name} needs ${arity} arguments, got ${args.length}`);
    return apply(implementation, undefined, args);
  });
}

export type FunctionOf<Signatures, Name extends keyof Signatures> = Form<
  Signatures[Name],
  'pure',
  Receiver<Signatures, Name>
>;

export const functionOf = <Signatures, Name extends keyof Signatures & string>(
  spec: ClassSpec<Signatures>,
  name: Name,
) => toFunction(spec.methods[name]) as FunctionOf<Signatures, Name>;
