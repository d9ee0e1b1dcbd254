// `/keys/auto` alone brings the declarations of the natives, and not that of `ap`.
import { _chain_, _constructor_, _div_, _empty_, _map_ } from 'es-typeclasses/keys/auto';
import * as P from 'es-typeclasses/prelude';
import { is } from '../exact.mjs';

is<number[]>()([1, 2][_map_]((n) => n + 1)[_chain_]((n) => [n, -n]));
is<bigint>()(7n[_div_](2n));
is<string>()(String[_empty_]());
is<P.Maybe<string>>()(P.Just(1)[_map_](String));
export const sameKeys: [typeof P._map_, typeof P._constructor_] = [_map_, _constructor_];
// @ts-expect-error it is another key
export const otherKey: typeof P._map_ = _chain_;
// @ts-expect-error
[String].ap(1);
