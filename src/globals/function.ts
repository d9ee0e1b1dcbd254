import '../kernel-chunk.js';
import type { FunctionMethods } from '../natives/function.js';

declare global {
  interface Function extends FunctionMethods {}
}
