// Reads and writes the JSON of other programs, by a description.
import { Invalid, Valid, type Validation } from '../constructors/validation.js';
import type { Accept, Coded } from '../core/description.js';
import { asNewWalk } from '../core/nested-calls.js';
import { checkCodecField } from '../fields/codec-field.js';
import { CODEC, laidOver, ofSchema, readPart } from '../fields/read-description.js';
import { acceptPart } from '../fields/structures.js';
import { defineValue } from '../realm/properties.js';
import type { FieldDescription, OutputOf } from '../type-level/field-types.js';
import { writeMissing, type PlainForm } from './form.js';
import { digitsFinder, messageForBadJson } from './json-text.js';
import { readOptions, type CodecOptions } from './options.js';
import { formOfCodec } from './plain-form.js';
import { ENDED, INVALID, issueCausedBy, startReading, wrongType, type Issue } from './reading.js';
import { ProgramFault } from './walk.js';
import { errorOf, startWriting, Unwritable } from './writing.js';

/** Reads and writes the JSON of one description. It is also a Standard Schema. */
export interface Codec<A> {
  /**
   * Checks parsed JSON. Returns `Valid` of the value, or `Invalid` of every issue with its path. Bad input never makes
   * it throw.
   */
  fromPlain(input: unknown): Validation<Issue[], A>;
  /**
   * Parses a JSON string, and then does what `fromPlain` does. A syntax error is an issue that gives the line and the
   * column.
   */
  fromText(text: string): Validation<Issue[], A>;
  /**
   * Returns plain data for `JSON.stringify`. Throws a TypeError, with the path, for a value that would not read back
   * equal.
   */
  toPlain(value: A): unknown;
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      input: unknown,
    ) => { readonly value: A; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    // oxlint-disable-next-line typescript/no-explicit-any -- form libraries need an input that their own types fit
    readonly types?: { readonly input: any; readonly output: A } | undefined;
  };
}

type Result = Validation<Issue[], unknown>;

type Reader = Pick<PlainForm, 'read'>;

function readPlain(form: Reader, input: unknown, reading = startReading()): Result {
  try {
    const value = asNewWalk(() => form.read(input, reading));
    if (value !== INVALID) return Valid(value);
  } catch (error) {
    if (error instanceof ProgramFault) throw error.error;
    // A getter or a Proxy in the input threw.
    if (error !== ENDED)
      reading.issues.push(issueCausedBy(error, reading, 'needs plain data, got a value that throws when it is read'));
  }
  return Invalid(reading.issues);
}

function readText(form: PlainForm, given: string): Result {
  const text = given.replace(/^\ufeff/, '');
  let input: unknown;
  try {
    input = JSON.parse(text);
  } catch {
    return Invalid([{ path: [], message: messageForBadJson(text) }]);
  }
  return readPlain(form, input, startReading(digitsFinder(text)));
}

/** Reports an argument of `fromText` that is not a string. */
const NO_TEXT: Reader = { read: (input, reading) => wrongType(reading, 'a JSON text', input) };

function writePlain(form: PlainForm, value: unknown): unknown {
  try {
    const writing = startWriting();
    const plain = form.write(value, writing);
    return plain === undefined ? writeMissing(form, value, writing) : plain;
  } catch (error) {
    if (error instanceof Unwritable) throw errorOf(error);
    throw error instanceof ProgramFault ? error.error : error;
  }
}

/**
 * Makes a codec, which reads and writes the JSON of other programs. It takes a type or any other description.
 * @example
 * ```ts
 * import { codec } from 'es-typeclasses/prelude';
 *
 * codec({ id: BigInt }).fromText('{ "id": "7" }'); // => Valid({"id": 7n})
 * ```
 */
export function codec<const D extends FieldDescription>(description: D, options?: CodecOptions): Codec<OutputOf<D>>;
export function codec(source: unknown, options: unknown = {}): Codec<unknown> {
  const description = readPart(source, 'codec');
  let made: PlainForm | undefined;
  function form(): PlainForm {
    made ??= formOfCodec(coded, true);
    return made;
  }

  function validate(input: unknown) {
    const result = readPlain(form(), input);
    return result.isValid() ? { value: result.value } : { issues: result.errors };
  }

  const result = {
    fromPlain: (input: unknown) => readPlain(form(), input),
    fromText: (text: unknown) => (typeof text === 'string' ? readText(form(), text) : readPlain(NO_TEXT, text)),
    toPlain: (value: unknown) => asNewWalk(() => writePlain(form(), value)),
    '~standard': { version: 1, vendor: 'es-typeclasses', validate } as const,
  };
  const coded: Coded = { description, options: readOptions(options), plain: ofSchema(result) };
  // This throws now for a description that has no plain form. Behind a `Field.later`, that is found at the first use.
  formOfCodec(coded, false);
  const accept: Accept = (value, reject, type) => checkCodecField(acceptPart, coded, value, reject, type);
  defineValue(result, CODEC, laidOver(description, { codec: coded, accept }));
  return result;
}
