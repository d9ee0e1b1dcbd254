// The classes return bare types, whose instances are defined in this folder. An entry point imports this file for
// their declarations alone. The build joins each bare type to its instances, so a bundler keeps only the types in use.
import './either.js';
import './enumeration.js';
import './maybe.js';
import './ordering.js';
import './pair.js';
import './ratio.js';
import './validation.js';
