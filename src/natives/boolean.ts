import { boundedClass, type StrongBounded } from '../classes/bounded.js';
import { enumClass, type StrongEnum } from '../classes/enum.js';
import type { Eq } from '../classes/eq.js';
import type { Ord } from '../classes/ord.js';
import type { Show } from '../classes/show.js';
import { instance } from '../core/instance.js';
import { booleanType } from '../core/native-types.js';
import { counted } from '../types/deriving.js';
import { scalarInstances } from './scalar.js';

export interface BooleanMethods extends Eq, Ord, Show, StrongBounded, StrongEnum {}

const falseThenTrue = counted(
  () => 2,
  (index) => index === 1,
  (value) => (value ? 1 : 0),
);

scalarInstances(booleanType);
instance(booleanType, boundedClass, falseThenTrue);
instance(booleanType, enumClass, falseThenTrue);
