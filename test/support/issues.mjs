import { codec } from 'es-typeclasses/prelude';

/** Each issue as its path and its message, or `undefined` for a valid input. */
export const issuesOf = (description, input, options) =>
  codec(description, options)
    .fromPlain(input)
    .errors?.map(({ path, message }) => `${path.join('.')}: ${message}`);
