export { ap, map, ZipArray, ZipArrayTR } from '../kernel-chunk.js';
