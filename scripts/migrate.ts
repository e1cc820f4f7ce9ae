// make migrate: installs into the database in DATABASE_URL or the PG* variables.
import pg from 'pg';
import { runMigrations } from './run-migrations.js';

const { DATABASE_URL, PGDATABASE } = process.env;
if (!DATABASE_URL && !PGDATABASE) {
  console.error('Name the database to install into: set DATABASE_URL, or PGDATABASE and the other PG* variables.');
  process.exit(2);
}

const client = new pg.Client(DATABASE_URL);
// A lost connection also fails the running query, which reports it.
client.on('error', () => undefined);
try {
  await client.connect();
  await runMigrations(client, console.log);
  const { rows } = await client.query<{ version: string }>('SELECT sieve.version()');
  console.log(`pg-sieve ${rows[0]?.version ?? ''} is installed.`);
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException;
  console.error(`The installation failed: ${message || String(code)}`);
  process.exitCode = 1;
} finally {
  await client.end();
}
