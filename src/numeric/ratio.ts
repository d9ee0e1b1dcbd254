// Ratio, bare. Its instances are in types/ratio-instances.ts.
import { defineType } from '../constructors/data-type.js';
import { aBigInt } from '../core/checks.js';
import { callCurried, setNameAndLength } from '../core/curried-method.js';
import type { Description } from '../core/description.js';
import { fail, isRefusal, outOfRange, throwIfRefused, wrongType, type Refusal } from '../core/errors.js';
import { _fromBigInt_, _toBigInt_ } from '../core/keys.generated.js';
import { keyedMethodOf } from '../core/lookup.js';
import { unbox } from '../core/natives.js';
import { DESCRIPTION, variantOf, type Implementation } from '../core/type-info.js';
import { $Number, create, isFinite } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import type { Case } from '../type-level/data-value.js';
import type { Describing } from '../type-level/field-types.js';
import type { Kind, Self } from '../type-level/kind.js';
import type { Keyed } from '../type-level/signature.js';
import { gcd } from './gcd.js';
import { toExactBigInt } from './numbers.js';

/** A fraction in lowest terms, with a positive denominator. The infinities and NaN are 1/0, -1/0 and 0/0. */
export interface Ratio<A> extends Case<'Ratio', ['num', 'den'], RatioKind, A> {
  readonly num: A;
  readonly den: A;
}

/** A Ratio of BigInts. */
export type Rational = Ratio<bigint>;

export interface RatioKind extends Kind {
  readonly type: Ratio<this['element']>;
}

export const ratioType = defineType('Ratio', [
  ['Ratio', ['num', 'den'], () => (num, den) => throwIfRefused('Ratio', toLowestTerms(num, den, 'Ratio'))],
]);

/** A BigInt, a whole Number, or a value of any other Integral. */
type Part = bigint | number | Keyed<'toBigInt'>;

export const { Ratio } = ratioType.representative as {
  /**
   * Makes a fraction in lowest terms from two whole Numbers, two BigInts or two values of another Integral:
   * `Ratio(1)(3)`. Throws a RangeError if the denominator is zero. Its arithmetic never rounds, and throws a RangeError
   * if a result does not fit the type.
   */
  Ratio: { <A extends Part>(num: A): (den: Self<A>) => Ratio<Self<A>>; readonly prototype: Ratio<unknown> };
};

const { prototype } = Ratio;

/** A Ratio of parts that are in lowest terms already. */
export function fraction<A>(num: A, den: A): Ratio<A> {
  const ratio = create(prototype);
  ratio.num = num;
  ratio.den = den;
  return ratio;
}

/** The advice for a Ratio that meets a number of another type, or that outgrows its own. */
export const USE_RATIONALS = 'To compute with Rationals, first call toRational on each operand';

// All arithmetic is on BigInts. A Ratio over another Integral is converted there and back.

/** A program's own Integral for Number is a keyed method, and so comes first. */
function partToBigInt(part: unknown, method: string): bigint {
  const toBigInt = keyedMethodOf(part, _toBigInt_);
  if (toBigInt) return callCurried(toBigInt, 0, [part]) as bigint;
  if (typeof part !== 'number') return fail(method, 'an instance of Integral', part);
  return throwIfRefused(method, toExactBigInt(part));
}

/** `n` in the type of `sample`, or a refusal if that type would round it or wrap it around. */
function partFromBigInt(sample: unknown, n: bigint): unknown {
  const isNumber = typeof sample === 'number';
  const part = isNumber
    ? $Number(n)
    : callCurried(keyedMethodOf(sample, _fromBigInt_) ?? fail('Ratio', 'an instance of Num', sample), 1, [sample, n]);
  const isExact = (!isNumber || isFinite(part)) && partToBigInt(part, 'Ratio') === n;
  return isExact ? part : outOfRange('a result whose parts fit their type exactly', n, USE_RATIONALS);
}

const isRational = (ratio: Ratio<unknown>): ratio is Rational => typeof ratio.num === 'bigint';

export const asRational = (ratio: Ratio<unknown>): Rational =>
  isRational(ratio) ? ratio : fraction(partToBigInt(ratio.num, 'Ratio'), partToBigInt(ratio.den, 'Ratio'));

/** A Rational, over the type of `part`. Only a Rational can be infinite or NaN. */
export function ratioOver(part: unknown, rational: Rational): Ratio<unknown> | Refusal {
  if (typeof part === 'bigint') return rational;
  if (!rational.den) return outOfRange('a finite value', rational);
  const num = partFromBigInt(part, rational.num);
  if (isRefusal(num)) return num;
  const den = partFromBigInt(part, rational.den);
  return isRefusal(den) ? den : fraction(num, den);
}

const partTypeOf = (part: unknown): unknown => variantOf(part)?.type.id ?? typeof part;

/** A refusal, unless the two parts are of one type. */
export const refuseMixedParts = (a: unknown, b: unknown, advice = USE_RATIONALS): Refusal | undefined =>
  partTypeOf(a) === partTypeOf(b) ? undefined : wrongType('parts of one type', b, advice);

export function toLowestTerms(numerator: unknown, denominator: unknown, method: string): Ratio<unknown> | Refusal {
  const num = unbox(numerator);
  const den = unbox(denominator);
  const n = typeof num === 'bigint' ? num : partToBigInt(num, method);
  const d = typeof den === 'bigint' ? den : partToBigInt(den, method);
  const divisor = d < 0n ? -gcd(n, d) : gcd(n, d);
  return (
    refuseMixedParts(num, den, '') ??
    (d ? ratioOver(num, fraction(n / divisor, d / divisor)) : outOfRange('a denominator other than zero', den))
  );
}

/** A constructor of Ratios under another name. `wrap` may turn its refusals into something else. */
export function curriedRatio(
  name: string,
  check: (part: unknown, method: string) => unknown,
  wrap = (make: Implementation) => make,
): Function {
  const make = wrap((num, den) => toLowestTerms(num, den, name));
  return setNameAndLength(name, 1, (num: unknown) => {
    const checked = check(num, name);
    return (den: unknown) => throwIfRefused(name, make(checked, check(den, name)));
  });
}

function describingRationals(named: Function): unknown {
  const description: Description = {
    named,
    accept: (value, reject) =>
      ratioType.has(value) && isRational(value as Ratio<unknown>) ? value : reject('a value of type Rational', value),
  };
  defineValue(named, DESCRIPTION, description);
  return named;
}

/**
 * Makes a fraction in lowest terms from two BigInts: `Rational(1n)(3n)`. Throws a RangeError if the denominator is
 * zero. It can also describe a field.
 */
export const Rational = /* @__PURE__ */ describingRationals(/* @__PURE__ */ curriedRatio('Rational', aBigInt)) as ((
  num: bigint,
) => (den: bigint) => Rational) &
  Describing<Rational>;
