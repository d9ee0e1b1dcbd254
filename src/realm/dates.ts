import { $Date, getPrototypeOf, getTime } from './intrinsics.js';

/** A subclass with a `getTime` of its own is read through that. It may keep its time elsewhere, or track who reads it. */
export function timeOf(value: unknown): number {
  const date = value as Date;
  const { prototype } = $Date;
  const isOverridden = getPrototypeOf(date) !== prototype && date.getTime && date.getTime !== prototype.getTime;
  return isOverridden ? date.getTime() : getTime(date);
}
