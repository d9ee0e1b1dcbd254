/*---
description: Every class's methods, every native's classes, and a way to read results from any implementation.
defines: [CLASSES, LISTS, NATIVES, CONSTANTS, key, methodsOf, describeValue]
---*/

// A method's name, then a dot for each argument that it takes.
var CLASSES = {
  Eq: 'equals. notEquals.',
  Ord: 'compare. lt. lte. gt. gte. min. max.',
  Show: 'show',
  Bounded: 'minBound maxBound',
  Enum: 'toEnum. safeToEnum. fromEnum succ safeSucc pred safePred enumFrom enumFromThen. enumFromTo. enumFromThenTo..',
  Semigroup: 'append. appendTo.',
  Monoid: 'empty',
  Group: 'invert',
  Semigroupoid: 'compose. composeTo.',
  Category: 'id',
  Functor: 'map. replace.',
  Pointed: 'pure.',
  Apply: 'ap. apTo. keep. discard.',
  Applicative: '',
  Chain: 'chain. join',
  Monad: '',
  ChainRec: 'chainRec..',
  Extend: 'extend. duplicate',
  Comonad: 'extract',
  Bifunctor: 'bimap.. mapLeft.',
  Profunctor: 'promap..',
  Contravariant: 'contramap.',
  Filterable: 'filter. filterMap.',
  Alt: 'alt. altTo.',
  Plus: 'zero',
  Foldable: 'foldl.. foldr.. foldMap.. toArray',
  Traversable: 'traverse.. sequence.',
  Indexed: 'at. safeAt. size safeSize',
  Num: 'plus. minus. minusTo. times. negate abs signum fromBigInt.',
  Real: 'toRational',
  Integral:
    'quot. safeQuot. quotTo. safeQuotTo. rem. safeRem. remTo. safeRemTo. div. safeDiv. divTo. safeDivTo. ' +
    'mod. safeMod. modTo. safeModTo. quotRem. safeQuotRem. quotRemTo. safeQuotRemTo. ' +
    'divMod. safeDivMod. divModTo. safeDivModTo. toBigInt',
  Fractional: 'recip safeRecip dividedBy. safeDividedBy. dividing. safeDividing. fromRational. safeFromRational.',
  RealFrac: 'properFraction truncate round ceiling floor',
  Floating:
    'pi exp log sqrt antilog. antilogTo. logBase. logBaseTo. sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh',
};

// The methods of Array that belong to no class.
var LISTS =
  'elem. sum. sumOn.. product. minimum maximum minimumOn. maximumOn. sort sortOn. groupOn. unique uniqueOn. ' +
  'difference. intersection. partition. partitionEithers zip. chunksOf.';

var NATIVES = {
  Array:
    'Eq Ord Show Semigroup Monoid Functor Pointed Apply Applicative Chain Monad Alt Plus Foldable Traversable Indexed ' +
    'Filterable Extend ChainRec Lists',
  Function: 'Semigroupoid Category Functor Pointed Apply Applicative Chain Monad ChainRec Profunctor',
  String: 'Eq Ord Show Semigroup Monoid',
  Number: 'Eq Ord Show Bounded Enum Num Real Integral Fractional RealFrac Floating',
  BigInt: 'Eq Ord Show Enum Num Real Integral',
  Boolean: 'Eq Ord Show Bounded Enum',
};

// The methods that a native's constructor has too.
var CONSTANTS =
  'minBound maxBound toEnum safeToEnum empty id pure zero chainRec fromBigInt fromRational safeFromRational pi';

function key(name) {
  return Symbol.for('es-typeclasses/' + name);
}

// `classes` is a list of names with spaces between. `Lists` stands for the methods of LISTS.
function methodsOf(classes) {
  const entries = classes
    .split(' ')
    .flatMap((name) => (name === 'Lists' ? LISTS : CLASSES[name]).split(' ').filter(Boolean));
  return entries.map((entry) => {
    const name = entry.replace(/\.+$/, '');
    return { name, key: key(name), arity: entry.length - name.length, isConstant: CONSTANTS.split(' ').includes(name) };
  });
}

// A data value reads as its constructor's name and its fields, and an Enumeration as its first five elements.
function describeValue(value) {
  if (typeof value === 'bigint') return value + 'n';
  if (typeof value === 'string') return "'" + value + "'";
  if (Object(value) !== value) return String(value);
  if (Array.isArray(value)) return '[' + [...value].map(describeValue).join(', ') + ']';
  let parts = Object.values(value);
  if (value[Symbol.iterator]) {
    parts = [];
    for (const element of value) if (parts.push(element) === 5) break;
  }
  return value.constructor.name + (parts.length ? '(' + parts.map(describeValue).join(', ') + ')' : '');
}
