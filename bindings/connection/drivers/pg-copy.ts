import copyStreams from 'pg-copy-streams';
import { toSieveError } from '../../error.js';
import { destroyPgClient, type PgClient } from './pg-client.js';

/**
 * Always ends the COPY in good order, and leaves undoing it to the transaction: pg-copy-streams cannot abort a COPY
 * that the server has refused meanwhile.
 */
export async function copyByPg(client: PgClient, statement: string, lines: AsyncIterable<string>): Promise<void> {
  const stream = copyStreams.from(statement);
  let failure: Error | undefined;
  let interrupt: ((error: Error) => void) | undefined;
  stream.on('error', (error) => {
    // After a query_timeout the server still waits for rows, and the stream can send it nothing more.
    if (toSieveError(error).sqlstate === undefined) destroyPgClient(client);
    failure ??= error;
    interrupt?.(failure);
  });
  function unlessFailed<Result>(start: (resolve: (result: Result) => void) => unknown): Promise<Result> {
    return new Promise((resolve, reject) => {
      interrupt = reject;
      if (failure) reject(failure);
      else start(resolve);
    });
  }

  (client as unknown as { query: (stream: unknown) => void }).query(stream);
  try {
    for await (const piece of lines) await unlessFailed((resolve) => stream.write(piece, resolve));
  } finally {
    await unlessFailed((resolve) => stream.end(resolve));
  }
}
