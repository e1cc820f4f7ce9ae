import { fileURLToPath } from 'node:url';
import { runner } from 'node-pg-migrate';
import { describe, expect, inject, test } from 'vitest';
import { createSieve } from '../../../bindings/index.js';
import { buildInstallScript } from '../../../scripts/install-script.js';
import { runMigrations } from '../../../scripts/run-migrations.js';
import { readCatalogue } from '../../support/catalogue.js';
import { runSql, uniqueName } from '../../support/scratch-database.js';
import { connect, createPlainDatabase, holdLock, INSTALL_LOCK, valueOf } from './plain-database.js';
import { makeNextRelease, NEXT_VERSION } from './releases.js';

/** Installs the package whose files are in `root`, by default this one. */
export type WayIn = (url: string, root?: string) => Promise<unknown>;

export const installByScript: WayIn = (url, root) => runSql(url, buildInstallScript(root));

export const installByBinding: WayIn = async (url) => createSieve(await connect(url)).install();

export const installByMigrate: WayIn = async (url, root) => runMigrations(await connect(url), () => {}, root);

export const installByAppMigration: WayIn = (url) =>
  runner({
    databaseUrl: url,
    dir: fileURLToPath(new URL('app-migrations', import.meta.url)),
    direction: 'up',
    // Each call is another app, with a history of its own, so only our lock keeps them apart.
    migrationsSchema: uniqueName(),
    createMigrationsSchema: true,
    migrationsTable: 'pgmigrations',
    noLock: true,
    migrationLoaderStrategies: [
      {
        extensions: ['.ts'],
        loader: (files) => Promise.all(files.map(async (id) => ({ id, filePaths: [id], actions: await import(id) }))),
      },
    ],
    log: () => {},
  });

/** What must hold for every way in. */
export function describeWaysIn(ways: Record<string, WayIn>) {
  describe.each(Object.entries(ways))('installing by %s, with only CREATE on the database', (_, install) => {
    test('gives the one catalogue, and can be followed by itself and by every other way', async () => {
      const { url, strangerUrl } = await createPlainDatabase();
      await install(url);
      expect(await readCatalogue(url)).toEqual(inject('freshCatalogue'));
      expect(await valueOf(strangerUrl, `SELECT sieve.format_data(date '2022-02-15')`)).toBe('2022-02-15 AD');
      for (const [name, next] of Object.entries(ways)) {
        await next(url);
        expect(await readCatalogue(url), `then by ${name}`).toEqual(inject('freshCatalogue'));
      }
    });

    test('works twice at once', async () => {
      const { url } = await createPlainDatabase();
      const lock = await holdLock(url, INSTALL_LOCK);
      await Promise.all([install(url), install(url), lock.waiters(2).then(lock.release)]);
      expect(await readCatalogue(url)).toEqual(inject('freshCatalogue'));
    });
  });
}

/** What must hold for the ways in that can take another release's files. */
export function describeInterruptions(ways: Record<string, WayIn>) {
  test.each(Object.entries(ways))('an upgrade by %s disturbs no reader, and is all or nothing', async (_, install) => {
    const { url } = await createPlainDatabase();
    await install(url);
    const reader = await connect(url);
    await reader.query(`SET lock_timeout = '5s'; CREATE SCHEMA app; CREATE TABLE app.t AS SELECT 'a@b.c'::sieve.email`);
    const read = async () =>
      (await reader.query(`SELECT sieve.version(), sieve.list_records('app.t') -> 'results' AS results`)).rows[0];
    const before = await read();
    expect(before.results).toEqual([{ email: 'a@b.c' }]);

    // This release stops after its migration and its last function.
    const next = makeNextRelease('SELECT pg_advisory_xact_lock(1);');
    const lock = await holdLock(url, '1');
    const killed = expect(install(url, next)).rejects.toThrow(/terminating connection/);
    const [installer] = await lock.waiters(1);
    expect(await read()).toEqual(before);
    await reader.query('SELECT pg_terminate_backend($1, 60000)', [installer]);
    await killed;
    expect(await readCatalogue(url)).toEqual(inject('freshCatalogue'));

    await lock.release();
    await install(url, next);
    expect(await read()).toEqual({ ...before, version: NEXT_VERSION });
    await expect(install(url)).rejects.toThrow(`version ${NEXT_VERSION}, which is newer than this package`);
  });
}
