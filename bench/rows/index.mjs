import { ARITHMETIC } from './arithmetic.mjs';
import { ARRAYS } from './arrays.mjs';
import { BY_HAND } from './by-hand.mjs';
import { CODEC } from './codec.mjs';
import { COMPARING } from './comparing.mjs';
import { EFFECTS } from './effects.mjs';
import { LISTS } from './lists.mjs';
import { PARSING } from './parsing.mjs';
import { PURE } from './pure.mjs';
import { USER_TYPES } from './user-types.mjs';

export { AGAINST_ZOD, ALTERNATIVES, LAST_AGAINST_FIRST } from './alternatives.mjs';
export { BYSTANDERS } from './bystanders.mjs';
export { SURVEY } from './survey.mjs';

export const ROWS = [
  ...ARRAYS,
  ...BY_HAND,
  ...PURE,
  ...LISTS,
  ...EFFECTS,
  ...USER_TYPES,
  ...COMPARING,
  ...ARITHMETIC,
  ...PARSING,
  ...CODEC,
];
