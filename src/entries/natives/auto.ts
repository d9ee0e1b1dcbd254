import shim from './shim.js';

shim();
