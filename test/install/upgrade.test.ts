import { readFileSync } from 'node:fs';
import pg from 'pg';
import { expect, test } from 'vitest';
import { buildInstallScript } from '../../scripts/install-script.js';
import { readCatalogue } from '../support/catalogue.js';
import { runSql } from '../support/scratch-database.js';
import { createFixture, expectFixtureWorks } from './support/fixture.js';
import { createPlainDatabase, valueOf } from './support/plain-database.js';
import { makeNextRelease, makeSmallRelease } from './support/releases.js';
import { installByScript as install } from './support/ways-in.js';

test("a user's objects survive a reinstall and an upgrade, which ends where a fresh install does", async () => {
  const [used, fresh] = [await createPlainDatabase(), await createPlainDatabase()];
  await install(used.url);
  await createFixture(used.url);
  await install(used.url);
  await expectFixtureWorks(used.url);

  const next = makeNextRelease();
  await Promise.all([install(used.url, next), install(fresh.url, next)]);
  await expectFixtureWorks(used.url);
  const upgraded = await readCatalogue(used.url);
  expect(upgraded).toHaveProperty(['type sieve.next']);
  expect(upgraded).toEqual(await readCatalogue(fresh.url));
});

test('a ledger with an unknown migration is refused, even at the same version', async () => {
  const { url } = await createPlainDatabase();
  await install(url, makeSmallRelease({ migration: 'SELECT 1;' }));
  await expect(install(url, makeSmallRelease())).rejects.toThrow(
    /migration \d+_next, which is newer than this package/,
  );
});

test("obsolete helpers go, but not a user's function, nor a helper while a user's view needs it", async () => {
  const { url } = await createPlainDatabase();
  const functions = `
    CREATE FUNCTION sieve_internal.old_inner() RETURNS integer RETURN 1;
    CREATE FUNCTION sieve_internal.old_outer() RETURNS integer RETURN sieve_internal.old_inner();
    CREATE FUNCTION sieve_internal.old_used() RETURNS integer RETURN 2;`;
  await install(url, makeSmallRelease({ functions }));
  await runSql(
    url,
    `CREATE FUNCTION sieve.old_of_user() RETURNS integer RETURN 3;
     CREATE SCHEMA app;
     CREATE VIEW app.v AS SELECT sieve_internal.old_used()`,
  );
  const remaining = `SELECT array_agg(proname::text ORDER BY proname) FROM pg_proc WHERE proname ^@ 'old_'`;

  await install(url, makeSmallRelease());
  expect(await valueOf(url, remaining)).toEqual(['old_of_user', 'old_used']);
  await runSql(url, 'DROP VIEW app.v');
  await install(url, makeSmallRelease());
  expect(await valueOf(url, remaining)).toEqual(['old_of_user']);
});

test('a helper can change its result and parameter names, once a migration renames the old one', async () => {
  const { url } = await createPlainDatabase();
  const caller = 'CREATE OR REPLACE FUNCTION sieve.caller() RETURNS text RETURN sieve_internal.changing(1)::text;';
  const before = `CREATE FUNCTION sieve_internal.changing(a integer) RETURNS integer RETURN a; ${caller}`;
  const after = `CREATE OR REPLACE FUNCTION sieve_internal.changing(b integer) RETURNS boolean RETURN b > 0; ${caller}`;
  const migration = `
    DO $$ BEGIN
      IF to_regprocedure('sieve_internal.changing(integer)') IS NOT NULL THEN
        ALTER FUNCTION sieve_internal.changing(integer) RENAME TO changing_retired;
      END IF;
    END $$;`;
  await install(url, makeSmallRelease({ functions: before }));
  await runSql(url, 'CREATE SCHEMA app; CREATE VIEW app.v AS SELECT sieve.caller()');

  await install(url, makeSmallRelease({ migration, functions: after }));
  expect(await valueOf(url, 'TABLE app.v')).toBe('true');
  expect(await valueOf(url, `SELECT to_regproc('sieve_internal.changing_retired')`)).toBeNull();
});

/** A small release that declares these types, and a function that counts the fields of the first. */
function releaseWithTypes(types: Record<string, string>) {
  const [first] = Object.keys(types);
  const functions = [
    readFileSync(new URL('../../sql/core/declare_type.sql', import.meta.url), 'utf8'),
    ...Object.entries(types).map(([name, fields]) => `CALL sieve_internal.declare_type('${name}', '${fields}');`),
    `CREATE OR REPLACE FUNCTION sieve_internal.fields_of(value sieve_internal.${first}) RETURNS text
       LANGUAGE plpgsql AS $$ BEGIN RETURN (SELECT string_agg(key, ' ') FROM json_object_keys(to_json(value)) key); END $$;
     CREATE OR REPLACE FUNCTION sieve.fields() RETURNS text
       LANGUAGE plpgsql AS $$ DECLARE value sieve_internal.${first};
       BEGIN value.a := 1; RETURN sieve_internal.fields_of(value); END $$;`,
  ];
  return makeSmallRelease({ functions: functions.join('\n') });
}

test('an internal type gains fields or gives way to another, and an open connection goes on', async () => {
  const [used, fresh] = [await createPlainDatabase(), await createPlainDatabase()];
  await install(used.url, releaseWithTypes({ shape: 'a integer' }));
  const [reader, installer] = [new pg.Client(used.url), new pg.Client(used.url)];
  await Promise.all([reader.connect(), installer.connect()]);
  const read = async () => (await reader.query('SELECT sieve.fields()')).rows[0].fields;
  const beginInstall = (types: Record<string, string>) =>
    installer.query(`BEGIN; ${buildInstallScript(releaseWithTypes(types))}`);

  // An unchanged type takes no lock, so not even a connection's first call waits.
  await beginInstall({ shape: 'a integer' });
  expect(await read()).toBe('a');
  await installer.query('COMMIT');

  // A call may wait for a new field, if PostgreSQL has dropped the type from its cache.
  await beginInstall({ shape: 'a integer, b text' });
  const during = read();
  await installer.query('COMMIT');
  expect(['a', 'a b']).toContain(await during);
  expect(await read()).toBe('a b');

  const successor = releaseWithTypes({ successor: 'c date, a bigint' });
  await Promise.all([install(used.url, successor), install(fresh.url, successor)]);
  expect(await read()).toBe('c a');
  await Promise.all([reader.end(), installer.end()]);
  expect(await readCatalogue(used.url)).toEqual(await readCatalogue(fresh.url));
  await expect(install(used.url, releaseWithTypes({ successor: 'a bigint' }))).rejects.toThrow(/field c .* new name/);
});
