import { beforeAll, describe, expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { runCommand } from './run-command.js';

describe('in an empty database', () => {
  const database = useDatabase({ installed: false });

  test('install and uninstall', async () => {
    const { url } = database;
    expect((await runCommand(['install', '--database-url', url])).stdout).toMatch(/^Installed pg-sieve \d/);
    expect((await runCommand(['uninstall'], { url })).code).toBe(0);
    expect(await runCommand(['query', 'pg_am'], { url })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('pg-sieve install'),
    });
  });
});

describe('with the package', () => {
  const database = useDatabase();
  const query = (...args: string[]) => runCommand(['query', 'things', ...args], database);

  beforeAll(() =>
    database.rows(`CREATE TABLE things (id int PRIMARY KEY, name text, code bigint, data jsonb);
      INSERT INTO things VALUES (1, '東京', 9007199254740992, NULL), (2, E'a\\n\\x1b[2J\\u009b', NULL, '[1]'),
        (10, 'Zoë', 9007199254740993, '{"n": 12345678901234567891}')`),
  );

  test('a table lines up, and cannot steer the terminal', async () => {
    expect((await query('--select', 'name,id', '--order', 'id:desc')).stdout.split('\n')).toEqual([
      'name                id',
      '------------------  --',
      'Zoë                 10',
      'a\\n\\u001b[2J\\u009b   2',
      '東京                 1',
      '(3 rows)',
      '',
    ]);
  });

  test.each([
    [
      ['--order', '-id'],
      [10, 2, 1],
    ],
    [
      ['--order', 'code DESC NULLS LAST', '--limit', '2'],
      [10, 1],
    ],
    [
      ['--order', '[{"column":"code","nulls":"first"}]', '--offset=1'],
      [1, 10],
    ],
    [
      ['--order', 'code.desc.nullslast,+id'],
      [10, 1, 2],
    ],
    [
      ['--order', '"id" descending', '--select', '"id",name'],
      [10, 2, 1],
    ],
    [['--filter', '{"not_empty":{"column":"code"}}', '--filter', '{"not_empty":{"column":"data"}}'], [10]],
  ])('%j', async (args, ids) => {
    expect(JSON.parse((await query(...args, '--json')).stdout).results.map(({ id }) => id)).toEqual(ids);
  });

  test('no number is rounded, on the way in or out', async () => {
    const filter = '{"equal":{"column":"code","parameter":9007199254740993}}';
    expect((await query('--filter', filter, '--json')).stdout).toContain('{"n": 12345678901234567891}');
    expect(await database.rows((await query('--filter', filter, '--sql')).stdout)).toHaveLength(1);
  });

  test('a name in capitals is read as in SQL, or else as it is written', async () => {
    await database.rows('CREATE TABLE "Stock" AS SELECT 7 AS "a,b"');
    expect((await runCommand(['query', 'Things', '--limit', '1', '--count', 'none'], database)).stdout).toContain(
      '(1 row, and more follow)',
    );
    expect((await runCommand(['query', 'public.Stock', '--select', '"a,b"'], database)).stdout).toBe(
      'a,b\n---\n  7\n(1 row)\n',
    );
  });

  test('flags may come first, and sslmode=prefer takes a server without SSL', async () => {
    const url = new URL(database.url);
    url.searchParams.set('sslmode', 'prefer');
    const { stdout, stderr } = await runCommand(['--database-url', url.href, '--json', 'query', 'things', '--sql']);
    expect(stderr).toMatch(/^SELECT /);
    expect(JSON.parse(stdout).count).toBe(3);
  });

  test('a faulty filter prints its cause and no rows', async () => {
    expect(await query('--filter', '{"empty":{"column":"nmae"}}')).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/Did you mean "name"\? \(unknown_column, at \/filter.*42703\)\n$/),
    });
  });

  test('import reports how it read the file', async () => {
    const input = 'Stock\n\nzip\tprice\n\n10115\t1.5\n';
    const args = ['import', '-', '--table', 'stock', '--delimiter', 'tab', '--type', 'zip=varchar(5)'];
    expect(await runCommand(args, { url: database.url, input })).toEqual({
      code: 0,
      stderr: '',
      stdout: [
        'Encoding utf-8, delimiter tab, header on line 3',
        'Skipped line 1 (title): Stock',
        'Skipped lines 2, 4 (empty)',
        '',
        'column  type     notes',
        '------  -------  -----',
        'zip     varchar',
        'price   numeric',
        '',
        'Imported 1 row into stock.\n',
      ].join('\n'),
    });
    expect(
      await database.value(
        "SELECT atttypmod - 4 FROM pg_attribute WHERE attrelid = 'stock'::regclass AND attname = 'zip'",
      ),
    ).toBe(5);
  });

  test('a dry run shows progress on a terminal, and the flag that a note calls for', async () => {
    const terminal = { url: database.url, input: 'day\n03/04/2021\n', isTTY: true };
    const { stdout, stderr } = await runCommand(['import', '-', '--dry-run'], terminal);
    expect(stderr).toContain('Loading: 1 row');
    expect(stdout).toContain('pass --date-order');
    const settled = await runCommand(['import', '-', '--dry-run', '--json', '--date-order', 'dmy'], terminal);
    expect(JSON.parse(settled.stdout)).toMatchObject({ table: null, columns: [{ type: 'date' }] });
  });
});
