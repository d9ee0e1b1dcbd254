// Tries one law on random cases, and words its failure.
import * as fc from 'fast-check';
import type { Law, LawTools } from '../classes/shared/law.js';
import { getProperty } from '../core/type-info.js';
import { arbitrariesFor, type Values } from './arbitraries.js';
import { Misuse, notPromise } from './law-tools.js';
import { watch } from './mutation.js';
import { formatArgument } from './random-functions.js';

export interface NamedLaw {
  readonly className: string;
  readonly name: string;
  readonly law: Law;
}

/** Whether a law holds in one case, or nothing if it does not apply there. */
function attempt(law: Law, tools: LawTools, args: readonly unknown[]): boolean | undefined {
  try {
    return !!notPromise(law.holds(tools, ...(args as never[])), 'a law');
  } catch (error) {
    if (law.isPartial && error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Throws if the law fails. Otherwise it tells whether the law applied to any case. `same` is missing with no Eq. */
export function runLaw(
  { className, name, law }: NamedLaw,
  tools: LawTools,
  values: Values,
  { seed, runs = 100 }: { seed?: number; runs?: number },
  same?: LawTools['same'],
): boolean {
  const sources = arbitrariesFor(values, tools);
  const isOperand = (index: number) => law.over[index] === 'value' || law.over[index] === 'values';
  // Each argument comes with a twin, which the law does not see.
  const arbitraries = law.over.map((source, i) =>
    isOperand(i) ? fc.clone(sources[source](), 2) : sources[source]().map((x) => [x, x]),
  );
  let hasApplied = false;
  let remark: string | undefined;
  let misuse: Misuse | undefined;
  let changed: unknown[][] | undefined;
  const property = fc.property(fc.tuple(...arbitraries), (pairs) => {
    if (changed) return true;
    const operands = pairs.flatMap(([value, twin], i) =>
      law.over[i] === 'values'
        ? (value as unknown[]).map((each, j) => [each, getProperty(twin, j)])
        : isOperand(i)
          ? [[value, twin]]
          : [],
    );
    try {
      const watches = operands.map(([value, twin]) => watch(value, twin, same));
      const args = pairs.map(([value]) => value);
      const holds = attempt(law, tools, args);
      hasApplied ||= holds !== undefined;
      // fast-check cannot shrink a value that has changed, so it is not told of this failure.
      if (!watches.every((isUnchanged) => isUnchanged())) changed = pairs;
      if (holds !== false || changed) return true;
      remark = undefined;
    } catch (error) {
      // `fc.pre`, in a law of the user's, skips the case.
      if (fc.PreconditionFailure.isFailure(error)) throw error;
      if (error instanceof Misuse) misuse = error;
      remark = `It threw ${String(error)}`;
    }
    return false;
  });
  const details = fc.check(property, { numRuns: law.runsOnce ? 1 : runs, ...(seed !== undefined && { seed }) });
  if (misuse) throw misuse.error;
  if (changed) remark = 'It changed a value that it was given';
  const failing = changed ?? details.counterexample?.[0];
  if (!failing) {
    if (!details.failed && !details.interrupted) return hasApplied;
    const place = `${className}'s law of ${name}, after ${details.numRuns} of its cases`;
    throw new Error(`checkLaws was cut short by fast-check in ${place}. It found no fault\nSeed: ${details.seed}`);
  }

  const counterexample = failing.map(([, twin]) => twin);
  const lines = [
    `${className} breaks the law of ${name}: ${law.states}`,
    `Counterexample: ${counterexample.map(formatArgument).join(', ')}`,
    `Seed: ${details.seed}`,
    ...(remark ? [remark] : []),
  ];
  throw Object.assign(new Error(lines.join('\n')), { className, law: name, counterexample, seed: details.seed });
}
