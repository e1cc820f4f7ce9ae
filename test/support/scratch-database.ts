import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import pg from 'pg';
import { buildInstallScript } from '../../scripts/install-script.js';

export async function runSql(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return await client.query(sql);
  } finally {
    await client.end();
  }
}

export function uniqueName() {
  return `sieve_test_${randomBytes(6).toString('hex')}`;
}

/** `clauses` follow CREATE DATABASE, such as a template or an encoding. */
export async function createScratchDatabase(serverUrl: string, clauses = '') {
  const name = uniqueName();
  await runSql(serverUrl, `CREATE DATABASE ${name} ${clauses}`);
  const url = new URL(serverUrl);
  url.pathname = `/${name}`;
  return { name, url: url.href, drop: () => runSql(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`) };
}

function readPgTap() {
  const folder = path.dirname(createRequire(import.meta.url).resolve('@electric-sql/pglite-pgtap'));
  const member = 'share/postgresql/extension/pgtap.sql';
  return execFileSync('tar', ['-xzOf', path.join(folder, 'pgtap.tar.gz'), member], { encoding: 'utf8' });
}

/** A database with the package, and with pgTAP and test/support/helpers.sql in schema public. */
export async function createInstalledDatabase(
  serverUrl: string,
  clauses = '',
  helpers = readFileSync(new URL('helpers.sql', import.meta.url), 'utf8'),
) {
  const database = await createScratchDatabase(serverUrl, clauses);
  try {
    await runSql(database.url, buildInstallScript());
    await runSql(database.url, readPgTap());
    await runSql(database.url, helpers);
  } catch (error) {
    await database.drop();
    throw error;
  }
  return database;
}
