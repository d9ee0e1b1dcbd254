// Euclid's algorithm takes time in the square of the digits, so huge numbers are first halved by recursion on their
// leading digits. Each step keeps the gcd whatever it guesses, so a poor guess costs only time.
import { $BigInt } from '../realm/intrinsics.js';
import { abs, bitLength } from './integers.js';

/** Below this, Euclid's is the faster. */
const HUGE = 1n << 4096n;
/** Fewer leading bits than this are not worth a recursion. */
const FEWEST_BITS = 64;

/** `value` is `ofA` times the first number plus `ofB` times the second. */
interface Row {
  readonly value: bigint;
  readonly ofA: bigint;
  readonly ofB: bigint;
}

/** `p * x + q * y`, with the sign that makes its value positive. */
function combine(p: bigint, x: Row, q: bigint, y: Row): Row {
  const value = p * x.value + q * y.value;
  return value < 0n ? combine(-p, x, -q, y) : { value, ofA: p * x.ofA + q * y.ofA, ofB: p * x.ofB + q * y.ofB };
}

/** Two numbers with the same gcd as `a` and `b`, of which the second has at most half as many bits as `a`. */
function halve(a: bigint, b: bigint): { x: Row; y: Row } {
  const target = bitLength(a) >> 1;
  const limit = 1n << $BigInt(target);
  let x: Row = { value: a, ofA: 1n, ofB: 0n };
  let y: Row = { value: b, ofA: 0n, ofB: 1n };
  while (y.value >= limit) {
    const remainder = combine(1n, x, -(x.value / y.value), y);
    x = y;
    y = remainder;
    const size = target > FEWEST_BITS && y.value >= limit ? bitLength(x.value) : 0;
    // Halving the leading 2n bits takes about n bits off the whole.
    const leading = 2 * (size - target) < target ? 2 * (size - target) : target;
    if (leading > FEWEST_BITS) {
      const shift = $BigInt(size - leading);
      const steps = halve(x.value >> shift, y.value >> shift);
      const next = combine(steps.x.ofA, x, steps.x.ofB, y);
      y = combine(steps.y.ofA, x, steps.y.ofB, y);
      x = next;
    }
  }
  return { x, y };
}

export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  while (b) {
    const remainder = a % b;
    a = b;
    b = remainder;
    if (b > HUGE) {
      const { x, y } = halve(a, b);
      a = x.value;
      b = y.value;
    }
  }
  return a;
}
