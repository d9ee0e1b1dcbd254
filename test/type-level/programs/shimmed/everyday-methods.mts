import 'es-typeclasses/auto';
import implementation from 'es-typeclasses/implementation';
import getPolyfill from 'es-typeclasses/polyfill';
import {
  _divMod_,
  _maximumOn_,
  _mod_,
  _safeDivTo_,
  _sortOn_,
  _toBigInt_,
  Ratio,
  Rational,
  RatioTR,
} from 'es-typeclasses/prelude';
import type { Maybe, Pair } from 'es-typeclasses/prelude';
import { descending, div, minimumOn, sortOn } from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

is<number>()((-7)[_mod_](3));
is<number>()(div(7, 2));
is<Pair<number, number>>()((-30.5)[_divMod_](360));
is<Maybe<number>>()((2)[_safeDivTo_](7));
is<bigint>()((2)[_toBigInt_]());
// @ts-expect-error nothing is coerced
(7)[_mod_](3n);

is<Ratio<number>>()(Ratio(1)(3).pow(2n));
is<Rational>()(Rational(21n)(20n).pow(10));
is<Ratio<number>>()(RatioTR.pow(2)(Ratio(1)(3)));
// @ts-expect-error the parts have one type
Ratio(1)(3n);

type Route = { name: string; p95: number };
const routes = some<Route[]>();

is<Route[]>()(
  routes[_sortOn_](
    descending((r) => r.p95),
    (r) => r.name,
  ),
);
is<Route[]>()(
  sortOn(
    routes,
    descending((r) => r.p95),
    (r) => r.name,
  ),
);
is<Maybe<Route>>()(
  routes[_maximumOn_](
    (r) => r.p95,
    descending((r) => r.name),
  ),
);
is<Maybe<Route>>()(
  minimumOn(
    new Set(routes),
    (r) => r.p95,
    (r) => r.name,
  ),
);
routes[_sortOn_](
  (r) => r.p95,
  // @ts-expect-error a comparator is no key
  (a: Route, b: Route) => a.p95 - b.p95,
);

is<[number]>()(getPolyfill().call([Math.abs], -1));
is<[number, number]>()(implementation.apply([Math.max, Math.min], [1, 2]));
is<string[]>()(implementation.call({ 0: String, length: 1 }, 1));
// @ts-expect-error the argument must suit the functions
getPolyfill().call([Math.abs], 'a');
// @ts-expect-error
implementation.apply([Math.abs], ['a']);
