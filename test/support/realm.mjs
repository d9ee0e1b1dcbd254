// In newer Nodes, the first look at a lazy global adds others.
Object.getOwnPropertyDescriptors(globalThis);

/** Every own property of every standard global, its prototype and its @@unscopables, by a readable path. */
export function descriptors() {
  const holders = { globalThis, unscopables: Array.prototype[Symbol.unscopables], Math, JSON, Reflect };
  for (const each of [
    Object,
    Array,
    Function,
    String,
    Number,
    BigInt,
    Boolean,
    Symbol,
    Date,
    Map,
    Set,
    Error,
    RegExp,
    Promise,
  ]) {
    holders[each.name] = each;
    holders[`${each.name}.prototype`] = each.prototype;
  }
  return Object.entries(holders).flatMap(([name, holder]) =>
    Reflect.ownKeys(holder).map((key) => [`${name} ${String(key)}`, Object.getOwnPropertyDescriptor(holder, key)]),
  );
}

/** The paths that differ between two results of `descriptors`. */
export function differences(before, after) {
  const [first, second] = [new Map(before), new Map(after)];
  const fields = ['value', 'get', 'set', 'writable', 'enumerable', 'configurable'];
  return [...new Set([...first.keys(), ...second.keys()])].filter((path) =>
    fields.some((field) => !Object.is(first.get(path)?.[field], second.get(path)?.[field])),
  );
}
