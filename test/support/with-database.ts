// Runs a command against a scratch database that has the package: tsx test/support/with-database.ts psql
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInstalledDatabase } from './scratch-database.js';
import { openTestServer } from './server.js';

const [command = 'psql', ...args] = process.argv.slice(2);
const server = await openTestServer();
const database = await createInstalledDatabase(server.url);
const url = new URL(database.url);
const env = {
  ...process.env,
  DATABASE_URL: database.url,
  PGHOST: url.hostname,
  PGPORT: url.port,
  PGUSER: decodeURIComponent(url.username),
  PGPASSWORD: decodeURIComponent(url.password),
  PGDATABASE: database.name,
};

// Ctrl-C belongs to the command: in psql it only cancels a query.
process.removeAllListeners('SIGINT').on('SIGINT', () => {});
try {
  const [code] = await once(spawn(command, args, { env, stdio: 'inherit' }), 'exit');
  process.exitCode = code ?? 1;
} finally {
  await database.drop();
  server.stop();
}
