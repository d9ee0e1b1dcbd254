// The key of each method. They are registered symbols, so every copy of the package in every realm agrees on them.
// Each is written out because TypeScript gives a symbol its own type only in this form.

/** `constructor :: a ~> (x -> y -> … -> a)` The curried constructor that made a data value. */
export const _constructor_ = /* @__PURE__ */ Symbol.for('es-typeclasses/constructor');

// Eq

/** `equals :: a ~> a -> boolean` Whether the two are equal. Values of different types never are. */
export const _equals_ = /* @__PURE__ */ Symbol.for('es-typeclasses/equals');

/** `notEquals :: a ~> a -> boolean` The negation of `equals`. */
export const _notEquals_ = /* @__PURE__ */ Symbol.for('es-typeclasses/notEquals');

// Ord

/** `compare :: a ~> a -> Ordering` `LT`, `EQ` or `GT`, as the receiver sorts before, with or after the argument. */
export const _compare_ = /* @__PURE__ */ Symbol.for('es-typeclasses/compare');

/** `lt :: a ~> a -> boolean` Whether the receiver sorts before the argument. */
export const _lt_ = /* @__PURE__ */ Symbol.for('es-typeclasses/lt');

/** `lte :: a ~> a -> boolean` Whether the receiver sorts before or with the argument. */
export const _lte_ = /* @__PURE__ */ Symbol.for('es-typeclasses/lte');

/** `gt :: a ~> a -> boolean` Whether the receiver sorts after the argument. */
export const _gt_ = /* @__PURE__ */ Symbol.for('es-typeclasses/gt');

/** `gte :: a ~> a -> boolean` Whether the receiver sorts after or with the argument. */
export const _gte_ = /* @__PURE__ */ Symbol.for('es-typeclasses/gte');

/** `min :: a ~> a -> a` The lesser of the two, or the receiver on a tie. */
export const _min_ = /* @__PURE__ */ Symbol.for('es-typeclasses/min');

/** `max :: a ~> a -> a` The greater of the two, or the argument on a tie. */
export const _max_ = /* @__PURE__ */ Symbol.for('es-typeclasses/max');

// Show

/** `show :: a ~> () -> string` JavaScript source for the value. */
export const _show_ = /* @__PURE__ */ Symbol.for('es-typeclasses/show');

// Bounded

/** `minBound :: () -> a` The least value of the type. */
export const _minBound_ = /* @__PURE__ */ Symbol.for('es-typeclasses/minBound');

/** `maxBound :: () -> a` The greatest value of the type. */
export const _maxBound_ = /* @__PURE__ */ Symbol.for('es-typeclasses/maxBound');

// Enum

/** `toEnum :: bigint -> a` The value at a position. A RangeError if there is none. */
export const _toEnum_ = /* @__PURE__ */ Symbol.for('es-typeclasses/toEnum');

/** `safeToEnum :: bigint -> Maybe a` `Just` the value at a position, or `Nothing`. */
export const _safeToEnum_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeToEnum');

/** `fromEnum :: a ~> () -> bigint` The position of the value. */
export const _fromEnum_ = /* @__PURE__ */ Symbol.for('es-typeclasses/fromEnum');

/** `succ :: a ~> () -> a` The next value. A RangeError after the last. */
export const _succ_ = /* @__PURE__ */ Symbol.for('es-typeclasses/succ');

/** `safeSucc :: a ~> () -> Maybe a` `Just` the next value, or `Nothing`. */
export const _safeSucc_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeSucc');

/** `pred :: a ~> () -> a` The previous value. A RangeError before the first. */
export const _pred_ = /* @__PURE__ */ Symbol.for('es-typeclasses/pred');

/** `safePred :: a ~> () -> Maybe a` `Just` the previous value, or `Nothing`. */
export const _safePred_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safePred');

/** `enumFrom :: a ~> () -> Enumeration a` The values from this one up: Haskell's `[a ..]`. */
export const _enumFrom_ = /* @__PURE__ */ Symbol.for('es-typeclasses/enumFrom');

/** `enumFromThen :: a ~> a -> Enumeration a` The values from this one, in steps set by the next: `[a, b ..]`. */
export const _enumFromThen_ = /* @__PURE__ */ Symbol.for('es-typeclasses/enumFromThen');

/** `enumFromTo :: a ~> a -> Enumeration a` The values from this one up to a limit: `[a .. c]`. */
export const _enumFromTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/enumFromTo');

/**
 * `enumFromThenTo :: a ~> a -> a -> Enumeration a`
 * The values from this one, in steps set by the next, to a limit: `[a, b .. c]`.
 */
export const _enumFromThenTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/enumFromThenTo');

// Semigroup

/** `append :: a ~> a -> a` The receiver followed by the argument. */
export const _append_ = /* @__PURE__ */ Symbol.for('es-typeclasses/append');

/** `appendTo :: a ~> a -> a` The argument followed by the receiver. */
export const _appendTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/appendTo');

// Monoid

/** `empty :: () -> a` The value that `append` leaves no trace of. */
export const _empty_ = /* @__PURE__ */ Symbol.for('es-typeclasses/empty');

// Semigroupoid

/** `compose :: s a b ~> s b c -> s a c` Runs the receiver, then the argument. */
export const _compose_ = /* @__PURE__ */ Symbol.for('es-typeclasses/compose');

/** `composeTo :: s b c ~> s a b -> s a c` Runs the argument, then the receiver. */
export const _composeTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/composeTo');

// Category

/** `id :: () -> c a a` The value that `compose` leaves no trace of. */
export const _id_ = /* @__PURE__ */ Symbol.for('es-typeclasses/id');

// Functor

/** `map :: f a ~> (a -> b) -> f b` Applies a function to each element. */
export const _map_ = /* @__PURE__ */ Symbol.for('es-typeclasses/map');

/** `replace :: f a ~> b -> f b` Puts one value in place of each element. */
export const _replace_ = /* @__PURE__ */ Symbol.for('es-typeclasses/replace');

// Pointed

/** `pure :: a -> f a` The simplest container of a value. */
export const _pure_ = /* @__PURE__ */ Symbol.for('es-typeclasses/pure');

// Apply

/** `ap :: f a ~> f (a -> b) -> f b` Applies the argument's functions to the receiver's values. */
export const _ap_ = /* @__PURE__ */ Symbol.for('es-typeclasses/ap');

/** `apTo :: f (a -> b) ~> f a -> f b` Applies the receiver's functions to the argument's values. */
export const _apTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/apTo');

/** `keep :: f a ~> f b -> f b` Combines both, and keeps the argument's values: Haskell's `*>`. */
export const _keep_ = /* @__PURE__ */ Symbol.for('es-typeclasses/keep');

/** `discard :: f a ~> f b -> f a` Combines both, and discards the argument's values: Haskell's `<*`. */
export const _discard_ = /* @__PURE__ */ Symbol.for('es-typeclasses/discard');

// Chain

/** `chain :: m a ~> (a -> m b) -> m b` Maps each element to a container, and flattens the result. */
export const _chain_ = /* @__PURE__ */ Symbol.for('es-typeclasses/chain');

/** `join :: m (m a) ~> () -> m a` Flattens one level. */
export const _join_ = /* @__PURE__ */ Symbol.for('es-typeclasses/join');

// Alt

/** `alt :: f a ~> f a -> f a` A choice between the two, with the receiver first. */
export const _alt_ = /* @__PURE__ */ Symbol.for('es-typeclasses/alt');

/** `altTo :: f a ~> f a -> f a` A choice between the two, with the argument first. */
export const _altTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/altTo');

// Plus

/** `zero :: () -> f a` The value that `alt` leaves no trace of. */
export const _zero_ = /* @__PURE__ */ Symbol.for('es-typeclasses/zero');

// Foldable

/** `foldl :: t a ~> (b -> a -> b) -> b -> b` Folds from the left, with a curried function and a start. */
export const _foldl_ = /* @__PURE__ */ Symbol.for('es-typeclasses/foldl');

/** `foldr :: t a ~> (a -> b -> b) -> b -> b` Folds from the right, with a curried function and a start. */
export const _foldr_ = /* @__PURE__ */ Symbol.for('es-typeclasses/foldr');

/** `foldMap :: t a ~> TypeRep m -> (a -> m) -> m` Maps each element into a Monoid, and appends the results. */
export const _foldMap_ = /* @__PURE__ */ Symbol.for('es-typeclasses/foldMap');

/** `toArray :: t a ~> () -> Array a` The elements, in a new array. */
export const _toArray_ = /* @__PURE__ */ Symbol.for('es-typeclasses/toArray');

// Traversable

/**
 * `traverse :: t a ~> TypeRep f -> (a -> f b) -> f (t b)`
 * Maps each element into an Applicative, and gathers the results in it.
 */
export const _traverse_ = /* @__PURE__ */ Symbol.for('es-typeclasses/traverse');

/** `sequence :: t (f a) ~> TypeRep f -> f (t a)` Turns a container of Applicative values inside out. */
export const _sequence_ = /* @__PURE__ */ Symbol.for('es-typeclasses/sequence');

// Indexed

/** `at :: i a ~> bigint -> a` The element at an index. A RangeError if there is none. */
export const _at_ = /* @__PURE__ */ Symbol.for('es-typeclasses/at');

/** `safeAt :: i a ~> bigint -> Maybe a` `Just` the element at an index, or `Nothing`. */
export const _safeAt_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeAt');

/** `size :: i a ~> () -> bigint` The number of elements. A RangeError if there is no end. */
export const _size_ = /* @__PURE__ */ Symbol.for('es-typeclasses/size');

/** `safeSize :: i a ~> () -> Maybe bigint` `Just` the number of elements, or `Nothing` if there is no end. */
export const _safeSize_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeSize');

// Num

/** `plus :: a ~> a -> a` The sum. */
export const _plus_ = /* @__PURE__ */ Symbol.for('es-typeclasses/plus');

/** `minus :: a ~> a -> a` The receiver less the argument. */
export const _minus_ = /* @__PURE__ */ Symbol.for('es-typeclasses/minus');

/** `minusTo :: a ~> a -> a` The argument less the receiver. */
export const _minusTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/minusTo');

/** `times :: a ~> a -> a` The product. */
export const _times_ = /* @__PURE__ */ Symbol.for('es-typeclasses/times');

/** `negate :: a ~> () -> a` The value with its sign flipped. */
export const _negate_ = /* @__PURE__ */ Symbol.for('es-typeclasses/negate');

/** `abs :: a ~> () -> a` The absolute value. */
export const _abs_ = /* @__PURE__ */ Symbol.for('es-typeclasses/abs');

/** `signum :: a ~> () -> a` The sign, as -1, 0 or 1 of the same type. */
export const _signum_ = /* @__PURE__ */ Symbol.for('es-typeclasses/signum');

/** `fromBigInt :: bigint -> a` A BigInt, converted to the type. */
export const _fromBigInt_ = /* @__PURE__ */ Symbol.for('es-typeclasses/fromBigInt');

// Real

/**
 * `toRational :: a ~> () -> Rational`
 * The value as a fraction. For a Number, the simplest one that converts back to it.
 */
export const _toRational_ = /* @__PURE__ */ Symbol.for('es-typeclasses/toRational');

// Integral

/** `quot :: a ~> a -> a` The quotient, rounded toward zero. A RangeError on a zero divisor. */
export const _quot_ = /* @__PURE__ */ Symbol.for('es-typeclasses/quot');

/** `safeQuot :: a ~> a -> Maybe a` `Just` the result of `quot`, or `Nothing` on a zero divisor. */
export const _safeQuot_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeQuot');

/** `quotTo :: a ~> a -> a` `quot`, with the receiver as divisor. */
export const _quotTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/quotTo');

/** `safeQuotTo :: a ~> a -> Maybe a` `safeQuot`, with the receiver as divisor. */
export const _safeQuotTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeQuotTo');

/** `rem :: a ~> a -> a` The remainder of `quot`, with the sign of the dividend. A RangeError on a zero divisor. */
export const _rem_ = /* @__PURE__ */ Symbol.for('es-typeclasses/rem');

/** `safeRem :: a ~> a -> Maybe a` `Just` the result of `rem`, or `Nothing` on a zero divisor. */
export const _safeRem_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeRem');

/** `remTo :: a ~> a -> a` `rem`, with the receiver as divisor. */
export const _remTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/remTo');

/** `safeRemTo :: a ~> a -> Maybe a` `safeRem`, with the receiver as divisor. */
export const _safeRemTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeRemTo');

/** `div :: a ~> a -> a` The quotient, rounded down. A RangeError on a zero divisor. */
export const _div_ = /* @__PURE__ */ Symbol.for('es-typeclasses/div');

/** `safeDiv :: a ~> a -> Maybe a` `Just` the result of `div`, or `Nothing` on a zero divisor. */
export const _safeDiv_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeDiv');

/** `divTo :: a ~> a -> a` `div`, with the receiver as divisor. */
export const _divTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/divTo');

/** `safeDivTo :: a ~> a -> Maybe a` `safeDiv`, with the receiver as divisor. */
export const _safeDivTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeDivTo');

/** `mod :: a ~> a -> a` The remainder of `div`, with the sign of the divisor. A RangeError on a zero divisor. */
export const _mod_ = /* @__PURE__ */ Symbol.for('es-typeclasses/mod');

/** `safeMod :: a ~> a -> Maybe a` `Just` the result of `mod`, or `Nothing` on a zero divisor. */
export const _safeMod_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeMod');

/** `modTo :: a ~> a -> a` `mod`, with the receiver as divisor. */
export const _modTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/modTo');

/** `safeModTo :: a ~> a -> Maybe a` `safeMod`, with the receiver as divisor. */
export const _safeModTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeModTo');

/** `quotRem :: a ~> a -> Pair a a` `quot` and `rem` together. A RangeError on a zero divisor. */
export const _quotRem_ = /* @__PURE__ */ Symbol.for('es-typeclasses/quotRem');

/** `safeQuotRem :: a ~> a -> Maybe (Pair a a)` `Just` the result of `quotRem`, or `Nothing` on a zero divisor. */
export const _safeQuotRem_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeQuotRem');

/** `quotRemTo :: a ~> a -> Pair a a` `quotRem`, with the receiver as divisor. */
export const _quotRemTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/quotRemTo');

/** `safeQuotRemTo :: a ~> a -> Maybe (Pair a a)` `safeQuotRem`, with the receiver as divisor. */
export const _safeQuotRemTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeQuotRemTo');

/** `divMod :: a ~> a -> Pair a a` `div` and `mod` together. A RangeError on a zero divisor. */
export const _divMod_ = /* @__PURE__ */ Symbol.for('es-typeclasses/divMod');

/** `safeDivMod :: a ~> a -> Maybe (Pair a a)` `Just` the result of `divMod`, or `Nothing` on a zero divisor. */
export const _safeDivMod_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeDivMod');

/** `divModTo :: a ~> a -> Pair a a` `divMod`, with the receiver as divisor. */
export const _divModTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/divModTo');

/** `safeDivModTo :: a ~> a -> Maybe (Pair a a)` `safeDivMod`, with the receiver as divisor. */
export const _safeDivModTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeDivModTo');

/** `toBigInt :: a ~> () -> bigint` The value as a BigInt. */
export const _toBigInt_ = /* @__PURE__ */ Symbol.for('es-typeclasses/toBigInt');

// Fractional

/** `recip :: a ~> () -> a` One divided by the value. */
export const _recip_ = /* @__PURE__ */ Symbol.for('es-typeclasses/recip');

/** `safeRecip :: a ~> () -> Maybe a` `Just` one divided by the value, or `Nothing` for zero. */
export const _safeRecip_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeRecip');

/** `dividedBy :: a ~> a -> a` The receiver divided by the argument. */
export const _dividedBy_ = /* @__PURE__ */ Symbol.for('es-typeclasses/dividedBy');

/** `safeDividedBy :: a ~> a -> Maybe a` `Just` the receiver divided by the argument, or `Nothing` on a zero divisor. */
export const _safeDividedBy_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeDividedBy');

/** `dividing :: a ~> a -> a` The argument divided by the receiver. */
export const _dividing_ = /* @__PURE__ */ Symbol.for('es-typeclasses/dividing');

/** `safeDividing :: a ~> a -> Maybe a` `Just` the argument divided by the receiver, or `Nothing` on a zero divisor. */
export const _safeDividing_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeDividing');

/** `fromRational :: Rational -> a` A Rational, converted to the type. A Number is correctly rounded. */
export const _fromRational_ = /* @__PURE__ */ Symbol.for('es-typeclasses/fromRational');

/**
 * `safeFromRational :: Rational -> Maybe a`
 * `Just` a Rational converted to the type, or `Nothing` if it does not fit.
 */
export const _safeFromRational_ = /* @__PURE__ */ Symbol.for('es-typeclasses/safeFromRational');

// RealFrac

/** `properFraction :: a ~> () -> Pair bigint a` The whole part and the rest, both with the sign of the value. */
export const _properFraction_ = /* @__PURE__ */ Symbol.for('es-typeclasses/properFraction');

/** `truncate :: a ~> () -> bigint` Rounds toward zero. */
export const _truncate_ = /* @__PURE__ */ Symbol.for('es-typeclasses/truncate');

/** `round :: a ~> () -> bigint` Rounds to the nearest whole number, and a half to the even one. */
export const _round_ = /* @__PURE__ */ Symbol.for('es-typeclasses/round');

/** `ceiling :: a ~> () -> bigint` Rounds up. */
export const _ceiling_ = /* @__PURE__ */ Symbol.for('es-typeclasses/ceiling');

/** `floor :: a ~> () -> bigint` Rounds down. */
export const _floor_ = /* @__PURE__ */ Symbol.for('es-typeclasses/floor');

// Floating

/** `pi :: () -> a` The number π. */
export const _pi_ = /* @__PURE__ */ Symbol.for('es-typeclasses/pi');

/** `exp :: a ~> () -> a` The number e, raised to the value. */
export const _exp_ = /* @__PURE__ */ Symbol.for('es-typeclasses/exp');

/** `log :: a ~> () -> a` The natural logarithm. */
export const _log_ = /* @__PURE__ */ Symbol.for('es-typeclasses/log');

/** `sqrt :: a ~> () -> a` The square root. */
export const _sqrt_ = /* @__PURE__ */ Symbol.for('es-typeclasses/sqrt');

/** `antilog :: a ~> a -> a` The receiver raised to the argument. */
export const _antilog_ = /* @__PURE__ */ Symbol.for('es-typeclasses/antilog');

/** `antilogTo :: a ~> a -> a` The argument raised to the receiver. */
export const _antilogTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/antilogTo');

/** `logBase :: a ~> a -> a` The logarithm of the argument, with the receiver as base. */
export const _logBase_ = /* @__PURE__ */ Symbol.for('es-typeclasses/logBase');

/** `logBaseTo :: a ~> a -> a` The logarithm of the receiver, with the argument as base. */
export const _logBaseTo_ = /* @__PURE__ */ Symbol.for('es-typeclasses/logBaseTo');

/** `sin :: a ~> () -> a` The sine of an angle in radians. */
export const _sin_ = /* @__PURE__ */ Symbol.for('es-typeclasses/sin');

/** `cos :: a ~> () -> a` The cosine of an angle in radians. */
export const _cos_ = /* @__PURE__ */ Symbol.for('es-typeclasses/cos');

/** `tan :: a ~> () -> a` The tangent of an angle in radians. */
export const _tan_ = /* @__PURE__ */ Symbol.for('es-typeclasses/tan');

/** `asin :: a ~> () -> a` The inverse sine, in radians. */
export const _asin_ = /* @__PURE__ */ Symbol.for('es-typeclasses/asin');

/** `acos :: a ~> () -> a` The inverse cosine, in radians. */
export const _acos_ = /* @__PURE__ */ Symbol.for('es-typeclasses/acos');

/** `atan :: a ~> () -> a` The inverse tangent, in radians. */
export const _atan_ = /* @__PURE__ */ Symbol.for('es-typeclasses/atan');

/** `sinh :: a ~> () -> a` The hyperbolic sine. */
export const _sinh_ = /* @__PURE__ */ Symbol.for('es-typeclasses/sinh');

/** `cosh :: a ~> () -> a` The hyperbolic cosine. */
export const _cosh_ = /* @__PURE__ */ Symbol.for('es-typeclasses/cosh');

/** `tanh :: a ~> () -> a` The hyperbolic tangent. */
export const _tanh_ = /* @__PURE__ */ Symbol.for('es-typeclasses/tanh');

/** `asinh :: a ~> () -> a` The inverse hyperbolic sine. */
export const _asinh_ = /* @__PURE__ */ Symbol.for('es-typeclasses/asinh');

/** `acosh :: a ~> () -> a` The inverse hyperbolic cosine. */
export const _acosh_ = /* @__PURE__ */ Symbol.for('es-typeclasses/acosh');

/** `atanh :: a ~> () -> a` The inverse hyperbolic tangent. */
export const _atanh_ = /* @__PURE__ */ Symbol.for('es-typeclasses/atanh');
