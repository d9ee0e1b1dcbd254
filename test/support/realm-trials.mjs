// Installing, probing and removing, tried on what a bundler makes of each entry point that changes the realm.
import { runInNewContext } from 'node:vm';

const PARTS = ['', 'ap', 'natives', 'array', 'function', 'string', 'number', 'bigint', 'boolean'];

const pathOf = (part, role) => ['es-typeclasses', part, role].filter(Boolean).join('/');

const UNSHIM = "import unshim from 'es-typeclasses/unshim';";

/** Each installs, calls `look`, and removes, in the fewest words: that is what a minifier inlines. */
const ROUND_TRIPS = [
  ...PARTS.map((part) => `import shim from '${pathOf(part, 'shim')}'; ${UNSHIM} shim(); look(); unshim();`),
  ...PARTS.map((part) => `import '${pathOf(part, 'auto')}'; ${UNSHIM} look(); unshim();`),
  `import { _map_ } from 'es-typeclasses/keys/auto'; ${UNSHIM} look([1][_map_](String)); unshim();`,
  `import shim from 'es-typeclasses/shim'; ${UNSHIM} shim(); look([String].ap(1)); unshim();`,
];

const COUNTING = `var counts = [];
function look() {
  const holders = [Array, Function, String, Number, BigInt, Boolean].flatMap((each) => [each, each.prototype]);
  counts.push([...holders, Array.prototype[Symbol.unscopables]].flatMap(Reflect.ownKeys).length);
}
look();`;

const COPY = `import shim from 'es-typeclasses/shim'; ${UNSHIM} import getPolyfill from 'es-typeclasses/polyfill';
import implementation from 'es-typeclasses/implementation';
copies.push({ shim, unshim, getPolyfill, implementation });`;

/** Each of these runs in a realm that has loaded two copies, and gives true. */
const PROBES = {
  'a conforming ap stays'({ shim, getPolyfill }) {
    const theirs = class {
      ap(_) {
        return Array.prototype.map.call(this, (f) => f(...arguments));
      }
    }.prototype.ap;
    Object.defineProperty(Array.prototype, 'ap', { value: theirs, writable: true, configurable: true });
    return [getPolyfill(), shim(), [].ap].every((each) => each === theirs);
  },
  'one that passes a receiver is replaced, and comes back'({ shim, unshim }) {
    const theirs = {
      ap(_) {
        return Array.prototype.map.call(this, (f) => f.apply(this, arguments));
      },
    }.ap;
    Array.prototype.ap = theirs;
    const isReplaced = shim() !== theirs;
    unshim();
    return isReplaced && [].ap === theirs;
  },
  'two copies leave nothing behind, in either order'(first, second) {
    return [first, second].every((leader) => {
      const isShared = first.shim() === second.shim();
      for (const copy of [leader, first, second]) copy.unshim();
      return isShared && !('ap' in []) && !('fantasy-land/ap' in []);
    });
  },
  'a missing receiver is no global object'({ shim, implementation }) {
    return [shim(), implementation, []['fantasy-land/ap']].every((method) => {
      try {
        return !method.call(undefined, [String]);
      } catch (error) {
        return error instanceof TypeError;
      }
    });
  },
};

/** `bundle` turns the source of a module into a script. */
export async function tryRealmChanges(t, bundle) {
  for (const source of ROUND_TRIPS) {
    const [before, during, after] = runInNewContext(`${COUNTING}\n${await bundle(source)};\nlook(); counts`);
    t.ok(during > before && after === before, source);
  }
  const copy = await bundle(COPY);
  for (const [name, probe] of Object.entries(PROBES)) {
    const program = `var copies = []; ${copy};\n${copy};\nObject.values({ ${probe} })[0](...copies)`;
    t.equal(runInNewContext(program), true, name);
  }
}
