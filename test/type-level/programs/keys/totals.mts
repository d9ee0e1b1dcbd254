import { _sumOn_ } from 'es-typeclasses/keys/auto';
import { Rational, type Validation } from 'es-typeclasses/prelude';
import { sumOn } from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

const rows = some<{ cents: number; id: bigint; share: Rational }[]>();
const cents = rows[_sumOn_]((row) => row.cents, 0);
is<number>()(cents);
is<bigint>()(rows[_sumOn_]((row) => row.id)(0n));
is<Rational>()(sumOn(rows, (row) => row.share, Rational(0n)(1n)));
is<number>()(sumOn(new Set(['a']), (text) => text.length, 0));
// @ts-expect-error the zero is of the keys' type
sumOn(rows, (row) => row.id, 0);

is<number>()(some<Validation<string[], number>>().orThrow());
