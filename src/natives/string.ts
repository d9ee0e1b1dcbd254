import type { Eq } from '../classes/eq.js';
import { monoidClass, type StrongMonoid } from '../classes/monoid.js';
import type { Ord } from '../classes/ord.js';
import { semigroupClass, type Semigroup } from '../classes/semigroup.js';
import type { Show } from '../classes/show.js';
import { instance } from '../core/instance.js';
import { stringType } from '../core/native-types.js';
import { scalarInstances } from './scalar.js';

export interface StringMethods extends Eq, Ord, Show, Semigroup, StrongMonoid {}

scalarInstances(stringType);
instance<string>(stringType, semigroupClass, { append: (a, b: string) => a + b });
instance<string>(stringType, monoidClass, { empty: () => '' });
