// The types that a reader may build: the built-in ones, those that it is given, and those that their descriptions name.
import { eitherType } from '../constructors/either.js';
import { enumerationType } from '../constructors/enumeration.js';
import { maybeType } from '../constructors/maybe.js';
import { orderingType } from '../constructors/ordering.js';
import { pairType } from '../constructors/pair.js';
import { validationType } from '../constructors/validation.js';
import type { TypeInfo } from '../core/type-info.js';
import { ratioType } from '../numeric/ratio.js';
import { int53Type } from '../types/int53.js';
import { zipArrayType } from '../types/zip-array.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';

export const builtInTypes = (): TypeInfo[] => [
  maybeType,
  eitherType,
  validationType,
  pairType,
  orderingType,
  ratioType,
  enumerationType,
  int53Type,
  zipArrayType,
];

/**
 * Returns the TypeInfos of the users' types. It drops built-in types, which are always known, even from another copy.
 */
export const usersTypesAmong = (representatives: readonly unknown[]): TypeInfo[] => [
  ...new Set(
    representatives
      .flatMap((each) => typeRepresentedBy(each) ?? [])
      .filter(({ id, constructors }) => !constructors || typeof id !== 'string'),
  ),
];
