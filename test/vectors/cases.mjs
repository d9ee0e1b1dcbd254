import { readFileSync } from 'node:fs';

/** Set VECTORS to the path of other output from Vectors.hs to check that instead. */
export const cases = readFileSync(process.env.VECTORS ?? new URL('haskell.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
