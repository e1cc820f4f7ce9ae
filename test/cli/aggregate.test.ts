import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { runCommand } from './run-command.js';

const database = useDatabase();
const query = (flags: string, isTTY = false) =>
  runCommand(['query', 'sales', ...flags.split(' ')], { url: database.url, isTTY });
const lines = async (flags: string, isTTY = false) => (await query(flags, isTTY)).stdout.trimEnd().split('\n');

beforeAll(() =>
  database.rows(`
    CREATE TABLE shops (id int PRIMARY KEY, city text);
    CREATE TABLE sales (id int PRIMARY KEY, shop int REFERENCES shops, day date, total numeric);
    INSERT INTO shops VALUES (1, 'Oslo'), (2, 'Bern');
    INSERT INTO sales VALUES (1, 1, '2024-01-05', 30), (2, 1, '2024-01-20', 6), (3, 2, '2024-03-01', 4.5),
      (4, NULL, '2024-04-01', -3)`),
);

test('a terminal gets a bar beside each value, and an empty month its line', async () => {
  expect(await lines('--by day:month --measure sum:total --totals', true)).toEqual([
    'day            sum_total',
    `-------------  ---------  ${'-'.repeat(36)}`,
    `2024-01-01 AD         36  ${'█'.repeat(36)}`,
    '2024-02-01 AD',
    '2024-03-01 AD        4.5  ████▌',
    '2024-04-01 AD         -3  ░░░',
    '(all)               37.5',
    '(4 groups)',
  ]);
});

test('a pipe gets only the table, which says when it is cut', async () => {
  expect(await lines('--by shop.city --measure count(*),p50:total --order count:desc --limit 1')).toEqual([
    'shop.city  count  p50_total',
    '---------  -----  ---------',
    'Oslo           2         18',
    '(1 of 3 groups)',
  ]);
  expect(await lines('--measure max(total)', true)).toEqual(['max_total', '---------', '       30']);
});

test.each([
  ['--by total:10', [-10, 0, 10, 20, 30]],
  ['--by total:10 --fill null', [-10, 0, 30]],
  ['--by total:10 --having {"greater":{"column":"count","parameter":1}}', [0]],
  ['--by total:10 --filter {"null":{"column":"shop"}}', [-10]],
])('%s', async (flags, steps) => {
  const { results } = JSON.parse((await query(`${flags} --json`)).stdout);
  expect(results.map(({ total }) => Number(total))).toEqual(steps);
});

test.each([
  ['--measure total', 'such as sum:total'],
  ['--by day --select id', '--select is for rows'],
  ['--measure summ:total', 'Did you mean "sum"'],
])('%s is refused', async (flags, message) => {
  expect(await query(flags)).toMatchObject({ stdout: '', stderr: expect.stringContaining(message) });
});
