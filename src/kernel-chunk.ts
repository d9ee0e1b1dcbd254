// What the entry points share of the classes and types. It is built as one file, so that Node loads it quickly and
// there is one of each type. A bundler keeps the instances, and drops each export that is marked pure and unused.
import './natives/array.js';
import './natives/bigint.js';
import './natives/boolean.js';
import './natives/function.js';
import './natives/number.js';
import './natives/string.js';
import './types/enumeration.js';
import './types/just-methods.js';
import './types/ratio.js';

export { Alt, altClass } from './classes/alt.js';
export { Applicative } from './classes/applicative.js';
export { Apply, applyClass } from './classes/apply.js';
export { Bounded, boundedClass, StrongBounded } from './classes/bounded.js';
export { Category, categoryClass, StrongCategory } from './classes/category.js';
export { Chain, chainClass } from './classes/chain.js';
export { Enum, enumClass, StrongEnum } from './classes/enum.js';
export { Eq, eqClass } from './classes/eq.js';
export { Floating, floatingClass, StrongFloating } from './classes/floating.js';
export { Foldable, foldableClass } from './classes/foldable.js';
export { Fractional, fractionalClass, StrongFractional } from './classes/fractional.js';
export { Functor, functorClass } from './classes/functor.js';
export { Indexed, indexedClass } from './classes/indexed.js';
export { Integral, integralClass } from './classes/integral.js';
export { Monad } from './classes/monad.js';
export { Monoid, monoidClass, StrongMonoid } from './classes/monoid.js';
export { Num, numClass, StrongNum } from './classes/num.js';
export { Ord, ordClass } from './classes/ord.js';
export { Plus, plusClass, StrongPlus } from './classes/plus.js';
export { Pointed, pointedClass } from './classes/pointed.js';
export { RealFrac, realFracClass } from './classes/real-frac.js';
export { Real, realClass } from './classes/real.js';
export { Semigroup, semigroupClass } from './classes/semigroup.js';
export { Semigroupoid, semigroupoidClass } from './classes/semigroupoid.js';
export { Show, showClass } from './classes/show.js';
export { Traversable, traversableClass } from './classes/traversable.js';

export { Enumeration } from './data/enumeration.js';
export { Just, Nothing } from './data/maybe.js';
export { EQ, GT, LT } from './data/ordering.js';
export { Pair } from './data/pair.js';
export { EitherTR, Left, Right } from './types/either.js';
export { EnumerationTR, From, FromThen, FromThenTo, FromTo } from './types/enumeration-constructors.js';
export { MaybeTR } from './types/maybe.js';
export { OrderingTR } from './types/ordering.js';
export { PairTR } from './types/pair.js';
export { Ratio, Rational, RatioTR, SafeRatio, SafeRational } from './types/ratio-constructors.js';
export { ap, map, ZipArray, ZipArrayTR } from './types/zip-array.js';

export { data } from './define/data.js';
export { derive } from './define/derive.js';
export { functionOf } from './define/function-of.js';
export { match } from './define/match.js';
export { Type } from './define/type.js';
export { Typeclass } from './define/typeclass.js';
export { adapter } from './helpers/adapter.js';
export { apAll } from './helpers/ap-all.js';
export { BigInts, exactRational } from './helpers/numbers.js';
export { reviver } from './interop/reviver.js';
export { staticLand } from './interop/static-land.js';

export {
  arrayType,
  bigintType,
  booleanType,
  functionType,
  nativeTypes,
  numberType,
  stringType,
} from './core/native-types.js';
export { nativeChanges, tablesOf } from './natives/tables.js';
