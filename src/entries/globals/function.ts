import type { FunctionMethods } from '../../natives/methods.generated.js';

declare global {
  interface Function extends FunctionMethods {}
}
