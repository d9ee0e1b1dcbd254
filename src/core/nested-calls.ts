// State that the steps of one walk share, where the steps call each other through descriptions that cannot pass it on.
import { forEach, mapArray, pop, push } from '../realm/arrays.js';

export interface SharedState<State> {
  /** It is there only while a call of `run` is under way. */
  current: State | undefined;
  /** The outermost call makes the state, and drops it when it ends. */
  run<A>(action: (state: State) => A): A;
}

/** The states that are there now. */
let live: SharedState<unknown>[] = [];

export function sharedState<State>(make: () => State): SharedState<State> {
  const shared: SharedState<State> = {
    current: undefined,
    run(action) {
      if (shared.current) return action(shared.current);
      shared.current = make();
      push(live, shared);
      try {
        return action(shared.current);
      } finally {
        shared.current = undefined;
        pop(live);
      }
    },
  };
  return shared;
}

export const isWalking = (): boolean => live.length > 0;

/**
 * Runs a walk that shares nothing with one that is under way. A walk runs the user's code: a test, a `read`, a schema or
 * a getter. So each way into a walk that such code can call starts here.
 */
export function asNewWalk<A>(walk: () => A): A {
  if (!isWalking()) return walk();
  const outer = live;
  const saved = mapArray(outer, (shared) => shared.current);
  live = [];
  forEach(outer, (shared) => {
    shared.current = undefined;
  });
  try {
    return walk();
  } finally {
    live = outer;
    forEach(outer, (shared, i) => {
      shared.current = saved[i];
    });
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
