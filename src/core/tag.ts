/** `tag :: a ~> string` The name of a data value's constructor. A `switch` on it narrows the value's type. */
export const _tag_: typeof Symbol.toStringTag = Symbol.toStringTag;
