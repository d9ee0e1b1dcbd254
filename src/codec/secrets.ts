// Takes the input out of a schema's message. Some libraries quote what they received, and that may be a secret.

/** Converts to upper case, but skips the characters that would get longer, so that every position stays the same. */
const inOneCase = (text: string): string =>
  text.replace(/[^]/gu, (character) => {
    const upper = character.toUpperCase();
    return upper.length === character.length ? upper : character;
  });

/** The ways in which a schema may have changed and quoted a string. */
function quotationsOf(text: string): Set<string> {
  const spellings = [text, text.trim(), text.trimStart(), text.trimEnd()]
    .flatMap((each) => [each, each.toUpperCase(), each.toLowerCase()])
    .flatMap((each) => [each, JSON.stringify(each).slice(1, -1)])
    .filter(Boolean);
  return new Set(spellings.map(inOneCase).flatMap((each) => ['"', "'", '`'].map((quote) => quote + each + quote)));
}

function withoutText(message: string, text: string): string {
  if (text.trim().length > message.length || !/["'`]/.test(message)) return message;
  let result = message;
  let searched = inOneCase(message);
  // If the string is longer than the message, only its trimmed form can appear there.
  for (const quotation of quotationsOf(text.length > message.length ? text.trim() : text)) {
    const hidden = `${quotation[0]}…${quotation[0]}`;
    const pieces = searched.split(quotation);
    let start = 0;
    const originals = pieces.map(({ length }) => {
      const piece = result.slice(start, start + length);
      start += length + quotation.length;
      return piece;
    });
    result = originals.join(hidden);
    searched = pieces.join(hidden);
  }
  return result;
}

const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]\d+)?/g;

/** A number with fewer digits is more likely to be a limit of the schema than a part of the input. */
const FEWEST_DIGITS = 4;

export function withoutSecret(message: string, value: unknown): string {
  if (typeof value === 'string') return withoutText(message, value);
  const digits = typeof value === 'number' || typeof value === 'bigint' ? `${value}` : '';
  if (digits.replace(/\D/g, '').length < FEWEST_DIGITS) return message;
  return message.replace(NUMBER, (found) => (found === digits ? '…' : found));
}
