// What to report for a value that no alternative took. Constructors, readers and writers share these rules.
import type { Candidate } from './pattern.js';

/** Where an alternative first failed, as in `[0].zip`, and what it needed there. */
export interface Failure {
  readonly path: string;
  readonly needs: string;
}

interface Located {
  readonly path: ArrayLike<unknown>;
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

const furthestOf = <F extends Located>(failures: readonly F[]): F =>
  failures.reduce((best, each) => (each.path.length > best.path.length ? each : best));

/**
 * Picks what to report when every candidate has failed. A candidate was close if its pattern is not opaque, or if it
 * failed inside the value. The caller reports one close failure as it is, and several with `describeFailures`. If there
 * is none, it lists all the alternatives. Nested alternatives report only the failure that got furthest.
 */
export function closeFailures<F extends Located>(
  candidates: readonly Candidate[],
  failures: readonly F[],
  isInside: (failure: F) => boolean,
  isNested: boolean,
): F[] {
  const close = candidates
    .map((candidate, i) => ({ ...candidate, failure: failures[i] }))
    .filter(({ isOpaque, failure }) => !isOpaque || isInside(failure))
    .sort((a, b) => a.index - b.index)
    .map(({ failure }) => failure);
  return isNested && close.length ? [furthestOf(close)] : close;
}
