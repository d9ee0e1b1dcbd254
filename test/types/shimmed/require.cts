import ap = require('es-typeclasses');
import prelude = require('es-typeclasses/prelude');
import shim = require('es-typeclasses/shim');

shim();
export const pair: [number, string] = ap([(n: number) => n, (n: number) => `${n}`], 1);
export const doubled: number[] = [1][prelude._chain_]((n) => [n, n]);
// @ts-expect-error `require` gives the function itself
shim.default();
