import { createSieve } from '../sieve.js';
import type { Command } from './command.js';
import { CONNECTION_FLAGS, withDatabase } from './database.js';
import { printLines } from './terminal.js';

export const install: Command = {
  summary: 'Install the SQL package in a database, or upgrade it',
  flags: { Flags: CONNECTION_FLAGS },
  run: (line, terminal) =>
    withDatabase(line, terminal, async (client) => {
      const db = createSieve(client);
      await db.install();
      printLines(terminal.stdout, [`Installed pg-sieve ${await db.version()} in database ${client.database ?? ''}.`]);
    }),
};

export const uninstall: Command = {
  summary: 'Remove the SQL package, unless something depends on it',
  flags: { Flags: CONNECTION_FLAGS },
  run: (line, terminal) =>
    withDatabase(line, terminal, async (client) => {
      await createSieve(client).uninstall();
      printLines(terminal.stdout, [`pg-sieve is no longer in database ${client.database ?? ''}.`]);
    }),
};
