// A method such as `safeDiv` returns a bare type from constructors/, which cannot import its instances, as those import
// the classes. So each entry point that can make such a value imports this file, and with it their methods and types.
import './either-instances.js';
import './enumeration-instances.js';
import './maybe-instances.js';
import './ordering-instances.js';
import './pair-instances.js';
import './ratio-instances.js';
import './validation-instances.js';
