import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { runCommand } from './run-command.js';

const database = useDatabase();
const rowsOf = async (...args: string[]) =>
  JSON.parse((await runCommand(['query', ...args, '--json'], database)).stdout).results;

beforeAll(() =>
  database.rows(`
    CREATE TABLE makers (id int PRIMARY KEY, name text);
    CREATE TABLE tools (id int PRIMARY KEY, maker_id int REFERENCES makers, kind text, "no.of" int);
    INSERT INTO makers VALUES (1, 'Zéphir'), (2, 'Anvil');
    INSERT INTO tools VALUES (1, 1, 'hand saw', 4), (2, 2, 'hammer', 5), (3, 1, 'drill', 6)`),
);

test("a dot leads to a parent's column, but not in the name of a column", async () => {
  expect(await rowsOf('tools', '--select', 'no.of,maker_id.name', '--order', 'makers.name,no.of.desc')).toEqual([
    { 'no.of': 5, 'maker_id.name': 'Anvil' },
    { 'no.of': 6, 'maker_id.name': 'Zéphir' },
    { 'no.of': 4, 'maker_id.name': 'Zéphir' },
  ]);
});

test('or to the values in the children', async () => {
  expect(await rowsOf('makers', '--select', 'tools.kind', '--limit', '1')).toEqual([
    { 'tools.kind': ['drill', 'hand saw'] },
  ]);
});

test('an unknown relation lists the ones that there are', async () => {
  expect(await runCommand(['query', 'tools', '--select', 'brand.name'], database)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('It has: maker_id.'),
  });
});

test('--search holds beside --filter, and --before gives the last page', async () => {
  const filter = '{"greater": {"column": "id", "parameter": 1}}';
  expect(await rowsOf('tools', '--select', 'id', '--search', 'HA', '--filter', filter)).toEqual([{ id: 2 }]);
  expect(await rowsOf('tools', '--select', 'id', '--before', 'end', '--limit', '2')).toEqual([{ id: 2 }, { id: 3 }]);
});

test('export takes them too', async () => {
  const { stdout } = await runCommand(
    ['export', 'tools', '--select', 'id,maker_id.name', '--search', 'drill'],
    database,
  );
  expect(stdout.trim().split(/\r?\n/)).toEqual(['id,maker_id.name', '3,Zéphir']);
});
