import { refuseEndless } from '../classes/collections/indexed.access.js';
import type { Enumeration } from '../constructors/enumeration.js';
import { anything } from '../core/checks.js';
import { getProperty } from '../core/type-info.js';
import { $Array } from '../realm/intrinsics.js';
import { elementsOf, isEndless, isEnumeration } from './elements.js';
import { listMethod } from './list-method.js';

function zipped(first: unknown, second: unknown): unknown {
  if (isEndless(first) && isEndless(second)) return refuseEndless(second);
  // An Enumeration is cut to the other side's length before any of its elements is made.
  const mine = isEnumeration(first) ? first : elementsOf(first, 'zip');
  const theirs = isEnumeration(second) ? second : elementsOf(second, 'zip');
  const xs = cutTo(theirs, mine);
  const ys = cutTo(xs, theirs);
  const pairs = new $Array<unknown>(xs.length < ys.length ? xs.length : ys.length);
  for (let i = 0; i < pairs.length; i++) pairs[i] = [xs[i], ys[i]];
  return pairs;
}

type Side = Enumeration<unknown> | readonly unknown[];

function cutTo(other: Side, side: Side): readonly unknown[] {
  if (!isEnumeration(side)) return side;
  const length = isEnumeration(other) ? getProperty(other.end, 'value') : other.length;
  return elementsOf(length === undefined ? side : side.take(length as bigint), 'zip');
}

export const zip = /* @__PURE__ */ listMethod(
  'zip',
  {
    takes: [anything],
    takesList: true,
    instead: 'To combine the pairs, map over them. For a third list, zip again',
    streams: true,
  },
  zipped,
);
