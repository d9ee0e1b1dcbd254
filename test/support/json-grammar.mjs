/** The grammar of JSON. It takes the exports of /parser, so that the benchmarks can load those as they choose. */
export function jsonParser({ between, choice, label, lazy, regex, sepBy, seq, string, token }) {
  const mark = (text) => token(string(text));
  const constant = (value) => mark(String(value)).map(() => value);
  const listOf = (open, item, close) => between(mark(open), sepBy(item, mark(',')), mark(close));
  // oxlint-disable-next-line no-control-regex -- JSON forbids these in a string
  const quoted = /"[^"\\\u0000-\u001f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\u0000-\u001f]*)*"/;
  const text = token(label(regex(quoted), 'a string')).map(unquote);
  const number = token(label(regex(/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/), 'a number')).map(Number);
  const value = lazy(() => {
    const entry = seq(text, mark(':'), value).map(([key, , part]) => [key, part]);
    const object = listOf('{', entry, '}').map(Object.fromEntries);
    return choice(text, number, object, listOf('[', value, ']'), constant(true), constant(false), constant(null));
  });
  return value;
}

const ESCAPES = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

export function unquote(literal) {
  const body = literal.slice(1, -1);
  if (!body.includes('\\')) return body;
  return body.replace(/\\(?:u(....)|(.))/g, (_, hex, letter) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter),
  );
}
