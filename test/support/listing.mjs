// What the package must have, written out apart from its source.
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';

const source = readFileSync(new URL('../../conformance/harness/listing.js', import.meta.url), 'utf8');

export const { CLASSES, NATIVES, methodsOf } = runInThisContext(
  `(() => { ${source}; return { CLASSES, NATIVES, methodsOf }; })()`,
);

const MONAD = 'Functor Pointed Apply Applicative Chain Monad';

export const TYPES = {
  Maybe: `Eq Ord Show Semigroup Monoid ${MONAD} Alt Plus Foldable Traversable`,
  Either: `Eq Ord Show Semigroup ${MONAD} Foldable Traversable`,
  Pair: 'Eq Ord Show Functor Foldable Traversable',
  Ordering: 'Eq Ord Show Bounded Enum',
  Ratio: 'Eq Ord Show Enum Num Real Fractional RealFrac',
  Enumeration: 'Show Indexed',
  ZipArray: 'Eq Show Functor Apply Foldable',
};
