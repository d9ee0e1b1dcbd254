/** The line that holds an offset: its number, from 1, and its start. A line ends in `\n`, `\r\n` or `\r`. */
export function lineAt(text: string, offset: number): { readonly line: number; readonly start: number } {
  let line = 1;
  let start = 0;
  for (let i = 0; i < offset; i++) {
    if (text[i] !== '\n' && (text[i] !== '\r' || text[i + 1] === '\n')) continue;
    line++;
    start = i + 1;
  }
  return { line, start };
}
