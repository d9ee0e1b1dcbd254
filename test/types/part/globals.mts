// A part declares what it installs, and no more.
import 'es-typeclasses/number/auto';
import { _append_, _map_, _plus_, Just } from 'es-typeclasses/prelude';
import shimString from 'es-typeclasses/string/shim';
import { is } from '../exact.mjs';

shimString();
is<number>()((1)[_plus_](1));
is<string>()('a'[_append_]('b'));
is<number>()(Just(1)[_map_](Math.abs).fromJust());
// @ts-expect-error
[String].ap(1);
// @ts-expect-error
[1][_map_](String);
// @ts-expect-error
1n[_plus_](1n);
