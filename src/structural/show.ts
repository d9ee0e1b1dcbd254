// JavaScript source for natives, derived instances, and elements that have no instance. It keeps its own stack.
import { fail, summarize, throwIfRefused } from '../core/errors.js';
import { isObject, variantOf } from '../core/type-info.js';
import { push } from '../realm/arrays.js';
import { $Map, $RangeError, joinTexts, mapGet, mapSet, sliceText } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { lacksInstance } from './lacking.js';
import { PHRASE, phraseOf, showKey, showPrimitive, type Phrase } from './phrases.js';

/** A value with shared parts can have a text that is too long for any heap. */
const LONGEST = 1e8;
/** An endless lazy stream would fill the heap before its text grew too long, so its depth is limited too. */
const DEEPEST_LAZY = 5e5;
/** How many characters are kept of a text that is cut short. */
const SHORTENED = 1000;
/** Adding small pieces one by one takes many times the memory of the text, so they are joined in batches. */
const BATCH = 4096;

interface Frame {
  readonly value: unknown;
  readonly phrase: Phrase;
  readonly parent: Frame | undefined;
  index: number;
}

/** Writes a label for a part whose Show is missing or throws. */
function lenientPhraseOf(value: unknown): string | Phrase {
  try {
    return phraseOf(value, true) ?? `[${summarize(value)}]`;
  } catch {
    return `[${variantOf(value)?.name ?? typeof value}]`;
  }
}

const strictPhraseOf = (value: unknown): string | Phrase =>
  phraseOf(value, false) ?? throwIfRefused<never>('show', lacksInstance('Show', value));

/** Writes the text of a value. If a limit is passed, it calls `tooLong` with the start of the text. */
function write(value: unknown, phraseFor: typeof strictPhraseOf, tooLong: (start: string) => string): string {
  const enclosing = new $Map<unknown, boolean>();
  let frame: Frame | undefined;
  let depth = 0;
  let length = 0;
  let pieces: string[] = [];
  let first = '';
  let rest = '';
  const flush = () => {
    if (first) rest += joinTexts(pieces, '');
    else first = joinTexts(pieces, '');
    pieces = [];
  };
  const add = (piece: string) => {
    length += piece.length;
    push(pieces, piece);
    if (pieces.length > BATCH) flush();
  };
  for (;;) {
    const phrase = isObject(value) && mapGet(enclosing, value) ? '[Circular]' : phraseFor(value);
    add(typeof phrase === 'string' ? phrase : phrase.open);
    if (typeof phrase !== 'string') {
      mapSet(enclosing, value, true);
      frame = { value, phrase, parent: frame, index: 0 };
      depth++;
    }
    while (frame && frame.index >= frame.phrase.parts.length) {
      add(frame.phrase.close);
      mapSet(enclosing, frame.value, false);
      frame = frame.parent;
      depth--;
    }
    const isTooLong = length > LONGEST || (depth > DEEPEST_LAZY && variantOf(value)?.lazy);
    if (isTooLong || !frame) {
      flush();
      return isTooLong ? tooLong(first) : first + rest;
    }
    const { parts, between, keys } = frame.phrase;
    if (frame.index) add(between);
    if (keys) add(showKey(keys[frame.index]));
    value = parts[frame.index++];
  }
}

/** The implementation of a derived Show. `phrase` tells the walk how to look inside the values that have it. */
export function derivedShow(phrase: true | ((value: object) => Phrase)): (value: unknown) => string {
  function show(value: unknown): string {
    const tooLong = () => fail('show', 'a value whose text ends within 100 million characters', value, $RangeError);
    const text = isObject(value) ? write(value, strictPhraseOf, tooLong) : showPrimitive(value);
    return text.length > LONGEST ? tooLong() : text;
  }
  defineValue(show, PHRASE, phrase);
  return show;
}

export const deepShow = /* @__PURE__ */ derivedShow(true);

/** The result of `String(value)`. It never throws. */
export function lenientShow(value: unknown): string {
  try {
    return write(value, lenientPhraseOf, (start) => `${sliceText(start, 0, SHORTENED)}…`);
  } catch {
    // A getter or a Proxy among an array's elements threw.
    return `[${summarize(value)}]`;
  }
}
