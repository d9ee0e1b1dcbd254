// checkLaws, on instances that are broken on purpose.
import { createRequire } from 'node:module';
import { Read, string } from 'es-typeclasses/parser';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { checkLaws } from 'es-typeclasses/testing';
import fc from 'fast-check';
import { test, throws } from '../support/index.mjs';
import { CLASSES, methodsOf } from '../support/listing.mjs';

const OPTIONS = { seed: 2026 };

const eighths = fc.integer({ min: -40, max: 40 }).map((n) => n / 8);

const lists = (element) => fc.array(element, { maxLength: 3 });

const curried = (count, f, args = []) => (args.length === count ? f(...args) : (x) => curried(count, f, [...args, x]));

/**
 * A type that wraps another, and passes each method of the classes on to it, but for those in `faults`. These take
 * the wrapped value and the arguments, as the functions of /pure do.
 */
function wrapping(classes, faults = {}) {
  const T = P.Type('Wrapper', [{ Wrap: ['inner'] }]);
  const open = (x) => (x instanceof T.Wrap ? x.inner : x);
  const call = (name, ...args) => (faults[name] ?? F[name])(...args.map(open));
  const SPECIAL = {
    chain: (self, f) => T.Wrap(call('chain', self, (x) => open(f(x)))),
    chainRec: (self, step, seed) => T.Wrap(call('chainRec', self, (x) => open(step(x)), seed)),
    extend: (self, f) => T.Wrap(call('extend', self, (x) => f(T.Wrap(x)))),
    traverse: (self, A, f) => F.map(call('traverse', self, A, f), T.Wrap),
    quotRem: (self, other) => F.bimap(call('quotRem', self, other), T.Wrap, T.Wrap),
    properFraction: (self) => F.map(call('properFraction', self), T.Wrap),
  };
  const UNWRAPPED = /^(equals|compare|show|fromEnum|toArray|foldl|at|size|toRational|toBigInt|extract)$/;
  for (const className of classes.split(' ')) {
    const names = [...P[className].required, ...Object.keys(faults).filter((name) => name in P[className].keys)];
    const methods = (CLASSES[className] ? methodsOf(className) : [])
      .filter(({ name }) => names.includes(name))
      .map(({ name, arity }) => {
        const run =
          SPECIAL[name] ?? ((...args) => (UNWRAPPED.test(name) ? call(name, ...args) : T.Wrap(call(name, ...args))));
        return [
          name,
          function (first) {
            return arity ? curried(arity, (...args) => run(this, ...args))(first) : run(this);
          },
        ];
      });
    P[className](T)(Object.fromEntries(methods));
  }
  return T;
}

const MONAD = 'Eq Functor Pointed Apply Chain';

const pairs = (element) => fc.tuple(fc.constantFrom('x', 'y'), element).map(([a, b]) => P.Pair(a)(b));

const functions = fc.func(fc.constantFrom('a', 'b'));

const bigints = fc.bigInt(-20n, 20n);

const atSamples = (f, g) => ['', 'a', 'b', 'c'].every((x) => f(x) === g(x));

const reversed =
  (name) =>
  (...args) =>
    F[name](...args).toReversed();

/** For each class: the others that its laws need, a source of wrapped values, a fault, and what is sound in its place. */
const BROKEN = {
  Eq: ['', eighths, { equals: (a, b) => a <= b }],
  Ord: ['Eq', eighths, { compare: () => P.LT }],
  Bounded: ['Eq Ord', eighths, { maxBound: () => 0 }],
  Enum: ['Eq', bigints, { toEnum: (_, n) => n + 1n }],
  Semigroup: ['Eq', lists, { append: (a, b) => [...b, ...a].toReversed() }],
  Monoid: ['Eq Semigroup', lists, { empty: () => ['a'] }],
  Group: ['Eq Semigroup Monoid', bigints, { invert: (n) => n }, { append: F.plus, empty: () => 0n, invert: F.negate }],
  Semigroupoid: ['Eq', bigints, { compose: F.minus }, { compose: F.plus }],
  Category: ['Eq Semigroupoid', bigints, { id: () => 1n }, { compose: F.plus, id: () => 0n }],
  Functor: ['Eq', lists, { map: reversed('map') }],
  Pointed: ['Eq Functor', lists, { pure: () => ['a'] }],
  Apply: ['Eq Functor', lists, { ap: (xs, fs) => F.ap(xs, fs).slice(1) }],
  Applicative: ['Eq Functor Pointed Apply', lists, { pure: (_, x) => [x, x] }],
  Chain: ['Eq Functor', lists, { chain: reversed('chain') }],
  Monad: [MONAD, lists, { ap: (xs, fs) => xs.flatMap((x) => fs.map((f) => f(x))) }],
  ChainRec: [MONAD, lists, { chainRec: reversed('chainRec') }],
  Extend: ['Eq Functor', lists, { extend: reversed('extend') }],
  Comonad: ['Eq Functor Extend', pairs, { extract: ({ fst }) => fst }],
  Bifunctor: ['Eq Functor', pairs, { bimap: ({ fst, snd }, f, g) => P.Pair(g(snd))(f(fst)) }],
  Profunctor: ['Eq', functions, { promap: (fn, f, g) => F.promap(fn, g, f) }, { equals: atSamples }],
  Contravariant: [
    'Eq',
    functions,
    { contramap: (fn, f) => F.map(fn, f) },
    { equals: atSamples, contramap: F.composeTo },
  ],
  Filterable: ['Eq Functor', lists, { filter: reversed('filter') }],
  Alt: ['Eq Functor', lists, { alt: reversed('alt') }],
  Plus: ['Eq Functor Alt', lists, { zero: () => ['a'] }],
  Foldable: ['Eq', lists, { foldl: (xs, f, start) => F.foldl(xs.toReversed(), f, start) }],
  Traversable: ['Eq Functor Foldable', lists, { traverse: (xs, A, f) => F.traverse(xs.toReversed(), A, f) }],
  Indexed: ['Eq', lists, { size: () => 1n }],
  Num: ['Eq', bigints, { times: F.plus }],
  Real: ['Eq Ord Num', bigints, { toRational: (n) => F.toRational(-n) }],
  Integral: ['Eq Num', bigints, { quotRem: F.divMod }],
  Fractional: ['Eq Num', fc.constantFrom(1, 2, 0.5), { recip: (x) => x }],
  RealFrac: ['Eq Ord Num', eighths, { properFraction: (x) => P.Pair(F.floor(x))(x - Math.floor(x)) }],
  Floating: ['Eq Ord Num Fractional', eighths, { asin: Math.acos }],
};

test('it catches a broken instance of each class, and passes a sound one', (t) => {
  t.deepEqual(
    Object.keys(CLASSES).filter((name) => !BROKEN[name]),
    ['Show'],
    'Show has no law of its own',
  );
  for (const [className, [others, inner, fault, sound]] of Object.entries(BROKEN)) {
    const outcome = (faults) => {
      const T = wrapping(`${others} ${className}`.trim(), faults);
      const values = typeof inner === 'function' ? (element) => inner(element).map(T.Wrap) : inner.map(T.Wrap);
      return P.attempt(() => checkLaws(T, values, OPTIONS)).value;
    };
    t.match(String(outcome(sound)), new RegExp(`(^|,)${className}: `), `a sound ${className}`);
    t.match(
      String(outcome({ ...sound, ...fault })),
      new RegExp(`^Error: ${className} breaks the law of (?![^]*It threw)`),
      `a broken ${className}`,
    );
  }
  const Answer = P.derive(P.Type('Answer', [{ Yes: [] }, { No: [] }]), P.Eq, P.Show);
  Read(Answer)({ parser: string('Yes').map(() => Answer.No) });
  throws(t, () => checkLaws(Answer, fc.constant(Answer.Yes)), Error, /^Read breaks the law of round trip/);
});

test('its error has the class, the law, a shrunk counterexample and the seed', (t) => {
  const T = wrapping('Eq Semigroup', { append: (a, b) => a - b });
  const values = fc.nat().map(T.Wrap);
  const error = P.attempt(() => checkLaws(T, values)).value;
  const lines = [
    'Semigroup breaks the law of associativity: append(append(a, b), c) = append(a, append(b, c))',
    'Counterexample: Wrap(0), Wrap(0), Wrap(1)',
    `Seed: ${error.seed}`,
  ];
  t.equal(error.message, lines.join('\n'));
  throws(t, () => checkLaws(T, values, { seed: error.seed }), Error, error.message);
});

test("a user's class can state laws", (t) => {
  const Flip = P.Typeclass('Flip', {
    methods: { flip: { takes: 0 } },
    laws: { involution: (a) => flip(flip(a)).n === a.n },
  });
  const { flip } = Flip.functions;
  const check = (change) => {
    const T = P.Type('T', [{ Of: ['n'] }]);
    Flip(T)({
      flip() {
        return T.Of(change(this.n));
      },
    });
    return checkLaws(T, fc.integer().map(T.Of), OPTIONS);
  };
  t.deepEqual(
    check((n) => -n),
    ['Flip: involution'],
  );
  throws(t, () => check((n) => n + 1), Error, /^Flip breaks the law of involution/);
});

test('bad input names what was needed', (t) => {
  const T = wrapping('Functor');
  const values = (element) => lists(element).map(T.Wrap);
  throws(
    t,
    () => checkLaws(T, values),
    TypeError,
    'checkLaws needs a type with Eq, or the option equals, got the type Wrapper',
  );
  throws(t, () => checkLaws({}, values), TypeError, 'checkLaws needs a type with instances, got Object');
  throws(t, () => checkLaws(T, [1]), TypeError, /^checkLaws needs an arbitrary/);
  throws(t, () => checkLaws(T, values, { numRuns: 1 }), TypeError, 'checkLaws has unknown options: numRuns');
});

test('an instance that changes its operands does not pass', (t) => {
  class Counter {
    #n;
    constructor(n) {
      this.#n = n;
    }
    static {
      P.Eq(Counter)({
        equals(other) {
          return this.#n === other.#n;
        },
      });
      P.Semigroup(Counter)({
        append(other) {
          this.#n += other.#n;
          return this;
        },
      });
    }
  }
  const T = P.derive(P.Type('T', [{ Of: ['xs'] }]), P.Eq);
  P.Semigroup(T)({
    append(other) {
      this.xs.push(...other.xs.slice(0, 1));
      return this;
    },
  });
  for (const [type, values] of [
    [Counter, fc.nat().map((n) => new Counter(n))],
    [T, fc.array(fc.nat()).map(T.Of)],
    [T, fc.constant([1]).map(T.Of)],
  ]) {
    throws(
      t,
      () => checkLaws(type, values, OPTIONS),
      Error,
      /^Semigroup breaks[^]*\nIt changed a value that it was given$/,
    );
  }
  class Cached {
    constructor(n) {
      this.n = n;
    }
  }
  P.Eq(Cached)({
    equals(other) {
      this.text ??= String(this.n);
      return this.text === String(other.n);
    },
  });
  t.ok(
    checkLaws(
      Cached,
      fc.nat().map((n) => new Cached(n)),
      OPTIONS,
    ).length,
    'a change that Eq cannot see is none',
  );
});

test('a Promise is no answer', (t) => {
  const numbers = (T) => fc.nat().map(T.Wrap);
  const [NoEq, AsyncEq] = [wrapping('Semigroup', { append: F.minus }), wrapping('Eq', { equals: async () => false })];
  const Slow = P.Typeclass('Slow', { methods: {}, laws: { never: async (_) => false } })(wrapping('Eq'))();
  const message = (what) => `checkLaws needs ${what} that gives a boolean, got a Promise`;
  throws(t, () => checkLaws(NoEq, numbers(NoEq), { equals: async () => false }), TypeError, message('an equals'));
  throws(t, () => checkLaws(AsyncEq, numbers(AsyncEq)), TypeError, message('an equals'));
  throws(t, () => checkLaws(Slow, numbers(Slow)), TypeError, message('a law'));
});

test('a run that is cut short says so', (t) => {
  const Picky = P.Typeclass('Picky', { methods: {}, laws: { none: (_) => fc.pre(false) } })(wrapping('Eq'))();
  throws(
    t,
    () => checkLaws(Picky, fc.nat().map(Picky.Wrap), { runs: 2 }),
    Error,
    /^checkLaws was cut short .* Picky's law of none/,
  );
  // The package loads fast-check by `require`, and that copy has settings of its own.
  const required = createRequire(import.meta.url)('fast-check');
  required.configureGlobal({ interruptAfterTimeLimit: 0 });
  throws(t, () => checkLaws(Number, fc.nat()), Error, /^checkLaws was cut short/);
  required.resetConfigureGlobal();
});

test('it leaves nothing on a shared value', (t) => {
  checkLaws(P.MaybeTR, (element) => fc.option(element.map(P.Just), { nil: P.Nothing }), OPTIONS);
  checkLaws(P.MaybeTR, fc.constantFrom(P.Nothing, P.Just('a')), OPTIONS);
  t.deepEqual(Reflect.ownKeys(P.Nothing), []);
});

test('its random functions go by Eq, and not by text', (t) => {
  const check = (extend) => {
    class Secret {
      #xs;
      constructor(xs) {
        this.#xs = xs;
        this.serial = Math.random();
      }
      static {
        P.Eq(Secret)({
          equals(other) {
            return F.equals(this.#xs, other.#xs);
          },
        });
        P.Extend(Secret)({
          extend(f) {
            return new Secret(extend(this.#xs, (xs) => f(new Secret(xs))));
          },
        });
      }
    }
    return checkLaws(Secret, (element) => lists(element).map((xs) => new Secret(xs)), OPTIONS);
  };
  t.ok(check(F.extend).includes('Extend: associativity'));
  throws(t, () => check(reversed('extend')), Error, /^Extend breaks/);
});

test('an instance that changes bytes does not pass, whatever holds them', (t) => {
  const holders = [
    [(bytes) => Buffer.from(bytes.buffer), (held) => held],
    [(bytes) => bytes.buffer, (held) => new Uint8Array(held)],
    [(bytes) => new DataView(bytes.buffer), (held) => new Uint8Array(held.buffer)],
  ];
  for (const [hold, bytesOf] of holders) {
    const type = P.Type('Bits', [{ Bits: ['held'] }]);
    P.Semigroup(type)({
      append(other) {
        bytesOf(this.held)[0] |= bytesOf(other.held)[0];
        return this;
      },
    });
    const values = fc.constantFrom(...[1, 2, 4].map((n) => hold(Uint8Array.of(n)))).map(type.Bits);
    const equals = (a, b) => bytesOf(a.held)[0] === bytesOf(b.held)[0];
    throws(t, () => checkLaws(type, values, { ...OPTIONS, equals }), Error, /It changed a value that it was given/);
  }
});
