import { expect, test } from 'vitest';
import { down } from '../../bindings/migration.js';
import { runMigrations } from '../../scripts/run-migrations.js';
import { connect, createPlainDatabase, valueOf } from './support/plain-database.js';
import { makeSmallRelease } from './support/releases.js';
import * as ways from './support/ways-in.js';

ways.describeWaysIn({
  'install()': ways.installByBinding,
  'node-pg-migrate': ways.installByMigrate,
  "an app's migration": ways.installByAppMigration,
});
ways.describeInterruptions({ 'one statement': ways.installByScript, 'node-pg-migrate': ways.installByMigrate });

test('node-pg-migrate runs the migrations without a warning, and a failure after them undoes them', async () => {
  const { url } = await createPlainDatabase();
  const log: string[] = [];
  const broken = makeSmallRelease({ functions: 'SELECT 1 / 0;' });
  await expect(runMigrations(await connect(url), (line) => log.push(line), broken)).rejects.toThrow('division by zero');
  expect(log).toContain('### MIGRATION 0001_schemas (UP) ###');
  expect(log.filter((line) => !/^(> Migrating files:|> - \w+|### MIGRATION \w+ \(UP\) ###)$/.test(line))).toEqual([]);
  expect(await valueOf(url, `SELECT to_regnamespace('sieve_internal')`)).toBeNull();
});

test("an app's migration only goes forward", () => {
  expect(down).toBe(false);
});
