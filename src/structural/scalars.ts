export type Scalar = string | number | bigint | boolean;

/** Orders two primitives of one type. NaN equals NaN and sorts last, which keeps Eq and Ord lawful. */
export const comparePrimitives = <T extends Scalar>(a: T, b: T): number =>
  a < b ? -1 : a > b ? 1 : a === b ? 0 : +(a !== a) - +(b !== b);
