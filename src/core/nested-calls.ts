// State that the steps of one walk share, where the steps call each other through descriptions that cannot pass it on.

export interface SharedState<State> {
  /** It is there only while a call of `run` is under way. */
  current: State | undefined;
  /** The outermost call makes the state, and drops it when it ends. */
  run<A>(action: (state: State) => A): A;
}

export function sharedState<State>(make: () => State): SharedState<State> {
  const shared: SharedState<State> = {
    current: undefined,
    run(action) {
      if (shared.current) return action(shared.current);
      shared.current = make();
      try {
        return action(shared.current);
      } finally {
        shared.current = undefined;
      }
    },
  };
  return shared;
}

/** Each entry says what some alternatives made of an object. fields/alternatives.ts fills it. */
export interface AlternativesCache {
  entries?: Map<object, unknown[]>;
}

/** A walk that asks about each level of a recursive value runs inside this, so that it checks each level once. */
export const alternativesCache = /* @__PURE__ */ sharedState<AlternativesCache>(() => ({}));
