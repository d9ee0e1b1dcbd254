// What Bounded and Enum have in common, for a type whose values can be counted.
import { fail, outOfRange } from '../../core/errors.js';
import { variantOf, type TypeInfo } from '../../core/type-info.js';
import { $BigInt, $Number } from '../../realm/intrinsics.js';

export const variantIndexOf = (value: unknown): number => variantOf(value)!.index;

/** A refusal, unless a type with so many values has one at the position. */
export const noSuchPosition = (position: bigint, count: number) =>
  position < 0n || position >= count ? outOfRange(`a position from 0 to ${count - 1}`, position) : undefined;

/** For a type whose constructors have no fields. They are read late, as a `data` module can grow. */
export function methodsByPosition({ name, variants }: TypeInfo) {
  const valueAt = (index: number) =>
    variants[index].fields.length
      ? fail(name, 'constructors with no fields', variants[index].name)
      : variants[index].make();
  return {
    minBound: () => valueAt(0),
    maxBound: () => valueAt(variants.length - 1),
    toEnum: (_: unknown, position: bigint) => noSuchPosition(position, variants.length) ?? valueAt($Number(position)),
    fromEnum: (value: unknown) => $BigInt(variantIndexOf(value)),
  };
}

export function assertCountable({ variants }: TypeInfo, cannotDerive: (reason: string) => never): void {
  if (!variants.length) cannotDerive('the type has no constructors');
  const withFields = variants.find(({ fields }) => fields.length);
  if (withFields) cannotDerive(`${withFields.name} has fields`);
}
