import * as fc from 'fast-check';
import type { Law } from '../classes/shared/law.js';
import { fail } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { getProperty } from '../core/type-info.js';
import { statedLaws } from '../define/stated-laws.js';
import { nativeOfBuiltInClass } from '../user-instances/built-in-classes.js';
import { strengthOf, typeRepresentedBy } from '../user-instances/find-type.js';
import { assertNoNames } from '../user-instances/name-checks.js';
import { hasClass, toolsFor } from './law-tools.js';
import { LAWFUL_CLASSES } from './lawful-classes.js';
import { runLaw, type NamedLaw } from './run-law.js';

export interface LawOptions<A = never> {
  /** Repeats the run that an error reported. By default, each run has a new seed. */
  readonly seed?: number;
  /** How many cases to try for each law. The default is 100. */
  readonly runs?: number;
  /** Tells whether two values are the same, for a type with no Eq. */
  readonly equals?: (a: A, b: A) => boolean;
}

/** Every law that applies to the type, those of users' classes too. */
function lawsOf(representative: object): NamedLaw[] {
  const stated = statedLaws.map(({ spec, laws }) => ({
    spec,
    laws: Object.fromEntries(
      Object.entries(laws).map(([name, holds]): [string, Law] => [
        name,
        {
          states: String(holds),
          over: Array(Math.max(holds.length, 1)).fill('value'),
          holds: (_, ...args) => holds(...args),
        },
      ]),
    ),
  }));
  return [...LAWFUL_CLASSES, ...stated]
    .filter(({ spec }) => strengthOf(representative, spec))
    .flatMap(({ spec, laws }) => Object.entries(laws).map(([name, law]) => ({ className: spec.name, name, law })))
    .filter(({ law }) => (law.needs ?? []).every((needed) => hasClass(representative, needed)));
}

function checkOptions(options: unknown): void {
  if (!isRecord(options)) fail('checkLaws', 'an object of options', options);
  const { seed = 0, runs = 1, equals = String, ...others } = options;
  assertNoNames('checkLaws has unknown options', Object.keys(others));
  if (!Number.isInteger(seed)) fail('checkLaws', 'a whole Number as seed', seed);
  if (!Number.isInteger(runs) || (runs as number) < 1) fail('checkLaws', 'a count of 1 or more as runs', runs);
  if (typeof equals !== 'function') fail('checkLaws', 'a function as equals', equals);
}

/**
 * Tests the laws of every class that the type has, and returns their names. Throws an Error if one is broken. `values`
 * is a fast-check arbitrary of the type's values. For a container, it is a function that takes an arbitrary of elements
 * and returns one of containers.
 */
export function checkLaws<A>(
  type: object,
  values: fc.Arbitrary<A> | (<Element>(elements: fc.Arbitrary<Element>) => fc.Arbitrary<A>),
  options: LawOptions<A> = {},
): string[] {
  if (!typeRepresentedBy(type) && !nativeOfBuiltInClass(type)) fail('checkLaws', 'a type with instances', type);
  const sample = typeof values === 'function' ? values(fc.constant('')) : values;
  if (typeof getProperty(sample, 'generate') !== 'function')
    fail('checkLaws', 'an arbitrary, or a function that gives one', sample);
  checkOptions(options);
  const laws = lawsOf(type);
  const compares = laws.some(({ className }) => LAWFUL_CLASSES.some(({ spec }) => spec.name === className));
  const canCompare = options.equals || hasClass(type, 'Eq');
  if (compares && !canCompare) fail('checkLaws', 'a type with Eq, or the option equals', type);
  const tools = toolsFor(type, options.equals);
  return laws
    .filter((law) => runLaw(law, tools, values, options, canCompare ? tools.same : undefined))
    .map(({ className, name }) => `${className}: ${name}`);
}
