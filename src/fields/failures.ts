// The message for a value that several alternatives came close to taking. Constructors and codecs share it.

/** Where an alternative first failed, as in `[0].zip`, and what it needed there. */
export interface Failure {
  readonly path: string;
  readonly needs: string;
}

const MOST_FAILURES = 4;
const LONGEST_NEEDS = 100;
const LONGEST_PATH = 60;

function describe({ needs, path }: Failure): string {
  const what = needs.length > LONGEST_NEEDS ? `${needs.slice(0, LONGEST_NEEDS)}…` : needs;
  const where = path.length > LONGEST_PATH ? `…${path.slice(-LONGEST_PATH)}` : path;
  return where ? `${what} at ${where}` : what;
}

/** The length of the message is bounded, however many alternatives there are and however deep they failed. */
export function describeFailures(failures: readonly Failure[]): string {
  const texts = [...new Set(failures.map(describe))];
  const more = texts.length - MOST_FAILURES;
  return (
    texts.slice(0, MOST_FAILURES).join(' or ') + (more > 0 ? `, or what ${more} more of its alternatives need` : '')
  );
}

/** The failure that got deepest into the value. Nested alternatives report only this one to the outer alternative. */
export const furthestOf = <F extends { readonly path: ArrayLike<unknown> }>(failures: readonly F[]): F =>
  failures.reduce((best, each) => (each.path.length > best.path.length ? each : best));
