// The few built-ins that `ap` and the installer need, captured at load so that later patches change nothing.

export const apply = Reflect.apply;
export const defineProperty = Reflect.defineProperty;
export const deleteProperty = Reflect.deleteProperty;
export const getOwnPropertyDescriptor = Reflect.getOwnPropertyDescriptor;
export const isExtensible = Reflect.isExtensible;
export const $TypeError = TypeError;

/** Turns a method into a function that takes its receiver first, and that outlives `Function.prototype.call`. */
export const uncurryThis = <This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
): ((self: This, ...args: Args) => Result) => Function.prototype.call.bind(method);
