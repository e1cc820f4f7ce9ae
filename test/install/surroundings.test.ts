import { expect, inject, test } from 'vitest';
import { buildInstallScript, buildUninstallScript } from '../../scripts/install-script.js';
import { readCatalogue } from '../support/catalogue.js';
import { runSql } from '../support/scratch-database.js';
import { connect, createPlainDatabase, valueOf } from './support/plain-database.js';
import { makeSmallRelease } from './support/releases.js';
import { installByScript as install } from './support/ways-in.js';

const ODD_SETTINGS = `
  CREATE SCHEMA odd;
  CREATE DOMAIN odd.text AS integer;
  CREATE DOMAIN odd.jsonb AS integer;
  CREATE FUNCTION odd.set_config(text, text, boolean) RETURNS integer RETURN 1;
  CREATE FUNCTION odd.length(text) RETURNS integer RETURN 0;
  SET search_path = odd, pg_catalog;
  SET standard_conforming_strings = off; SET array_nulls = off; SET transform_null_equals = on;
  SET quote_all_identifiers = on; SET DateStyle = 'German, DMY'; SET IntervalStyle = sql_standard;
  SET TIME ZONE INTERVAL '+05:30' HOUR TO MINUTE; SET extra_float_digits = -5; SET check_function_bodies = off;
  SET plpgsql.extra_errors = 'all'; SET client_min_messages = notice`;
const SETTINGS = `SELECT name, setting FROM pg_settings UNION ALL SELECT 'role', current_user ORDER BY 1`;

test("in a caller's transaction, odd settings stay as they are and nothing is committed", async () => {
  const { url } = await createPlainDatabase();
  const client = await connect(url);
  await client.query(`DO 'BEGIN END'; ${ODD_SETTINGS}`);
  const notices: unknown[] = [];
  client.on('notice', (notice) => notices.push(notice.message));
  const outside = (await client.query(SETTINGS)).rows;

  await client.query(`BEGIN; SET LOCAL DateStyle = 'SQL, YMD'`);
  const inside = (await client.query(SETTINGS)).rows;
  for (const script of [buildInstallScript(), buildUninstallScript(), buildInstallScript(), buildInstallScript()]) {
    await client.query(script);
    expect((await client.query(SETTINGS)).rows).toEqual(inside);
  }
  expect(await valueOf(url, `SELECT to_regnamespace('sieve_internal')`)).toBeNull();

  await client.query('COMMIT');
  expect((await client.query(SETTINGS)).rows).toEqual(outside);
  expect(notices).toEqual([]);
  expect(await readCatalogue(url)).toEqual(inject('freshCatalogue'));
});

test('a database that is not UTF8 is refused', async () => {
  const { url } = await createPlainDatabase({ clauses: `TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C'` });
  await expect(install(url)).rejects.toThrow(/needs a UTF8 database .* is SQL_ASCII/);
});

test('a script read in the wrong encoding is refused', async () => {
  const client = await connect((await createPlainDatabase()).url);
  await client.query(`SET client_encoding = 'LATIN1'`);
  await expect(client.query(buildInstallScript())).rejects.toThrow('Set client_encoding to UTF8');
});

test('a database with the C locale works', async () => {
  const { url } = await createPlainDatabase({ clauses: `TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C'` });
  await install(url);
  expect(await readCatalogue(url)).toEqual(inject('freshCatalogue'));
  expect(await valueOf(url, `SELECT sieve.cast_to_decimal_money('1 234,50 €')::text`)).toBe('1234.50');
  expect(await valueOf(url, `SELECT sieve.unaccent('Crème Brûlée')`)).toBe('Creme Brulee');
});

test("someone's own schema named sieve is left alone", async () => {
  const { url } = await createPlainDatabase();
  await runSql(url, 'CREATE SCHEMA sieve; CREATE TABLE sieve.rules ()');
  await expect(install(url)).rejects.toThrow('holds objects that pg-sieve did not install');
  await runSql(url, buildUninstallScript());
  expect(await valueOf(url, `SELECT to_regclass('sieve.rules')::text`)).toBe('sieve.rules');
});

test('the owner of prepared schemas needs no CREATE, and default privileges do not lock others out', async () => {
  const { name, owner, url, adminUrl } = await createPlainDatabase();
  await runSql(
    adminUrl,
    `REVOKE CREATE ON DATABASE ${name} FROM ${owner};
     CREATE SCHEMA sieve AUTHORIZATION ${owner};
     CREATE SCHEMA sieve_internal AUTHORIZATION ${owner};
     ALTER DEFAULT PRIVILEGES FOR ROLE ${owner} REVOKE EXECUTE ON FUNCTIONS FROM PUBLIC`,
  );
  await install(url);
  expect(await readCatalogue(url)).toEqual(inject('freshCatalogue'));
});

test("another role is refused, and an administrator's upgrade keeps the owner and what it revoked", async () => {
  const { owner, url, strangerUrl, adminUrl } = await createPlainDatabase();
  await install(url, makeSmallRelease());
  await expect(install(strangerUrl)).rejects.toThrow(`belong to role ${owner}`);
  await expect(runSql(strangerUrl, buildUninstallScript())).rejects.toThrow(`belongs to role ${owner}`);
  await runSql(url, 'REVOKE EXECUTE ON FUNCTION sieve.version() FROM PUBLIC');

  const admin = await connect(adminUrl);
  await admin.query('BEGIN');
  await admin.query(
    buildInstallScript(makeSmallRelease({ functions: 'CREATE FUNCTION sieve.added() RETURNS int RETURN 1;' })),
  );
  expect((await admin.query('SELECT current_user = session_user AS same')).rows).toEqual([{ same: true }]);
  await admin.query('COMMIT');

  expect(await valueOf(url, `SELECT proowner::regrole::text FROM pg_proc WHERE proname = 'added'`)).toBe(owner);
  expect(await valueOf(strangerUrl, 'SELECT sieve.added()')).toBe(1);
  await expect(valueOf(strangerUrl, 'SELECT sieve.version()')).rejects.toThrow('permission denied');
});

test('an emptied ledger is filled again', async () => {
  const { url } = await createPlainDatabase();
  await install(url, makeSmallRelease());
  const before = await readCatalogue(url);
  await runSql(url, 'TRUNCATE sieve_internal.migrations');
  await install(url, makeSmallRelease());
  expect(await readCatalogue(url)).toEqual(before);
});

test('an installer whose snapshot predates the first install is told to retry', async () => {
  const { url } = await createPlainDatabase();
  const late = await connect(url);
  await late.query('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1');
  await install(url, makeSmallRelease());
  await expect(late.query(buildInstallScript())).rejects.toMatchObject({ code: '40001' });
});
