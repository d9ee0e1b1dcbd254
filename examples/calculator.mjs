// Exact arithmetic on each argument: node examples/calculator.mjs '0.1 + 0.2'
import { between, chainl, choice, label, lazy, parse, regex, seq, string, token } from 'es-typeclasses/parser';
import { Do, EitherTR, Field, match, Rational, Right, Type } from 'es-typeclasses/prelude';
import { minus, plus, safeDividedBy, times } from 'es-typeclasses/pure';

const { Literal, Operation } = Type('Expression', [
  { Literal: { value: Field.any } },
  { Operation: { sign: String, left: Field.self, right: Field.self } },
]);

function toRational(digits) {
  const [whole, decimals = ''] = digits.split('.');
  return Rational(BigInt(whole + decimals))(10n ** BigInt(decimals.length));
}

const symbol = (text) => token(string(text));
const operator = (...signs) => choice(...signs.map(symbol)).map((sign) => (a, b) => Operation(sign)(a)(b));

const number = token(label(regex(/\d+(\.\d+)?/), 'a number')).map((digits) => Literal(toRational(digits)));
const negated = lazy(() => seq(symbol('-'), factor)).map(([sign, x]) => Operation(sign)(Literal(toRational('0')))(x));
const bracketed = lazy(() => between(symbol('('), expression, symbol(')')));
const factor = choice(number, negated, bracketed);
const expression = chainl(chainl(factor, operator('*', '/')), operator('+', '-'));

const OPERATIONS = {
  '+': (a, b) => Right(plus(a, b)),
  '-': (a, b) => Right(minus(a, b)),
  '*': (a, b) => Right(times(a, b)),
  '/': (a, b) => safeDividedBy(a, b).toEither('division by zero'),
};

const evaluate = (tree) =>
  match(tree, {
    Literal: Right,
    Operation: (sign, left, right) =>
      Do(EitherTR, function* ($) {
        return yield* $(OPERATIONS[sign](yield* $(evaluate(left)), yield* $(evaluate(right))));
      }),
  });

const calculate = (text) =>
  parse(expression, text)
    .mapLeft(({ message }) => message)
    .chain(evaluate)
    .either(String, ({ num, den }) => `${text} = ${den === 1n ? num : `${num}/${den}`}`);

const given = process.argv.slice(2);
for (const text of given.length ? given : ['0.1 + 0.2', '-(1 - 2 - 3) * 5', '1 / (2 - 2)', '2 * (3 +']) {
  console.log(calculate(text));
}
