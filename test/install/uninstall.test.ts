import { expect, inject, test } from 'vitest';
import { buildUninstallScript } from '../../scripts/install-script.js';
import { readCatalogue } from '../support/catalogue.js';
import { runSql } from '../support/scratch-database.js';
import { createFixture } from './support/fixture.js';
import { createPlainDatabase, valueOf } from './support/plain-database.js';
import { installByScript as install } from './support/ways-in.js';

const uninstall = (url: string) => runSql(url, buildUninstallScript());

test('uninstalling lists every dependent in one message, and then removes everything', async () => {
  const { owner, url } = await createPlainDatabase();
  await install(url);
  await createFixture(url);
  // PostgreSQL's own message stops at 100 objects.
  const columns = Array.from({ length: 120 }, (_, index) => `c${index}`);
  await runSql(
    url,
    `CREATE TABLE app.wide (${columns.map((column) => `${column} sieve.decimal_money`).join(', ')});
     CREATE DOMAIN app.work_mail AS sieve.email;
     CREATE FUNCTION app.takes(sieve.uri) RETURNS integer RETURN 1;
     CREATE VIEW app.registered AS TABLE sieve_internal.registered_functions;
     CREATE FUNCTION sieve.of_user() RETURNS integer RETURN 1`,
  );

  const refusal = await uninstall(url).catch((error) => error);
  expect(refusal.code).toBe('2BP01');
  const listed = refusal.message.split('\n  ').slice(1);
  expect(listed.sort()).toEqual(
    [
      ...columns.map((column) => `column ${column} of table app.wide`),
      ...['mail', 'sites', 'balance', 'domain'].map((column) => `column ${column} of table app.people`),
      'function app.takes(sieve.uri)',
      'function sieve.of_user()',
      'index app.people_plain_name',
      'type app.work_mail',
      'view app.birthdays',
      'view app.registered',
    ].sort(),
  );

  await runSql(url, 'DROP SCHEMA app CASCADE; DROP FUNCTION sieve.of_user');
  expect(await readCatalogue(url)).toEqual(inject('freshCatalogue'));
  await uninstall(url);
  const owned = `SELECT count(*)::integer FROM pg_shdepend WHERE refobjid = '${owner}'::regrole AND deptype = 'o'`;
  expect(await valueOf(url, owned)).toBe(0);
  await uninstall(url);
});

test('a generated column alone stops it, and keeps its values', async () => {
  const { url } = await createPlainDatabase();
  await install(url);
  await runSql(
    url,
    `CREATE SCHEMA app CREATE TABLE t (name text, plain text GENERATED ALWAYS AS (sieve.unaccent(name)) STORED);
     INSERT INTO app.t VALUES ('Zoë')`,
  );
  await expect(uninstall(url)).rejects.toThrow('column plain of table app.t');
  expect(await valueOf(url, 'SELECT plain FROM app.t')).toBe('Zoe');
});
