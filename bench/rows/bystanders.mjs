import { inc, last, ours, summing, xs } from './shared.mjs';

const text = xs.join(' ');

const LOOPS = {
  'array `map`, `filter` and spread': () => last([...xs.map(inc).filter((x) => x % 2)]),
  'array `for…of`'() {
    let sum = 0;
    for (const x of xs) sum += x;
    return sum;
  },
  'string `charCodeAt`'() {
    let sum = 0;
    for (let i = 0; i < text.length; i++) sum += text.charCodeAt(i);
    return sum;
  },
  'number `toString`': summing((x) => x.toString(36).length),
};

/** Code that never calls the package, with `/auto` loaded and without. */
export const BYSTANDERS = Object.entries(LOOPS).map(([name, loop]) => ({
  name,
  ours() {
    ours();
    return loop;
  },
  peers: { 'no `/auto`': () => loop },
}));
