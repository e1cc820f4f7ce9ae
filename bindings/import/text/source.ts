import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { invalidArgument } from '../../error.js';
import { fileFault } from '../faults.js';
import type { CsvSource } from '../types.js';

const CHUNK_BYTES = 1 << 16;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENAMETOOLONG: 'a string is taken as a path. Pass the contents of a file as a Buffer',
};

/** Half of a surrogate pair becomes NUL, which is later refused with its line. */
function encodeText(text: string): Buffer {
  return Buffer.from(text.replace(/\p{Surrogate}/gu, '\0'));
}

/** A source's bytes, in chunks of a bounded size. */
export class ByteSource {
  bytesRead = 0;
  totalBytes: number | undefined;
  /** Whether a stream has given strings, which are passed on as UTF-8 whatever the file's encoding was. */
  isText = false;

  constructor(
    private readonly source: CsvSource,
    private readonly encoding?: string,
  ) {}

  async *read(): AsyncGenerator<Buffer> {
    for await (const bytes of this.encode(this.open())) {
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
        const part = bytes.subarray(start, start + CHUNK_BYTES);
        this.bytesRead += part.length;
        yield part;
      }
    }
  }

  private async *encode(chunks: AsyncIterable<Uint8Array | string>): AsyncGenerator<Buffer> {
    // Node's latin1 keeps each byte as a character, so that the named encoding can still be applied.
    const holdsBytes = this.encoding !== undefined && (this.source as Partial<Readable>).readableEncoding === 'latin1';
    let held = '';
    for await (const chunk of chunks) {
      if (typeof chunk !== 'string') {
        yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      } else if (holdsBytes) {
        yield Buffer.from(chunk, 'latin1');
      } else {
        this.isText = true;
        const text = held + chunk;
        // The other half of a surrogate pair is in the next chunk.
        held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
        yield encodeText(text.slice(0, text.length - held.length));
      }
    }
    yield encodeText(held);
  }

  private async *open(): AsyncGenerator<Uint8Array | string> {
    const { source } = this;
    if (typeof source === 'string' || source instanceof URL) {
      yield* this.readFile(source);
    } else if (source instanceof Uint8Array) {
      this.totalBytes = source.length;
      yield source;
    } else if (Symbol.asyncIterator in Object(source)) {
      yield* source;
    } else {
      throw invalidArgument("importCsv takes a file's path or URL, its bytes, or a stream.");
    }
  }

  private async *readFile(path: string | URL): AsyncGenerator<Buffer> {
    try {
      const file = await open(path);
      const stats = await file.stat();
      if (stats.isFile()) this.totalBytes = stats.size;
      yield* file.createReadStream({ highWaterMark: CHUNK_BYTES });
    } catch (cause) {
      const { code = '', message } = cause as NodeJS.ErrnoException;
      const name = String(path).slice(0, 200);
      throw fileFault('unreadable_file', `Cannot read ${name}: ${REASONS[code] ?? message}.`, undefined, cause);
    }
  }
}

/** Looks at the first `size` bytes or characters, and gives them with a stream that still has them. */
export async function peek<Chunk extends Buffer | string>(
  chunks: AsyncGenerator<Chunk>,
  size: number,
): Promise<{ head: Chunk[]; isWhole: boolean; all: AsyncGenerator<Chunk> }> {
  const head: Chunk[] = [];
  let length = 0;
  while (length < size) {
    const next = await chunks.next();
    if (next.done) break;
    head.push(next.value);
    length += next.value.length;
  }
  return { head, isWhole: length < size, all: prepend(head, chunks) };
}

export async function* prepend<Chunk>(head: Chunk[], rest: AsyncGenerator<Chunk>): AsyncGenerator<Chunk> {
  yield* head;
  yield* rest;
}
