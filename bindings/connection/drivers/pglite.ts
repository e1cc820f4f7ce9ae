import { runOn } from '../session.js';
import type { Session, SieveClient } from '../types.js';

interface PGlite extends SieveClient {
  query(sql: string, parameters: (string | null)[], options?: { blob: Blob }): Promise<{ rows: unknown[] }>;
}

const CHARACTERS_PER_COPY = 4 << 20;

/** PGlite itself, or one of its transactions. */
export function isPGlite(client: SieveClient): client is PGlite {
  return 'exec' in client && 'sql' in client && 'listen' in client;
}

export function openPGliteSession(client: PGlite): Session {
  return {
    run: runOn(client),
    async copy(buildStatement, lines) {
      const send = (part: string): Promise<unknown> =>
        client.query(buildStatement("'/dev/blob'"), [], { blob: new Blob([part]) });
      let part = '';
      for await (const piece of lines) {
        part += piece;
        if (part.length < CHARACTERS_PER_COPY) continue;
        await send(part);
        part = '';
      }
      await send(part);
    },
  };
}
