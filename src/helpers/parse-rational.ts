import { Left, Right, type Either } from '../constructors/either.js';
import { sameType } from '../core/checks.js';
import { stringType } from '../core/native-types.js';
import { toLowestTerms, type Rational } from '../numeric/ratio.js';
import { MOST_DIGITS } from '../numeric/rational-text.js';

const FRACTION = /^([+-]?\d+)\s*\/\s*(\d+)$/;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

const tooLong = (digits: string): boolean => digits.replace(/[+-]/, '').length > MOST_DIGITS;

const TOO_LONG = 'more than 10,000 digits';

const rational = (num: bigint, den: bigint) => Right(toLowestTerms(num, den, 'parseRational') as Rational);

/**
 * Parses a string such as "1/3", "19.99" or "1e-3" exactly. Returns `Right` of a Rational, or `Left` of the reason why
 * it could not.
 */
export function parseRational(text: string): Either<string, Rational> {
  const plain = (sameType(text, 'parseRational', stringType) as string).trim().replace(/\u2212/g, '-');
  if (plain.includes(','))
    return Left('a comma is ambiguous: write a point before the decimals, and nothing between thousands');
  const [isFraction, num, den] = FRACTION.exec(plain) ?? [];
  if (isFraction) {
    if (tooLong(num + den)) return Left(TOO_LONG);
    return BigInt(den) ? rational(BigInt(num), BigInt(den)) : Left('a denominator of zero');
  }
  const [isDecimal, sign, whole, decimals = '', exponent = '0'] = DECIMAL.exec(plain) ?? [];
  if (!isDecimal) return Left('not a fraction or a decimal number, such as 1/3 or 19.99');
  if (tooLong(whole + decimals)) return Left(TOO_LONG);
  if (Math.abs(Number(exponent)) > MOST_DIGITS) return Left('an exponent past 10,000');
  const [digits, power] = [BigInt(sign + whole + decimals), BigInt(Number(exponent) - decimals.length)];
  return power < 0n ? rational(digits, 10n ** -power) : rational(digits * 10n ** power, 1n);
}
