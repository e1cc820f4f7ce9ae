import copyStreams from 'pg-copy-streams';
import type { SieveClient } from './types.js';

/**
 * Always ends the COPY in good order, and leaves undoing it to the transaction: pg-copy-streams cannot abort a COPY
 * that the server has refused meanwhile.
 */
export async function copyByPg(client: SieveClient, statement: string, lines: AsyncIterable<string>): Promise<void> {
  const stream = copyStreams.from(statement);
  let failure: Error | undefined;
  let wake = (): void => undefined;
  const untilWoken = (): Promise<void> => new Promise((resolve) => (wake = resolve));
  stream.on('error', (error) => (failure = error));
  for (const event of ['drain', 'finish', 'error']) {
    stream.on(event, () => {
      wake();
    });
  }

  (client as unknown as { query: (stream: unknown) => void }).query(stream);
  try {
    for await (const piece of lines) {
      if (failure) break;
      if (!stream.write(piece)) await untilWoken();
    }
  } finally {
    if (!failure) {
      stream.end();
      await untilWoken();
    }
  }
  if (failure) throw failure;
}
