// Checks cases that Vectors.hs printed. It uses nothing of Node, so that every engine can run it.

const FUNCTIONS = { inc: (n) => n + 1n, double: (n) => n * 2n };

function build(prelude, [tag, ...parts]) {
  if (tag === 'BigInt') return BigInt(parts[0]);
  if (tag === 'Number') return Number(parts[0]);
  if (tag === 'String' || tag === 'Boolean') return parts[0];
  if (tag === 'Fn') return FUNCTIONS[parts[0]];
  if (tag === 'Rational') return prelude.Rational(BigInt(parts[0]))(BigInt(parts[1]));
  const fields = parts.map((part) => build(prelude, part));
  return tag === 'Array' ? fields : fields.reduce((constructor, field) => constructor(field), prelude[tag]);
}

function firstEight(enumeration) {
  const elements = [];
  for (const element of enumeration) if (elements.push(element) === 8) break;
  return elements;
}

const allAgree = (values, expected) =>
  values.length === expected.length && values.every((value, i) => agrees(value, expected[i]));

function agrees(value, [tag, ...parts]) {
  if (tag === 'BigInt') return value === BigInt(parts[0]);
  if (tag === 'String' || tag === 'Boolean') return value === parts[0];
  if (tag === 'Number' || tag === 'Approx') {
    const expected = Number(parts[0]);
    const tolerance = tag === 'Approx' && Number.isFinite(expected) ? Math.abs(expected) * 1e-12 : 0;
    return typeof value === 'number' && ([expected].includes(value) || Math.abs(value - expected) <= tolerance);
  }
  if (tag === 'Rational') return value.num === BigInt(parts[0]) && value.den === BigInt(parts[1]);
  if (value.constructor.name !== tag) return false;
  return allAgree(tag === 'Enumeration' ? firstEight(value) : Object.keys(value).map((key) => value[key]), parts);
}

/** Calls a case through the installed methods. */
export const byMethod = (prelude) => (name, receiver, args) => {
  const result = receiver[prelude[`_${name}_`]](...args.slice(0, 1));
  return args.length > 1 ? result(args[1]) : result;
};

/** Calls a case through `/pure`. */
export const byFunction = (pure) => (name, receiver, args) => pure[name](receiver, ...args);

/** The cases that disagree. */
export const disagreements = (cases, prelude, call) =>
  cases.filter(({ on, call: name, args, gives }) => {
    const [receiver, ...operands] = [on, ...args].map((each) => build(prelude, each));
    try {
      return !agrees(call(name, receiver, operands), gives);
    } catch (error) {
      return gives[0] !== 'throws' || gives[1] !== error.name;
    }
  });
