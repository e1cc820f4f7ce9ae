import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { createFixture, expectFixtureWorks } from '../install/support/fixture.js';
import { createPlainDatabase, valueOf } from '../install/support/plain-database.js';
import { temporaryFolder } from '../install/support/releases.js';
import { installByScript } from '../install/support/ways-in.js';
import { readCatalogue } from '../support/catalogue.js';
import { runSql } from '../support/scratch-database.js';
import { psql } from '../system/support/programs.js';
import { describeSqlApi } from '../system/support/sql-api.js';
import { RELEASES } from './releases.js';
import { extractAt } from './support/history.js';

const { FROM } = process.env;

test.each(FROM ? [[FROM, FROM]] : Object.entries(RELEASES))(
  "upgrading from %s keeps a user's objects, views, cursors and the API, and ends where a fresh install does",
  async (_, commit) => {
    const old = temporaryFolder();
    extractAt(commit, ['sql', 'migrations'], old);
    const { url } = await createPlainDatabase();
    await psql(url, '-f', path.join(old, 'sql/install.sql'));
    const oldApi = await describeSqlApi(url);
    await runSql(url, readFileSync(new URL('support/kept.sql', import.meta.url), 'utf8'));
    const oldResults = await valueOf(url, 'SELECT kept.results()');
    expect(oldResults).toHaveProperty(['kept.call_within']);
    expect(await valueOf(url, `SELECT bool_and(cursor <> 'null') FROM kept.queries`)).toBe(true);
    await createFixture(url);

    await installByScript(url);
    await expectFixtureWorks(url);
    expect(await valueOf(url, 'SELECT kept.results()')).toEqual(oldResults);
    expect(await readCatalogue(url)).toEqual(inject('freshCatalogue'));
    const api = await describeSqlApi(url);
    expect(oldApi.filter((line) => !api.includes(line))).toEqual([]);
  },
);
