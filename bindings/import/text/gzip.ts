import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { fileFault } from '../faults.js';
import { peek } from './source.js';

/** Unpacks the bytes if they are gzip, whatever the file's name, and else passes them on. */
export async function* unpackGzip(bytes: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const { head, all } = await peek(bytes, 3);
  if (Buffer.concat(head).toString('hex', 0, 3) !== '1f8b08') {
    yield* all;
    return;
  }
  try {
    // A failure on either side ends the reading below with its error.
    yield* pipeline(Readable.from(all), createGunzip({ chunkSize: 1 << 16 }), () => undefined);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw cause;
    const fault = code === 'Z_BUF_ERROR' ? 'was cut off' : `is damaged (${message})`;
    throw fileFault('unreadable_file', `The gzip file ${fault}. Get a whole copy of it.`, undefined, cause);
  }
}
