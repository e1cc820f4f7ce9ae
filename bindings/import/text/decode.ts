// Turns bytes into text. What is no text in the file's encoding first becomes NUL, so that one check refuses both,
// with the line's number.
import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { invalidArgument } from '../../error.js';
import { guessCodePage, listRivals, showOddWords } from './code-page.js';
import { excerpt, fileFault } from '../faults.js';
import { unpackGzip } from './gzip.js';
import { countLineEnds, keepLineEndsWhole } from './lines.js';
import { peek, prepend, type ByteSource } from './source.js';

const SAMPLE_BYTES = 1 << 17;

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const OTHER_FORMATS: [hex: string, advice: string][] = [
  ['504b0304', 'a ZIP archive or a spreadsheet (.xlsx, .ods). Unpack it, or save the sheet as CSV'],
  ['d0cf11e0a1b11ae1', 'an Excel workbook (.xls). Save the sheet as CSV'],
  ['fd377a585a00', 'compressed with xz. Unpack it first'],
  ['28b52ffd', 'compressed with zstd. Unpack it first'],
  ['425a683931415926', 'compressed with bzip2. Unpack it first'],
  ['5041523115', 'in the Parquet format. Only CSV can be imported'],
  ['255044462d', 'a PDF document. Only CSV can be imported'],
];

const DECODED_WRONGLY =
  'The stream gives text with the replacement character \ufffd, as if it was decoded wrongly. Pass its bytes instead.';

function findByStart(sample: Buffer, table: [string, string][]): string | undefined {
  const start = sample.toString('hex', 0, 8);
  return table.find(([hex]) => start.startsWith(hex))?.[1];
}

/** Delimiters, digits and line ends have a zero as their other byte. */
function guessUtf16(sample: Buffer): string | undefined {
  const start = sample.subarray(0, 4096);
  const [even = 0, odd = 0] = [0, 1].map((side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(even, odd) < Math.max(2, start.length / 20)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** UTF-8 with a few broken bytes is still UTF-8: a code page would garble all the rest. */
function isMostlyUtf8(sample: Buffer): boolean {
  const text = new TextDecoder().decode(sample, { stream: true });
  const broken = text.split('\ufffd').length - sample.toString('latin1').split('\xef\xbf\xbd').length;
  return broken * 2 <= (text.match(/\P{ASCII}/gu)?.length ?? 0);
}

/** Gives a function that decodes each chunk, and the end when called with none. */
function createDecoder(encoding: string): (chunk?: Buffer) => string {
  const decoder = iconv.getDecoder(encoding);
  // A Unicode file may hold the replacement character itself, so only a strict decoder can tell damage.
  const unicode = /^utf-?(8|16[lb]e)$/.exec(encoding)?.[1];
  const strict = unicode === undefined ? undefined : new TextDecoder(`utf-${unicode}`, { fatal: true });
  return (chunk) => {
    const text = (chunk ? decoder.write(chunk) : decoder.end()) ?? '';
    if (!strict) return text.replaceAll('\ufffd', '\0');
    try {
      strict.decode(chunk, { stream: chunk !== undefined });
      return text;
    } catch {
      return `${text.replace(/[\ufffd\p{Surrogate}]/gu, '\0')}\0`;
    }
  };
}

/** Passes text on, up to the first character that PostgreSQL cannot store or that the encoding does not have. */
async function* refuseDamage(pieces: AsyncIterable<string>, file: { encoding: string }): AsyncGenerator<string> {
  let line = 1;
  for await (const piece of pieces) {
    const damage = piece.indexOf('\0');
    if (damage >= 0) {
      line += countLineEnds(piece.slice(0, damage));
      const before = piece.slice(Math.max(piece.lastIndexOf('\n', damage) + 1, damage - 40), damage);
      const place = `At line ${line}, after ${excerpt(before)},`;
      const message = `${place} the file has a NUL or bytes that are not ${file.encoding}.`;
      throw fileFault('invalid_encoding', `${message} Mend the line, or name the encoding (--encoding).`, line);
    }
    line += countLineEnds(piece);
    yield piece;
  }
}

export class TextSource {
  /** Final only at the end: a file is taken as UTF-8 until a byte beyond ASCII tells. */
  encoding = 'utf-8';
  readonly notes: string[] = [];

  constructor(
    private readonly source: ByteSource,
    private readonly givenEncoding?: string,
  ) {
    if (givenEncoding !== undefined && !iconv.encodingExists(givenEncoding)) {
      const name = excerpt(givenEncoding);
      throw invalidArgument(`Unknown encoding ${name}. Use a name such as utf-8, utf-16le or windows-1252.`);
    }
  }

  read(bytes: AsyncGenerator<Buffer>): AsyncGenerator<string> {
    return refuseDamage(keepLineEndsWhole(this.decode(unpackGzip(bytes))), this);
  }

  private async *decode(bytes: AsyncGenerator<Buffer>): AsyncGenerator<string> {
    const { head, all } = await peek(bytes, 4096);
    const start = Buffer.concat(head);
    const advice = findByStart(start, OTHER_FORMATS);
    if (advice) throw fileFault('not_csv', `The file is ${advice}.`);

    if (this.source.isText) {
      yield* this.passText(all);
      return;
    }

    let rest = all;
    let encoding = this.givenEncoding?.toLowerCase() ?? findByStart(start, BYTE_ORDER_MARKS) ?? guessUtf16(start);
    while (encoding === undefined) {
      const next = await all.next();
      if (next.done) return;
      if (isAscii(next.value)) {
        yield next.value.toString('latin1');
      } else {
        const sample = await peek(prepend([next.value], all), SAMPLE_BYTES);
        // The line end makes a last byte that begins a UTF-8 character count as broken.
        encoding = this.guess(Buffer.concat([...sample.head, Buffer.from(sample.isWhole ? '\n' : '')]));
        rest = sample.all;
      }
    }
    this.encoding = encoding;
    const decode = createDecoder(encoding);
    for await (const chunk of rest) yield decode(chunk);
    yield decode();
  }

  /** Strings were decoded before they came here, and a second decoding would garble them. */
  private async *passText(bytes: AsyncIterable<Buffer>): AsyncGenerator<string> {
    const isOtherNamed = !/^utf-?8$/i.test(this.givenEncoding ?? 'utf-8');
    if (isOtherNamed) this.notes.push('The stream gives text and not bytes, so the named encoding is not used.');
    const decode = createDecoder('utf-8');
    let isDamaged = false;
    for await (const chunk of bytes) {
      const text = decode(chunk);
      isDamaged ||= text.includes('\ufffd');
      if (isDamaged && isOtherNamed) throw fileFault('invalid_encoding', DECODED_WRONGLY);
      yield text;
    }
    yield decode();
    if (isDamaged) this.notes.push(DECODED_WRONGLY);
  }

  private guess(sample: Buffer): string {
    if (isMostlyUtf8(sample)) return 'utf-8';
    const encoding = guessCodePage(sample);
    const show = (name: string): string => showOddWords(sample, name).map(excerpt).join(', ');
    if (encoding === undefined) {
      const example = `windows-1252 would give ${show('windows-1252')}`;
      const message = `The file is not UTF-8, and its encoding is not clear: ${example}.`;
      throw fileFault('invalid_encoding', `${message} Name the encoding (--encoding), or save the file as UTF-8.`);
    }
    this.notes.push(`The encoding is a guess, which gives ${show(encoding)}. If that is wrong, name it (--encoding).`);
    for (const rival of listRivals(sample, encoding)) this.notes.push(`${rival} would give ${show(rival)}.`);
    return encoding;
  }
}
