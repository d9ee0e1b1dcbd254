// Writes a value as a TypeScript expression, whose type says no more than the value does.
import * as P from 'es-typeclasses/prelude';
import { toArray } from 'es-typeclasses/pure';

const NEVER = 'undefined as never';
const DEEPEST_CALL = 3;

async function ofFunction(fn, depth) {
  const probe = {};
  if (P.attempt(() => fn(probe)).value === probe) return '<X,>(x: X) => x';
  const result = P.attempt(() => fn(1, 2));
  return `() => (${result.isRight() && depth < DEEPEST_CALL ? await witnessOf(result.value, depth + 1) : NEVER})`;
}

const OWNERS = { Red: 'Light', Green: 'Light', Cell: 'CellTR' };

async function ofDataValue(value, all) {
  const name = value[P._tag_];
  if (name === 'Enumeration')
    return `F.map(F.enumFrom(0), () => (${(await all(toArray(value[P._safeAt_](0)))) || NEVER}))`;
  if (name === 'ZipArray') return `ZipArray([${await all(toArray(value))}])`;
  const fields = await Promise.all(Object.values(value).map(async (field) => `(${await all([field])})`));
  return `${OWNERS[name] ?? 'P'}.${name}${fields.join('')}`;
}

export async function witnessOf(value, depth = 0) {
  const all = async (parts) => (await Promise.all([...parts].map((part) => witnessOf(part, depth)))).join(', ');
  if (typeof value === 'bigint') return `${value}n`;
  if (Object(value) !== value) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (value[P._constructor_] && value['static-land/canonical']) return ofDataValue(value, all);
  if (typeof value === 'function') return P[value.name] === value ? `P.${value.name}` : ofFunction(value, depth);
  const { name } = value.constructor;
  switch (name) {
    case 'Array':
      return `[${await all(value)}]`;
    case 'Map':
    case 'Set':
      return `new ${name}([${await all(value)}])`;
    case 'Promise':
      return value.then(
        async (result) => `Promise.resolve(${await all([result])})`,
        () => NEVER,
      );
    case 'Object': {
      const entries = Object.entries(value).map(async ([key, part]) => `${key}: ${await all([part])}`);
      return `({ ${(await Promise.all(entries)).join(', ')} })`;
    }
    default:
      return `as<${name}>(${NEVER})`;
  }
}
