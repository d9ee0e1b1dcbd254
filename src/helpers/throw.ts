/** Throws, as an expression. */
export function $_THROW_$(error: unknown): never {
  throw error;
}
