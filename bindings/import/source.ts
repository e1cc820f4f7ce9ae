import { open } from 'node:fs/promises';
import { invalidArgument } from '../error.js';
import { fileFault } from './faults.js';
import type { CsvSource } from './types.js';

const CHUNK_BYTES = 1 << 16;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENAMETOOLONG: 'a string is taken as a path. Pass the contents of a file as a Buffer',
};

/** A source's bytes, in chunks of a bounded size. */
export class ByteSource {
  bytesRead = 0;
  totalBytes: number | undefined;

  constructor(private readonly source: CsvSource) {}

  async *read(): AsyncGenerator<Buffer> {
    for await (const chunk of this.open()) {
      const bytes =
        typeof chunk === 'string' ? Buffer.from(chunk) : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
        const part = bytes.subarray(start, start + CHUNK_BYTES);
        this.bytesRead += part.length;
        yield part;
      }
    }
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
