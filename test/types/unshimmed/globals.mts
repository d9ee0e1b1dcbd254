// None of these brings a global declaration.
import 'es-typeclasses';
import 'es-typeclasses/ap/polyfill';
import 'es-typeclasses/array/polyfill';
import 'es-typeclasses/aviary';
import 'es-typeclasses/implementation';
import 'es-typeclasses/number/polyfill';
import 'es-typeclasses/polyfill';
import { _empty_, _map_, _plus_ } from 'es-typeclasses/prelude';
import 'es-typeclasses/pure';
import 'es-typeclasses/unshim';
import 'es-typeclasses/zip-array';

// @ts-expect-error
[String].ap(1);
// @ts-expect-error
[1][_map_](String);
// @ts-expect-error
(1)[_plus_](1);
// @ts-expect-error
Array[_empty_]();
