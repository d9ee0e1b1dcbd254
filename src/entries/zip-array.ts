import '../types/all-instances.js';

export { ap, map, ZipArray, ZipArrayTR } from '../types/zip-array.js';
