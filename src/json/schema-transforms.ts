// Finds out whether a schema transforms. This is the only file that knows the internals of Zod, Valibot, ArkType and
// Effect.
import { isRecord } from '../core/natives.js';
import { getProperty, isObject, type Table } from '../core/type-info.js';

/** A lazy schema can make a new one at every level, so the search calls only this many of its functions. */
const MOST_CALLS = 5000;

/** Returns the function that produces the rest of a lazy part, in Zod, Valibot, Effect 4 or Effect 3. */
const putOffBy = (part: Table): unknown =>
  part.type === 'lazy' || part.typeName === 'ZodLazy' ? part.getter : part._tag === 'Suspend' && (part.thunk ?? part.f);

/** Returns the definition of a schema of Zod 4, Zod 3 or Effect, without what it caches when it is used. */
const definitionOf = (part: Table): Table => (getProperty(part._zod, 'def') ?? part._def ?? part.ast ?? part) as Table;

/**
 * These keys contain the user's data. It may look like anything, or be a schema that is never run, so it is skipped.
 */
const DATA_KEYS = 'annotations default defaultValue examples fallback metadata params requirement'.split(' ');

/**
 * A plain record is a part only if it is a schema or an action of Valibot. Any other, such as an enum, is data or
 * contains parts.
 */
const isPart = (value: object): boolean => !isRecord(value) || '~standard' in value || '~run' in value;

/** Returns the pieces of a part. ArkType lists them all as references. `call` runs functions that may be the user's. */
function piecesOf(part: Table, call: (get: () => unknown) => unknown): unknown[] {
  if (Array.isArray(part.references)) return part.kind === 'alias' ? [part.resolution] : part.references;
  const found = Object.entries(Object.getOwnPropertyDescriptors(part)).flatMap(([key, { value, get }]) => {
    if (key === 'shape' || key === 'entries') {
      const fields = call(() => (get ? part[key] : typeof value === 'function' ? value() : value));
      return isObject(fields) ? Object.keys(fields).map((field) => call(() => getProperty(fields, field))) : [];
    }
    return DATA_KEYS.includes(key) || typeof value === 'function' ? [] : [value];
  });
  const rest = putOffBy(part);
  return typeof rest === 'function' ? [call(rest as () => unknown)] : found;
}

/**
 * Whether any part of a schema passes the test. Returns `undefined` if a lazy part throws, as one that is not yet
 * defined does.
 */
function hasPart(schema: unknown, test: (part: Table) => unknown): boolean | undefined {
  let verdict: false | undefined = false;
  let calls = 0;
  function call(get: () => unknown): unknown {
    try {
      return calls++ < MOST_CALLS && get();
    } catch {
      verdict = undefined;
      return undefined;
    }
  }
  const parts = new Set([schema]);
  for (const part of parts) {
    if (!isObject(part)) continue;
    const definition = definitionOf(part as Table);
    if (isPart(part) && test(definition)) return true;
    for (const next of piecesOf(definition, call)) parts.add(next);
  }
  return verdict;
}

/** The actions of Valibot whose output is a valid input again. */
const KEEPS_ITS_TYPE =
  /^(trim|to_(lower|upper)_case|to_m(in|ax)_value|normalize|brand|flavor|guard|readonly|(filter|sort)_items)/;

/** Whether a part's output may be invalid as its input. */
function isTransform(part: Table): unknown {
  const { kind, type } = part;
  if (kind === 'transformation') return !KEEPS_ITS_TYPE.test(type as string);
  if (kind === 'morph' || type === 'transform' || type === 'success') return true;
  if (part.typeName === 'ZodEffects') return getProperty(part.effect, 'type') !== 'refinement';
  if (typeof part._tag === 'string') return part._tag === 'Transformation' || part.encoding;
  // In a Zod pipe, a coercion accepts its own output, but the part before it may not.
  const isPipe = type === 'pipe' || part.typeName === 'ZodPipeline';
  return isPipe && (part.transform || hasPart(part.out, ({ coerce }) => coerce === true));
}

const verdicts = /* @__PURE__ */ new WeakMap<object, boolean | undefined>();

/** Standard Schema checks only inputs, and does not say whether outputs differ, so this looks inside the schema. */
export function transforms(schema: object): boolean {
  if (verdicts.get(schema) === undefined) verdicts.set(schema, hasPart(schema, isTransform));
  return !!verdicts.get(schema);
}
