import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { buildInstallScript, projectRoot } from '../../scripts/install-script.js';
import { createPlainDatabase, valueOf } from '../install/support/plain-database.js';
import { makeRelease, temporaryFolder } from '../install/support/releases.js';
import * as ways from '../install/support/ways-in.js';
import { readCatalogue } from '../support/catalogue.js';
import { psql, run } from './support/programs.js';

const installByPsql: ways.WayIn = (url, root = projectRoot) => psql(url, '-f', path.join(root, 'sql/install.sql'));

const installBySingleFile: ways.WayIn = (url, root) => {
  const file = path.join(temporaryFolder(), 'install.sql');
  writeFileSync(file, buildInstallScript(root));
  return psql(url, '-v', 'ON_ERROR_STOP=1', '-f', file);
};

const fromFiles = { psql: installByPsql, 'the single file': installBySingleFile };

ways.describeWaysIn({
  ...fromFiles,
  'make migrate': (url) => run('make', ['migrate'], { env: { DATABASE_URL: url } }),
  'install()': ways.installByBinding,
  "an app's migration": ways.installByAppMigration,
});
ways.describeInterruptions(fromFiles);

const INSTALLED = `SELECT to_regnamespace('sieve_internal') IS NOT NULL`;

test('psql installs and uninstalls quietly, and keeps its variables and its encoding', async () => {
  const { url } = await createPlainDatabase();
  const show = ['-c', String.raw`\echo :ON_ERROR_STOP :ON_ERROR_ROLLBACK :QUIET :ENCODING`];
  const setUp = ['-v', 'ON_ERROR_ROLLBACK=on', '-c', String.raw`\encoding LATIN1`];
  const quiet = { stdout: 'off on off LATIN1\n', stderr: '' };
  expect(await psql(url, ...setUp, '-f', 'sql/install.sql', ...show)).toEqual(quiet);
  expect(await readCatalogue(url)).toEqual(inject('freshCatalogue'));
  expect(await psql(url, ...setUp, '-f', 'sql/uninstall.sql', ...show)).toEqual(quiet);
  expect(await valueOf(url, INSTALLED)).toBe(false);
});

test("psql leaves the caller's transaction open", async () => {
  const { url } = await createPlainDatabase();
  const { stdout } = await psql(url, '-c', 'BEGIN', '-f', 'sql/install.sql', '-c', 'ROLLBACK');
  expect(stdout).toContain('installed once the open transaction commits');
  expect(await valueOf(url, INSTALLED)).toBe(false);
  await psql(url, '--single-transaction', '-f', 'sql/install.sql');
  expect(await valueOf(url, INSTALLED)).toBe(true);
});

test('psql exits with an error when installing or uninstalling fails', async () => {
  const { url } = await createPlainDatabase();
  await expect(installByPsql(url, makeRelease({ functions: 'SELECT 1 / 0;' }))).rejects.toThrow('division by zero');
  expect(await valueOf(url, INSTALLED)).toBe(false);

  await installByPsql(url);
  await psql(url, '-c', 'CREATE SCHEMA app CREATE TABLE t (mail sieve.email)');
  await expect(psql(url, '-f', 'sql/uninstall.sql')).rejects.toThrow('column mail of table app.t');
});

test('make migrate does not guess the database', async () => {
  const env = { DATABASE_URL: '', PGDATABASE: '' };
  await expect(run('make', ['migrate'], { env })).rejects.toThrow('set DATABASE_URL');
});
