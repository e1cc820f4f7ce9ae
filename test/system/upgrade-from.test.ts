// make test-upgrade FROM=<commit or tag>
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { createFixture, expectFixtureWorks } from '../install/support/fixture.js';
import { createPlainDatabase } from '../install/support/plain-database.js';
import { temporaryFolder } from '../install/support/releases.js';
import { installByScript } from '../install/support/ways-in.js';
import { readCatalogue } from '../support/catalogue.js';
import { psql, run } from './support/programs.js';
import { describeSqlApi } from './support/sql-api.js';

const latestRelease = (await run('git', ['tag', '--merged=HEAD', '--sort=-v:refname', '--list', 'v*'])).stdout.split(
  '\n',
)[0];
const from = process.env.FROM || latestRelease || 'HEAD';

test(`upgrading from ${from} keeps a user's objects and the API, and ends where a fresh install does`, async () => {
  const old = temporaryFolder();
  await run('git', ['archive', '--output', path.join(old, 'old.tar'), from, 'sql', 'migrations']);
  await run('tar', ['-xf', 'old.tar'], { cwd: old });
  const { url } = await createPlainDatabase();
  await psql(url, '-f', path.join(old, 'sql/install.sql'));
  const oldApi = await describeSqlApi(url);
  await createFixture(url);

  await installByScript(url);
  await expectFixtureWorks(url);
  expect(await readCatalogue(url)).toEqual(inject('freshCatalogue'));
  const api = await describeSqlApi(url);
  expect(oldApi.filter((line) => !api.includes(line))).toEqual([]);
});
