import { apply } from '../realm/reflect.js';
import type { Ap } from './ap-type.js';
import { tunedAp } from './tuned.js';

class Subclass extends Array {
  /** Answers with its receiver and its argument count. In a class, it is strict even in a sloppy bundle. */
  static witness(this: unknown, ...args: unknown[]): string {
    return typeof this + args.length;
  }
}

/** Whether `ap` is generic, keeps holes, honours species, and passes exactly the arguments given. */
function conforms(ap: Ap): boolean {
  const sparse: unknown[] = apply(ap, { length: 2, 1: Subclass.witness }, [undefined, 0]);
  const derived: unknown[] = apply(ap, Subclass.of(Subclass.witness), []);
  return (
    ap.length === 1 &&
    ap.name === 'ap' &&
    !ap.prototype &&
    !(0 in sparse) &&
    sparse[1] === 'undefined2' &&
    derived[0] === 'undefined0' &&
    derived instanceof Subclass
  );
}

/** The `Array.prototype.ap` that is there, if it conforms, or else ours. */
export function chooseAp(): Ap {
  try {
    const { ap } = Array.prototype as object as { ap?: Ap };
    if (ap && conforms(ap)) return ap;
  } catch {
    // One that throws on good input does not conform.
  }
  return tunedAp;
}
