// Tells which alternatives of a `Field.oneOf` a value could belong to, without trying any. It goes by the value's type,
// and then by the value itself or by its literal fields. Constructors, `compare`, JSON and codecs all ask it.
import { ownValue } from '../core/description.js';
import { isObject, type TypeInfo } from '../core/type-info.js';
import { isOpaque, typeOf, type Candidate, type Pattern, type Viewpoint } from './pattern.js';
import { sieveOf, type Sieve } from './sieve.js';

/** Returns the alternatives that could accept a value, in the order to try. The others certainly refuse it. */
export type Chooser = (value: unknown, owner: TypeInfo) => readonly Candidate[];

// The patterns are sorted into a decision tree. A branch is made when a value first takes it.

const TYPE = /* @__PURE__ */ Symbol();
const ITSELF = /* @__PURE__ */ Symbol();

/** What to look at in a value: its type, the value itself, or a field. */
type Key = PropertyKey;

/** A pattern, with the conditions that the tree has not yet looked at. */
interface Rule {
  readonly candidates: readonly [Candidate];
  readonly test: Pattern['test'];
  readonly conditions: readonly { readonly key: Key; readonly allowed: Set<unknown> }[];
}

interface Node {
  readonly rules: readonly Rule[];
  /** It is `null` in a leaf, and `undefined` until a value comes here. */
  split: Split | null | undefined;
  /** The answer, in a leaf whose rules have nothing left to check. */
  settled: readonly Candidate[] | undefined;
}

interface Split {
  readonly key: Key;
  readonly branches: Map<unknown, Node>;
  readonly otherwise: Node;
}

/**
 * The tree looks at the type and at three fields at most. Without a limit, it could have exponentially many branches.
 */
const DEEPEST_TREE = 4;

function ruleOf(pattern: Pattern, index: number): Rule {
  const { type, test, literal, fields = [] } = pattern;
  const conditions: Rule['conditions'][number][] = fields.map(({ key, literals }) => ({
    key,
    allowed: new Set(literals),
  }));
  if (type !== undefined) conditions.push({ key: TYPE, allowed: new Set([type]) });
  if (literal) conditions.push({ key: ITSELF, allowed: new Set(literal) });
  return { candidates: [{ index, isOpaque: isOpaque(pattern) }], test, conditions };
}

function splitBy(key: Key, rules: readonly Rule[]): Split {
  const allowedBy = (rule: Rule) => rule.conditions.find((each) => each.key === key)?.allowed;
  const newNode = () => ({ rules: [] as Rule[], split: undefined, settled: undefined });
  const branches = new Map<unknown, ReturnType<typeof newNode>>();
  const otherwise = newNode();
  for (const rule of rules) for (const value of allowedBy(rule) ?? []) branches.set(value, newNode());
  for (const rule of rules) {
    const allowed = allowedBy(rule);
    const rest = { ...rule, conditions: rule.conditions.filter((each) => each.key !== key) };
    for (const value of allowed ?? branches.keys()) branches.get(value)!.rules.push(rest);
    if (!allowed) otherwise.rules.push(rule);
  }
  return { key, branches, otherwise };
}

/**
 * Returns the split whose largest branch is smallest. Returns `null` if every split has a branch with all the rules.
 */
function bestSplit(rules: readonly Rule[]): Split | null {
  let best = null;
  let fewest = rules.length;
  for (const key of new Set(rules.flatMap(({ conditions }) => conditions.map((each) => each.key)))) {
    const split = splitBy(key, rules);
    const most = [...split.branches.values()].reduce((count, node) => Math.max(count, node.rules.length), 0);
    if (most >= fewest) continue;
    best = split;
    fewest = most;
  }
  return best;
}

const NONE: readonly Candidate[] = [];

/** Adds a rule's alternative to the list, unless another of its patterns has added it already. */
function withRule(found: readonly Candidate[], { candidates }: Rule): readonly Candidate[] {
  if (found === NONE) return candidates;
  const last = found[found.length - 1];
  if (last.index !== candidates[0].index) return [...found, ...candidates];
  return last.isOpaque ? [...found.slice(0, -1), ...candidates] : found;
}

function grow(node: Node, depth: number): void {
  const { rules } = node;
  node.split = depth < DEEPEST_TREE ? bestSplit(rules) : null;
  if (rules.every(({ test, conditions }) => !test && !conditions.length)) node.settled = rules.reduce(withRule, NONE);
}

/** `alternatives` has a list of patterns for each alternative. */
export function chooserOf(alternatives: readonly (readonly Pattern[])[], viewpoint: Viewpoint): Chooser {
  const { isRecord, asLiteral } = viewpoint;
  const rules = alternatives.flatMap((patterns, index) => patterns.map((pattern) => ruleOf(pattern, index)));
  const byType = splitBy(TYPE, rules);

  function look(value: unknown, key: Key): unknown {
    if (key === ITSELF) return value;
    const field = ownValue(value, key as string);
    return asLiteral && isObject(field) ? asLiteral(field) : field;
  }

  function matches({ test, conditions }: Rule, value: unknown, owner: TypeInfo): boolean {
    for (let i = 0; i < conditions.length; i++)
      if (!conditions[i].allowed.has(look(value, conditions[i].key))) return false;
    return !test || test(value, owner);
  }

  function descend(value: unknown, type: unknown, owner: TypeInfo): readonly Candidate[] {
    let node = byType.branches.get(type) ?? byType.otherwise;
    for (let depth = 1; !node.settled; depth++) {
      if (node.split === undefined) grow(node, depth);
      if (!node.split) break;
      node = node.split.branches.get(look(value, node.split.key)) ?? node.split.otherwise;
    }
    if (node.settled) return node.settled;
    let found = NONE;
    for (let i = 0; i < node.rules.length; i++)
      if (matches(node.rules[i], value, owner)) found = withRule(found, node.rules[i]);
    return found;
  }

  let sieve: Sieve | undefined;
  return (value, owner) => {
    const type = typeOf(value, isRecord);
    const candidates = descend(value, type, owner);
    if (candidates.length < 2 || type !== 'record') return candidates;
    sieve ??= sieveOf(alternatives, viewpoint);
    return sieve(candidates, value, owner);
  };
}

/** The position of the one candidate, if there is just one and its pattern is not opaque. Otherwise -1. */
export const onlyChoice = (candidates: readonly Candidate[]): number =>
  candidates.length === 1 && !candidates[0].isOpaque ? candidates[0].index : -1;
