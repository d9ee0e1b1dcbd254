import ap from 'es-typeclasses';
import 'es-typeclasses/auto';
import implementation from 'es-typeclasses/implementation';
import getPolyfill from 'es-typeclasses/polyfill';
import shim from 'es-typeclasses/shim';
import unshim from 'es-typeclasses/unshim';
import { is, some } from '../exact.mjs';

const size = (text: string) => text.length;
const name = (text: string) => text.toUpperCase();
const double = (n: number) => n * 2;

is<[number, string]>()(ap([size, name], 'a'));
is<[number, string]>()(([size, name] as const).ap('a'));
is<(number | string)[]>()([size, name].ap('a'));
is<number[]>()(some<readonly ((text: string) => number)[]>().ap('a'));
is<[number, string]>()(ap([(a: number, b: number) => a + b, (a: number) => `${a}`], 1, 2));
is<[number]>()(ap([() => 1]));
is<[]>()(ap([], 1));
is<number[]>()(ap({ length: 1, 0: size }, 'a'));
is<[number, string]>()(ap([(text) => text.length, (text) => text.trim()], 'a'));
is<[number, number]>()(ap([Math.min, Math.max], ...some<number[]>()));

// @ts-expect-error the argument must suit every function
ap([size, double], 'a');
// @ts-expect-error
[size, double].ap('a');
// @ts-expect-error
([size, double] as const).ap(1);
// @ts-expect-error an argument is missing
[size].ap();
// @ts-expect-error
ap([size]);
// @ts-expect-error numbers are not functions
[1, 2].ap(0);
// @ts-expect-error
[size, 3].ap('a');

is<boolean>()(shim() === getPolyfill() && getPolyfill() === implementation);
is<void>()(unshim());
