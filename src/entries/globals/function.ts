import type { FunctionMethods } from '../../natives/parts.generated.js';

declare global {
  interface Function extends FunctionMethods {}
}
