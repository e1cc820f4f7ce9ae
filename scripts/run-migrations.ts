import { readFileSync } from 'node:fs';
import path from 'node:path';
import { runner } from 'node-pg-migrate';
import type { ClientBase, QueryResult } from 'pg';
import { listInstallSteps, projectRoot, type InstallStep } from './install-script.js';

/** The runner would commit after its migrations, before the functions are loaded. */
function withoutTransactionControl(client: ClientBase): ClientBase {
  const query = async (sql: string, values?: unknown[]): Promise<QueryResult | undefined> =>
    /^(BEGIN|COMMIT|ROLLBACK);?$/.test(sql) ? undefined : client.query(sql, values);
  return { query } as unknown as ClientBase;
}

/** Installs with node-pg-migrate running migrations/, in one transaction with the lock and the functions. */
export async function runMigrations(
  client: ClientBase,
  log: (message: string) => void,
  root: string = projectRoot,
): Promise<void> {
  const steps = listInstallSteps(root);
  async function load(files: InstallStep[]): Promise<void> {
    for (const { file } of files) await client.query(readFileSync(file, 'utf8'));
  }
  const firstMigration = steps.findIndex((step) => step.migration);
  const lastMigration = steps.findLastIndex((step) => step.migration);

  await client.query('BEGIN ISOLATION LEVEL READ COMMITTED');
  try {
    await load(steps.slice(0, firstMigration));
    await runner({
      dbClient: withoutTransactionControl(client),
      dir: path.join(root, 'migrations'),
      direction: 'up',
      migrationsSchema: 'sieve_internal',
      migrationsTable: 'migrations',
      singleTransaction: true,
      // begin.sql holds the lock that every way in shares, and has refused a ledger that is ahead of us.
      noLock: true,
      checkOrder: false,
      log,
    });
    await load(steps.slice(lastMigration + 1));
    await client.query('COMMIT');
  } catch (error) {
    // On a lost connection this fails too, and the first error says why.
    await client.query('ROLLBACK').catch(() => undefined);
    throw error;
  }
}
