// The plain form of a `Field.stored`. It is the form of `as`, with `write` called before writing and `read` after
// reading.
import type { Description } from '../core/description.js';
import { isFunction, isObject, type TypeInfo } from '../core/type-info.js';
import { resultChecker, valueChecker } from '../fields/field-value.js';
import { Mismatch, tryVisit } from '../fields/mismatch.js';
import { isReadBack } from '../fields/read-back.js';
import { asStored } from '../json/as-stored.js';
import { cached, tryReading, type PlainForm } from './form.js';
import { assertWritable } from './opaque-forms.js';
import { addThrown, INVALID, ReadFailure, wrongValue, type Reading } from './reading.js';
import { refuse, running, tryWriting, Unwritable, type Writing } from './writing.js';

const GIVE_WRITE = 'Give its Field.stored a write';
const WRITE_THREW = { needs: 'a value that its write takes' };

/**
 * Returns the value as it would come back from a JSON string. A BigInt becomes its digits, and bound methods are
 * dropped.
 */
function throughText(value: unknown, writing: Writing): unknown {
  assertWritable(value, writing, (part) => typeof part === 'bigint' || isFunction(part));
  return JSON.parse(JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part)) ?? 'null');
}

export function convertedForm(as: PlainForm, description: Description, type: TypeInfo): PlainForm {
  const { read, write } = description.stored!;

  function checkResult(result: unknown, reading: Reading): unknown {
    reading.checkResult ??= resultChecker();
    return tryVisit(reading.checkResult, description, result, type);
  }

  function checkValue(value: unknown, writing: Writing): unknown {
    writing.checkValue ??= valueChecker();
    return tryVisit(writing.checkValue, description, value, type);
  }

  function readConverted(input: unknown, reading: Reading): unknown {
    const stored = as.read(input, reading);
    if (stored === INVALID) return stored;
    let result: unknown;
    try {
      result = checkResult(read ? read(stored) : stored, reading);
    } catch (error) {
      // The error's message is left out, because it may repeat the input.
      const name = error instanceof Error ? error.name : 'an exception';
      return addThrown(reading, `a value that its read takes without throwing ${name}`, error);
    }
    if (!(result instanceof Mismatch)) return result;
    return wrongValue(reading, result.detail.path ? `${result.needs} inside what it is read as` : result.needs);
  }

  /** If the value has no visible contents, this compares the results of `write` instead. */
  function comesBack(plain: unknown, value: unknown, stored: unknown, writing: Writing): boolean {
    const back = tryReading(form, plain, writing.reading);
    if (back instanceof ReadFailure) return false;
    const isSameWritten = () =>
      isReadBack(
        stored,
        running(() => write!(back), WRITE_THREW, writing),
      );
    return isReadBack(value, back, writing.copies) ?? (!!write && isSameWritten() === true);
  }

  function writeWith(convert: (value: unknown) => unknown, value: unknown, writing: Writing): unknown {
    const stored = running(() => convert(value), WRITE_THREW, writing);
    const plain = tryWriting(as.write, stored, writing);
    if (plain instanceof Unwritable) throw plain.advising('That is what its write gave');
    if (comesBack(plain, value, stored, writing)) return plain;
    return refuse(writing, {
      needs: 'a value that reads back equal',
      advice: 'Its read does not undo its write for this one',
    });
  }

  function writeItself(value: unknown, writing: Writing): unknown {
    const stored = running(
      () => asStored(value),
      { needs: 'a value that has no cycle, and whose toJSON works' },
      writing,
    );
    const plain = tryWriting(as.write, stored, writing);
    if (!(plain instanceof Unwritable)) {
      if (comesBack(plain, value, stored, writing)) return plain;
      return refuse(writing, { needs: 'a value that reads back equal', advice: `${GIVE_WRITE} that its read undoes` });
    }
    // What an object's `toJSON` returns may be in plain form already, such as a record where `as` is a data type.
    const text = isObject(value) ? tryWriting(throughText, stored, writing) : plain;
    if (text instanceof Unwritable) throw text.advising(GIVE_WRITE);
    if (comesBack(text, value, stored, writing)) return text;
    throw plain.advising(GIVE_WRITE);
  }

  const form = cached({
    needs: as.needs,
    patterns: as.patterns,
    literals: as.literals,
    read: readConverted,
    write(value, writing) {
      const result = running(() => checkValue(value, writing), { needs: 'a value that its tests take' }, writing);
      if (result instanceof Mismatch) {
        const { needs, got, detail } = result;
        refuse(writing, { needs, got: [got], further: detail.path });
      }
      return write ? writeWith(write, value, writing) : writeItself(value, writing);
    },
  });
  return form;
}
