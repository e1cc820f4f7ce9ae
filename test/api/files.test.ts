import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { listInstallSteps, projectRoot } from '../../scripts/install-script.js';
import { tokenize } from '../support/sql-tokens.js';

const read = (file: string) => readFileSync(path.join(projectRoot, file), 'utf8');
const sqlFilesIn = (folder: string) =>
  readdirSync(path.join(projectRoot, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.sql'))
    .map((file) => path.join(folder, file))
    .sort();

const migrations = sqlFilesIn('migrations');
const psqlScripts = ['sql/install.sql', 'sql/uninstall.sql'];
const pureFiles = [...migrations, ...sqlFilesIn('sql').filter((file) => !psqlScripts.includes(file))];
const loaded = listInstallSteps().map(({ file }) => path.relative(projectRoot, file));

test('the load lists name every file once', () => {
  expect([...loaded, 'sql/install/remove.sql'].sort()).toEqual(pureFiles);
});

test('migrations are numbered from 0001, run in that order, and only go forward', () => {
  expect(loaded.filter((file) => file.startsWith('migrations'))).toEqual(migrations);
  migrations.forEach((file, index) => {
    expect(path.basename(file)).toMatch(new RegExp(`^${String(index + 1).padStart(4, '0')}_[a-z_]+[.]sql$`));
    expect(read(file)).toMatch(/^-- Up Migration\n/);
    expect(read(file)).not.toMatch(/^[\s-]*down\s+migration/im);
  });
});

test('the installer, the package and its lockfile agree on the version and the last migration', () => {
  const { version } = JSON.parse(read('package.json'));
  expect(version).toMatch(/^\d+\.\d+\.\d+$/);
  expect(JSON.parse(read('package-lock.json')).version).toBe(version);
  const begin = read('sql/install/begin.sql');
  expect(/this_version CONSTANT .*'(.*)'/.exec(begin)?.[1]).toBe(version);
  expect(/last_migration CONSTANT .*'(.*)'/.exec(begin)?.[1]).toBe(path.basename(migrations.at(-1)!, '.sql'));
});

function findUnportable(sql: string) {
  return tokenize(sql)
    .filter(({ kind, text }) => (kind === 'plain string' || kind === 'other') && text.includes('\\'))
    .map(({ text }) => text);
}

test('a backslash stands only where standard_conforming_strings and psql have no say', () => {
  const sample = String.raw`DO $$ SELECT '\d', E'\\d\'', $re$'\w'$re$ $$; -- '\s'
    \gset`;
  expect(findUnportable(sample)).toEqual([String.raw`'\d'`, '\\']);
  expect(pureFiles.flatMap((file) => findUnportable(read(file)).map((text) => `${file}: ${text}`))).toEqual([]);
});

test('nothing is dropped with CASCADE', () => {
  expect(pureFiles.filter((file) => tokenize(read(file)).some(({ text }) => /^cascade$/i.test(text)))).toEqual([]);
});
