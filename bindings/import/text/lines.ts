/** LF, CRLF or CR. \r\r\n is what a second conversion to Windows makes. */
export const LINE_END = /\r{0,2}\n|\r/g;

export function countLineEnds(text: string): number {
  if (text.includes('\r')) return text.match(LINE_END)?.length ?? 0;
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Where the line that holds `from` ends, and with what. The last one may end with nothing. */
export function findLineEnd(text: string, from: number): { index: number; end: string } {
  LINE_END.lastIndex = from;
  const found = LINE_END.exec(text);
  return found ? { index: found.index, end: found[0] } : { index: text.length, end: '' };
}

/** Passes text on in pieces that never end inside a line end. */
export async function* keepLineEndsWhole(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let held = '';
  for await (const piece of pieces) {
    const text = held + piece;
    held = /\r{0,2}$/.exec(text.slice(-2))?.[0] ?? '';
    yield text.slice(0, text.length - held.length);
  }
  if (held) yield held;
}
