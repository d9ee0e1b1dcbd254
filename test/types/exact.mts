type IsAny<T> = 0 extends 1 & T ? true : false;

type Same<A, B> = true extends IsAny<A> ? false : [A, B] extends [B, A] ? true : false;

/** `is<T>()(value)` compiles only if the value's type and `T` are assignable to each other, and it is not `any`. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

/** A value of the type, which the compiler cannot narrow. */
export declare function some<T>(): T;

// @ts-expect-error the check can fail: wider
is<number>()(some<number | string>());
// @ts-expect-error narrower
is<number | string>()(some<number>());
// @ts-expect-error never
is<number>()(some<never>());
// @ts-expect-error any
is<number>()(JSON.parse(''));
