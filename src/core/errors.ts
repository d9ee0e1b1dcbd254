// Every error reads "<method> needs <what>, got <what>".
import { $RangeError, $String, isArray, quote } from '../realm/intrinsics.js';
import { $TypeError } from '../realm/reflect.js';
import { basicNativeOf } from './natives.js';
import { getProperty, TYPE, variantOf, type TypeInfo } from './type-info.js';

const LONGEST_QUOTED = 40;

/** Names a value's type, with the value too if that is short. */
export function summarize(value: unknown): string {
  if (value === undefined || value === null || typeof value === 'symbol') return $String(value);
  const variant = variantOf(value);
  if (variant) return variant.name === variant.type.name ? variant.name : `${variant.type.name} (${variant.name})`;
  const represented = getProperty(value, TYPE) as TypeInfo | undefined;
  if (represented) return `the type ${represented.name}`;
  if (typeof value === 'object') return isArray(value) ? 'Array' : `${value.constructor?.name || 'Object'}`;
  const text = typeof value === 'function' ? value.name : typeof value === 'string' ? quote(value) : `${value}`;
  return basicNativeOf(value) + (text && text.length <= LONGEST_QUOTED ? ` ${text}` : '');
}

/** `advice` is a sentence to end with. */
export function fail(method: string, needs: string, got: unknown, error = $TypeError, advice = ''): never {
  throw new error(`${method} needs ${needs}, got ${summarize(got)}${advice && `. ${advice}`}`);
}

/** Otherwise a curried call would pass `undefined`, and `equals(a)` would answer. */
export function assertCount(name: string, needed: number, count: number, advice = ''): void {
  if (count < needed) throw new $TypeError(`${name} needs ${needed} arguments, got ${count}${advice && `. ${advice}`}`);
}

/**
 * What a built-in implementation returns in place of throwing. The method that was called turns it into an error
 * under its own name, and a `safe…` twin into `Nothing`, at no cost of an exception. It is read at once, so one
 * object serves.
 */
export const refusal = { error: $TypeError, needs: '', got: undefined as unknown, advice: '' };

export type Refusal = typeof refusal;

export function wrongType(needs: string, got: unknown, advice = ''): Refusal {
  refusal.error = $TypeError;
  refusal.needs = needs;
  refusal.got = got;
  refusal.advice = advice;
  return refusal;
}

export function outOfRange(needs: string, got: unknown, advice?: string): Refusal {
  wrongType(needs, got, advice);
  refusal.error = $RangeError;
  return refusal;
}

/** What the type of a value advises, where the type or the class of that name was wanted. */
export const adviceInPlaceOf = (wanted: string | undefined, got: unknown): string | undefined =>
  variantOf(got)?.type.adviceOnMixing?.[wanted!];

export const isRefusal = (result: unknown): result is Refusal => result === refusal;

/** Gives back a result, or throws the error that a refusal stands for. */
export const throwIfRefused = <Result>(method: string, result: Result | Refusal): Result =>
  result === refusal ? fail(method, refusal.needs, refusal.got, refusal.error, refusal.advice) : (result as Result);
