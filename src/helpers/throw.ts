/** Throws its argument. Use it where an expression is needed, as after `??`. */
export function $_THROW_$(error: unknown): never {
  throw error;
}
