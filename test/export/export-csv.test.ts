import { Readable } from 'node:stream';
import pg from 'pg';
import { beforeAll, expect, test } from 'vitest';
import { col, createSieve, equal, greater, rawJson, type ExportSettings, type Options } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();

async function exported(table: string, query?: object, options?: Options, settings?: ExportSettings) {
  let text = '';
  for await (const piece of createSieve(database.client).exportCsv(table, query, options, settings)) text += piece;
  return text;
}

beforeAll(() =>
  database.rows(`CREATE TABLE many AS SELECT n AS id, n % 3 AS shop, repeat('x', 40) AS pad
    FROM generate_series(1, 15000) n; ALTER TABLE many ADD PRIMARY KEY (id)`),
);

test('writes each type the same under any setting, and dates in ISO 8601', async () => {
  await database.rows(`CREATE TABLE kinds AS SELECT -1.50 AS n, 0.1::float8 + 0.2 AS f, true AS b, 1234.5::money AS m,
      date '2024-03-01' AS d, timestamptz '2024-03-01 12:00Z' AS at, interval '-1 day' AS span, '\\x01'::bytea AS bytes,
      inet '10.0.0.1' AS ip, ARRAY[date '2024-03-01'] AS days, '{"a": 1}'::jsonb AS j;
    SET DateStyle = German; SET extra_float_digits = 0; SET bytea_output = escape`);
  const text = await exported('kinds', {}, { time_zone: 'Europe/Paris' }).finally(() => database.rows('RESET ALL'));
  expect(text).toBe(
    'n,f,b,m,d,at,span,bytes,ip,days,j\n-1.50,0.30000000000000004,true,1234.50,2024-03-01,2024-03-01T13:00:00+01:00,' +
      '-P0Y0M1DT0H0M0S,"\\x01",10.0.0.1,"[""2024-03-01""]","{""a"": 1}"\n',
  );
});

test.each([
  [null, '', ''],
  ['', '""', '""'],
  ['a "b",\nc', '"a ""b"",\nc"', '"a ""b"",\nc"'],
  ['a;=1', '"a;=1"', '"a;=1"'],
  ['=1+1', `"'=1+1"`, '=1+1'],
  ['+49 30', `"'+49 30"`, '+49 30'],
  ['-2+3', `"'-2+3"`, '-2+3'],
  ['@SUM(A1)', `"'@SUM(A1)"`, '@SUM(A1)'],
  [' =1', `"' =1"`, '" =1"'],
  ['\tx', `"'\tx"`, '"\tx"'],
  ["'=1", `"''=1"`, "'=1"],
  ['-12.5', '-12.5', '-12.5'],
  ["'tis", "'tis", "'tis"],
])('the text %j', async (text, guarded, raw) => {
  await database.rows('DROP TABLE IF EXISTS one; CREATE TABLE one ("=h" text, n int)');
  await database.rows('INSERT INTO one VALUES ($1, 1)', [text]);
  expect(await exported('one')).toBe(`"'=h",n\n${guarded},1\n`);
  expect(await exported('one', {}, {}, { raw: true })).toBe(`=h,n\n${raw},1\n`);
});

test('gives every row, past max_limit, and tells its progress', async () => {
  const counts: number[] = [];
  const text = await exported('many', {}, { max_limit: 5 }, { onProgress: ({ rowCount }) => counts.push(rowCount) });
  expect(text.split('\n').map((line) => line.split(',')[0])).toEqual([
    'id',
    ...Array.from({ length: 15000 }, (_, index) => String(index + 1)),
    '',
  ]);
  expect([counts.length > 1, counts.at(-1)]).toEqual([true, 15000]);
});

test('follows the query and the guards', async () => {
  const guards = { scope: equal(col('shop'), 0), allow_columns: ['id'] };
  const query = { order: [{ column: 'id', direction: 'desc' }], offset: 1, limit: 2 } as const;
  expect(await exported('many', query, guards)).toBe('id\n14997\n14994\n');
  expect(await exported('many', { filter: greater(col('id'), 15000) }, guards)).toBe('id\n');
  await expect(exported('many', { select: ['pad'] }, guards)).rejects.toMatchObject({ code: 'unknown_column' });
  await expect(exported('many', { limit: -1 })).rejects.toMatchObject({ code: 'invalid_query', path: '/limit' });
  await expect(exported('many', { select: [] })).rejects.toMatchObject({ code: 'invalid_query' });
  await expect(exported('many', rawJson('[]'))).rejects.toMatchObject({ code: 'invalid_query' });
  await expect(exported('many', {}, { max_limit: 0 })).rejects.toMatchObject({ code: 'invalid_option' });
});

test('reads one snapshot, and gives the connection back when it is left or fails', async () => {
  await database.rows(`CREATE TABLE shrinking AS TABLE many;
    CREATE VIEW failing AS SELECT id, pad, 1 / (14000 - id) AS n FROM many`);
  const pool = new pg.Pool({ connectionString: database.url, max: 1 });
  const db = createSieve(pool);
  let text = '';
  for await (const piece of db.exportCsv('shrinking')) {
    text += piece;
    await database.rows('DELETE FROM shrinking');
  }
  expect(text.split('\n')).toHaveLength(15002);

  const left = db.exportCsv('many');
  await left.next();
  await left.return();
  await expect(Readable.from(db.exportCsv('failing')).toArray()).rejects.toMatchObject({ sqlstate: '22012' });
  expect((await pool.query('SELECT count(*) FROM pg_cursors WHERE name <> $1', [''])).rows).toEqual([{ count: '0' }]);
  await pool.end();
});

test("leaves the caller's transaction open, with its writes and no cursor", async () => {
  await database.rows('BEGIN; CREATE TEMP TABLE log (n int)');
  for await (const piece of createSieve(database.client).exportCsv('many')) {
    await database.rows('INSERT INTO log VALUES ($1)', [piece.length]);
    break;
  }
  expect(await database.value('SELECT count(*) FROM log')).toBe('1');
  expect(await database.rows('TABLE pg_cursors')).toEqual([]);
  await database.rows('ROLLBACK');
});

test('writes computed and nested outputs, and follows selected facets and cursors', async () => {
  await database.rows(`CREATE TABLE shops (id int PRIMARY KEY, name text); INSERT INTO shops VALUES (1, 'A'), (2, 'B');
    CREATE TABLE sales (id bigint PRIMARY KEY, shop int REFERENCES shops); INSERT INTO sales VALUES (7, 1), (8, 1)`);
  const select = [
    { as: 'twice', expr: { multiply: [{ column: 'id' }, { literal: [2] }] } },
    { as: 'sales', relation: 'sales', select: ['id'] },
  ];
  const run = (query: object) => exported('shops', rawJson(JSON.stringify(query)));
  expect(await run({ select })).toBe('twice,sales\n2,"[{""id"": ""7""}, {""id"": ""8""}]"\n4,[]\n');
  // max_limit bounds the children of each row, and not those of all.
  const nested = rawJson(JSON.stringify({ select: [{ as: 'shop', via: ['shop'], select }] }));
  expect((await exported('sales', nested, { max_limit: 2 })).split('\n')).toHaveLength(4);
  await expect(exported('sales', nested, { max_limit: 1 })).rejects.toMatchObject({ code: 'limit_too_large' });
  expect(await exported('sales', { duplicate_only: ['shop'] })).toBe('id,shop\n7,1\n8,1\n');
  expect(await run({ facets: [{ column: 'name', selected: ['B'] }] })).toBe('id,name\n2,B\n');
  const { next_cursor } = await createSieve(database.client).listRecords('shops', { limit: 1 });
  expect([await run({ after: next_cursor }), await run({ before: next_cursor })]).toEqual([
    'id,name\n2,B\n',
    'id,name\n1,A\n',
  ]);
});
