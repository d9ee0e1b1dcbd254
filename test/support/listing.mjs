// What the package must have, written out apart from its source.
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';

const source = readFileSync(new URL('../../conformance/harness/listing.js', import.meta.url), 'utf8');

export const { CLASSES, NATIVES, methodsOf } = runInThisContext(
  `(() => { ${source}; return { CLASSES, NATIVES, methodsOf }; })()`,
);

const MONAD = 'Functor Pointed Apply Applicative Chain Monad';

export const TYPES = {
  Maybe: `Eq Ord Show Semigroup Monoid ${MONAD} Alt Plus Foldable Traversable Filterable Extend ChainRec`,
  Either: `Eq Ord Show Semigroup ${MONAD} Alt Foldable Traversable Bifunctor Extend ChainRec`,
  Validation: 'Eq Ord Show Functor Pointed Apply Applicative Foldable Traversable Bifunctor',
  Pair: 'Eq Ord Show Semigroup Functor Foldable Traversable Bifunctor Extend Comonad',
  Ordering: 'Eq Ord Show Bounded Enum Semigroup Monoid',
  Ratio: 'Eq Ord Show Enum Num Real Fractional RealFrac',
  Int53: 'Eq Ord Show Bounded Enum Num Real Integral',
  Enumeration: 'Eq Show Indexed Functor Foldable',
  ZipArray: 'Eq Show Functor Apply Foldable',
};
