// State that the steps of one walk share, where the steps call each other through descriptions that cannot pass it on.

export interface SharedState<State> {
  /** It is there only while a call of `run` is under way. */
  current: State | undefined;
  /** The outermost call makes the state, and drops it when it ends. */
  run<A>(action: (state: State) => A): A;
}

interface Live {
  readonly shared: SharedState<unknown>;
  readonly outer: Live | undefined;
}

/** The states that are there now, from the latest. */
let live: Live | undefined;

export function sharedState<State>(make: () => State): SharedState<State> {
  const shared: SharedState<State> = {
    current: undefined,
    run(action) {
      if (shared.current) return action(shared.current);
      const outer = live;
      shared.current = make();
      live = { shared, outer };
      try {
        return action(shared.current);
      } finally {
        shared.current = undefined;
        live = outer;
      }
    },
  };
  return shared;
}

export const isWalking = (): boolean => live !== undefined;

/**
 * Runs a walk that shares nothing with one that is under way. A walk runs the user's code: a test, a `read`, a schema or
 * a getter. So each way into a walk that such code can call starts here.
 */
export function asNewWalk<A>(walk: () => A): A {
  if (!live) return walk();
  const latest = live;
  const { current } = latest.shared;
  latest.shared.current = undefined;
  live = latest.outer;
  try {
    return asNewWalk(walk);
  } finally {
    latest.shared.current = current;
    live = latest;
  }
}

/** What the checks of alternatives in one walk share. Only fields/alternatives.ts reads it. */
export interface AlternativesState {
  /** Each entry says what some alternatives made of an object. */
  entries?: Map<object, unknown[]>;
  /** The check of an object that is under way. */
  innermost?: unknown;
  /** How many enclosing checks are trying one alternative among several. */
  tries: number;
}

/** A walk that asks about each level of a recursive value runs inside this, so that it checks each level once. */
export const alternativesState = /* @__PURE__ */ sharedState<AlternativesState>(() => ({ tries: 0 }));
