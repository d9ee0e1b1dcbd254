// Reads and writes the JSON of other programs, by a description.
import { Invalid, Valid, type Validation } from '../constructors/validation.js';
import { fail } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { readPart } from '../fields/read-description.js';
import type { FieldDescription, OutputOf } from '../type-level/field-types.js';
import { attempt } from '../types/conversions.js';
import { aName, assertNoNames } from '../user-instances/name-checks.js';
import { formsOfCodecs, plainFormOf } from './plain-form.js';
import { invalid, INVALID, LIMIT, pathIn, ProgramFault, startWalk, type Issue, type PlainForm } from './walk.js';

/** The reader and the writer of one description's plain form. It is a Standard Schema too. */
export interface Codec<A> {
  /** `Valid` of the value, or `Invalid` of every issue with its path. It throws on no input. */
  fromPlain(input: unknown): Validation<Issue[], A>;
  /** The same for a JSON text. Bad JSON is an issue with an empty path. */
  fromText(text: string): Validation<Issue[], A>;
  /** What `JSON.stringify` can write as it is. A TypeError, with the path, for a value that has no plain form. */
  toPlain(value: A): unknown;
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      input: unknown,
    ) => { readonly value: A; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: unknown; readonly output: A } | undefined;
  };
}

type Reader = Pick<PlainForm, 'read'>;

const fromJsonText = (form: Reader): Reader => ({
  read: (text, walk) =>
    attempt(() => JSON.parse((text as string).replace(/^\ufeff/, '')) as unknown).either(
      // The parser's own message quotes the text.
      () => invalid(walk, 'a JSON text', text),
      (input) => form.read(input, walk),
    ),
});

function readWith(form: Reader, input: unknown): Validation<Issue[], unknown> {
  const walk = startWalk();
  try {
    const value = form.read(input, walk);
    if (value !== INVALID) return Valid(value);
  } catch (error) {
    if (error instanceof ProgramFault) throw error.error;
    // A getter of the input threw, or a Proxy did.
    if (error !== LIMIT)
      walk.issues.push({ path: pathIn(walk), message: 'needs plain data, got a value that throws when it is read' });
  }
  return Invalid(walk.issues);
}

function tagIn(options: unknown): string {
  if (!isRecord(options)) return fail('codec', 'an object of options', options);
  assertNoNames('codec has unknown options', Object.keys(options), (key) => key !== 'tag');
  return aName(options.tag ?? 'type', 'codec', 'its tag');
}

/** The codec of any description. `tag` is the key of a constructor's name, and is "type" unless it is given. */
export function codec<const D extends FieldDescription>(
  description: D,
  options?: { readonly tag?: string },
): Codec<OutputOf<D>>;
export function codec(source: unknown, options: unknown = {}): Codec<unknown> {
  const description = readPart(source, 'codec');
  const tag = tagIn(options);
  // This finds each fault at once that does not lie past a `Field.later`. The first use finds the rest.
  plainFormOf(description, tag, false);
  let made: PlainForm | undefined;
  const form = () => (made ??= plainFormOf(description, tag, true));
  const fromPlain = (input: unknown) => readWith(form(), input);
  const fromText = (text: unknown) => readWith(fromJsonText(form()), text);

  function validate(input: unknown) {
    const result = fromPlain(input);
    return result.isValid() ? { value: result.value } : { issues: result.errors };
  }

  const toPlain = (value: unknown) => form().write(value, startWalk()) ?? null;
  const standard = { version: 1, vendor: 'es-typeclasses', validate } as const;
  const result = { fromPlain, fromText, toPlain, '~standard': standard };
  formsOfCodecs.set(result, form);
  return result;
}
