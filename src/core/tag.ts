/** `tag :: a ~> string` The name of a data value's constructor. A `switch` on it narrows. It installs nothing. */
export const _tag_: typeof Symbol.toStringTag = Symbol.toStringTag;
