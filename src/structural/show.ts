// JavaScript source for natives, derived instances, and elements that have no instance. It keeps its own stack.
import { fail } from '../core/errors.js';
import { _show_ } from '../core/keys.js';
import { callCurried } from '../core/method.js';
import { dateTime, isRecord, unbox } from '../core/native-types.js';
import { read, variantOf } from '../core/records.js';
import { $Map, $String, mapGet, mapSet, ownKeys, quote, symbolKeyFor } from '../realm/intrinsics.js';
import { partsOf } from './parts.js';
import { isObject } from './primitives.js';
import { ELEMENTS } from './walk.js';

/** How to write a container: its parts, and the text around them. */
interface Layout {
  readonly keys: readonly PropertyKey[];
  readonly open: string;
  readonly between: string;
  readonly close: string;
}

interface Frame {
  readonly value: object;
  readonly layout: Layout;
  readonly parent: Frame | undefined;
  index: number;
}

function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'symbol') return value === 0 && 1 / value < 0 ? '-0' : `${value}`;
  const description = quote(value.description) ?? '';
  return symbolKeyFor(value) === undefined ? `Symbol(${description})` : `Symbol.for(${description})`;
}

/** Written plainly, `__proto__` would set the prototype. */
const showKey = (key: PropertyKey): string =>
  typeof key === 'symbol' || key === '__proto__' ? `[${showPrimitive(key)}]: ` : `${quote(key)}: `;

/** A value's whole text, or its layout if it has parts to be shown. */
function layoutOf(value: unknown): string | Layout {
  const primitive = unbox(value);
  if (!isObject(primitive)) return showPrimitive(primitive);
  const keys = partsOf(value, _show_, deepShow);
  if (keys === ELEMENTS) return { keys, open: '[', between: ', ', close: ']' };
  if (keys) {
    const { name, curried } = variantOf(value)!;
    return keys.length ? { keys, open: `${name}(`, between: curried ? ')(' : ', ', close: ')' } : name;
  }
  // `@@show` is the convention of Sanctuary, which Fantasy Land types tend to follow.
  const method = read(value, _show_) ?? read(value, '@@show');
  if (method) return $String(callCurried(method, 0, [value]));
  const time = dateTime(value);
  if (time !== undefined) return `new Date(${time})`;
  if (isRecord(value)) return { keys: ownKeys(value), open: '{', between: ', ', close: '}' };
  return fail('show', 'an instance of Show', value);
}

export function deepShow(value: unknown): string {
  const enclosing = new $Map<unknown, boolean>();
  let frame: Frame | undefined;
  let text = '';
  for (;;) {
    const layout = mapGet(enclosing, value) ? '[Circular]' : layoutOf(value);
    if (typeof layout === 'string') {
      text += layout;
    } else {
      text += layout.open;
      mapSet(enclosing, value, true);
      frame = { value: value as object, layout, parent: frame, index: 0 };
    }
    for (; frame && frame.index >= partCount(frame); frame = frame.parent) {
      text += frame.layout.close;
      mapSet(enclosing, frame.value, false);
    }
    if (!frame) return text;
    const { keys, open, between } = frame.layout;
    const key = keys === ELEMENTS ? frame.index : keys[frame.index];
    if (frame.index++) text += between;
    if (open === '{') text += showKey(key);
    value = read(frame.value, key);
  }
}

const partCount = ({ value, layout: { keys } }: Frame): number =>
  keys === ELEMENTS ? (value as unknown[]).length : keys.length;
