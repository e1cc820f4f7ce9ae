import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildUninstallScript } from '../../scripts/install-script.js';
import { createFixture, expectFixtureWorks } from '../install/support/fixture.js';
import { createPlainDatabase, valueOf } from '../install/support/plain-database.js';
import { makeNextRelease, NEXT_VERSION, temporaryFolder } from '../install/support/releases.js';
import { installByScript as install } from '../install/support/ways-in.js';
import { readCatalogue } from '../support/catalogue.js';
import { runSql } from '../support/scratch-database.js';
import { startTestServer } from '../support/server.js';
import { run } from './support/programs.js';

// pg_dump refuses a server newer than itself.
let server: Awaited<ReturnType<typeof startTestServer>>;
beforeAll(async () => {
  server = await startTestServer({}, /\d+/.exec((await run('pg_dump', ['--version'])).stdout)![0]);
});
afterAll(() => server.stop());

/** Dumps a database with the fixture as one plain role, and restores it as another. */
async function dumpAndRestore(serverUrl: string | undefined, ...flags: string[]) {
  const source = await createPlainDatabase({ serverUrl: server.url });
  const target = await createPlainDatabase({ serverUrl });
  await install(source.url);
  await createFixture(source.url);
  await runSql(source.adminUrl, 'DROP SCHEMA public');

  const dump = path.join(temporaryFolder(), 'dump');
  await run('pg_dump', ['--dbname', source.url, '--format=custom', '--file', dump, ...flags]);
  await run('pg_restore', ['--dbname', target.url, '--no-owner', '--exit-on-error', dump]);
  return { source: source.url, target: target.url };
}

async function expectUpgradeAndUninstall(url: string) {
  await install(url, makeNextRelease());
  expect(await valueOf(url, 'SELECT sieve.version()')).toBe(NEXT_VERSION);
  await runSql(url, 'DROP SCHEMA app CASCADE; DROP DOMAIN sieve.next');
  await runSql(url, buildUninstallScript());
  expect(await valueOf(url, `SELECT count(*)::integer FROM pg_namespace WHERE nspname ^@ 'sieve'`)).toBe(0);
}

test('a restored database works, and can be upgraded and uninstalled', async () => {
  const { source, target } = await dumpAndRestore(server.url);
  await expectFixtureWorks(target);
  await install(target);
  expect(await readCatalogue(target)).toEqual(await readCatalogue(source));
  await expectUpgradeAndUninstall(target);
});

test('so does one restored on the main test server, a newer PostgreSQL by default', async () => {
  const { target } = await dumpAndRestore(undefined);
  await expectFixtureWorks(target);
  await expectUpgradeAndUninstall(target);
});

test('a schema-only dump, which has no ledger rows, can be upgraded and uninstalled', async () => {
  const { target } = await dumpAndRestore(server.url, '--schema-only');
  await expectUpgradeAndUninstall(target);
});
