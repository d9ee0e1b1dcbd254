// Scans a JSON string by its grammar. `JSON.parse` does the real parsing, and this is used only when that fails or
// rounds a number. Its own errors will not do, because they differ between engines and quote the input.

/** Where a string stops being JSON, and what was expected there. */
export interface SyntaxFault {
  readonly offset: number;
  readonly expected: string;
}

const SPACE = /[ \t\n\r]*/y;
// oxlint-disable-next-line no-control-regex -- JSON forbids these in a string
const PLAIN_CHARACTERS = /[^"\\\u0000-\u001f]*/y;
const DIGITS = /\d+/y;
const HEX_DIGIT = /[\da-f]/iy;

const WORDS = ['true', 'false', 'null'];

class Scanner {
  offset = 0;

  constructor(readonly text: string) {}

  /** Steps over the pattern, or one of the characters, if that comes next. */
  takes(wanted: RegExp | string): boolean {
    if (typeof wanted === 'string') {
      const isNext = this.offset < this.text.length && wanted.includes(this.text[this.offset]);
      if (isNext) this.offset++;
      return isNext;
    }
    wanted.lastIndex = this.offset;
    const isNext = wanted.test(this.text);
    if (isNext) this.offset = wanted.lastIndex;
    return isNext;
  }

  need(wanted: RegExp | string, expected: string): void {
    if (!this.takes(wanted)) throw { offset: this.offset, expected } satisfies SyntaxFault;
  }

  /** Scans a string whose opening quote has been taken. */
  restOfString(): void {
    this.takes(PLAIN_CHARACTERS);
    while (this.takes('\\')) {
      if (this.takes('u')) for (let i = 0; i < 4; i++) this.need(HEX_DIGIT, 'a hexadecimal digit');
      else this.need('"\\/bfnrt', 'one of " \\ / b f n r t u after a backslash');
      this.takes(PLAIN_CHARACTERS);
    }
    this.need(
      '"',
      this.offset < this.text.length ? 'a closing quote, or an escape for a control character' : 'a closing quote',
    );
  }

  /** Scans a number. Returns whether it is whole, with no fraction and no exponent. */
  number(): boolean {
    const hasSign = this.takes('-');
    if (!this.takes('0')) this.need(DIGITS, hasSign ? 'a digit' : 'a value');
    const end = this.offset;
    if (this.takes('.')) this.need(DIGITS, 'a digit');
    if (this.takes('eE')) {
      this.takes('+-');
      this.need(DIGITS, 'a digit');
    }
    return this.offset === end;
  }

  /** Scans a value that is not an array or an object. */
  scalar(onWholeNumber?: OnWholeNumber): void {
    const start = this.offset;
    const word = WORDS.find((each) => each[0] === this.text[start]);
    if (word) for (const letter of word) this.need(letter, word);
    else if (this.takes('"')) this.restOfString();
    else if (this.number()) onWholeNumber?.(start, this.offset);
  }

  key(expected: string): void {
    this.takes(SPACE);
    this.need('"', expected);
    this.restOfString();
    this.takes(SPACE);
    this.need(':', '":"');
  }
}

type OnWholeNumber = (start: number, end: number) => void;

/** Scans the whole string. It keeps a stack of the closing brackets that are due, and does not recurse. */
function scanAll(scanner: Scanner, onWholeNumber?: OnWholeNumber): void {
  const closers: string[] = [];
  for (;;) {
    scanner.takes(SPACE);
    const closer = scanner.takes('[') ? ']' : scanner.takes('{') ? '}' : undefined;
    if (closer) scanner.takes(SPACE);
    else scanner.scalar(onWholeNumber);
    if (closer && !scanner.takes(closer)) {
      closers.push(closer);
      if (closer === '}') scanner.key('a key in double quotes or "}"');
      continue;
    }
    // A value has ended. Close the containers that end with it, until a comma starts another value.
    for (;;) {
      scanner.takes(SPACE);
      const next = closers[closers.length - 1];
      if (!next) return scanner.need(/$/y, 'the end of the text');
      if (scanner.takes(',')) break;
      scanner.need(next, `"," or "${next}"`);
      closers.pop();
    }
    if (closers[closers.length - 1] === '}') scanner.key('a key in double quotes');
  }
}

export function syntaxFaultIn(text: string): SyntaxFault | undefined {
  try {
    scanAll(new Scanner(text));
    return undefined;
  } catch (fault) {
    return fault as SyntaxFault;
  }
}

/** Puts quotes around each whole number in a valid JSON string. */
export function withQuotedWholeNumbers(text: string): string {
  const pieces: string[] = [];
  let copied = 0;
  scanAll(new Scanner(text), (start, end) => {
    pieces.push(text.slice(copied, start), '"', text.slice(start, end), '"');
    copied = end;
  });
  return pieces.join('') + text.slice(copied);
}
