import { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import pg from 'pg';
import { expect, test } from 'vitest';
import { createSieve, rawJson, type ImportSettings, type Options } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
let imports = 0;

function importCsv(contents: string | Buffer, settings: ImportSettings = {}, options?: Options) {
  return createSieve(database.client).importCsv(
    Buffer.from(contents),
    { table: `t${++imports}`, ...settings },
    options,
  );
}

/** The columns and the rows, as the database has them. */
async function imported(...args: Parameters<typeof importCsv>) {
  const { table } = await importCsv(...args);
  return database.value(
    `SELECT ARRAY[string_agg(attname || ' ' || format_type(atttypid, atttypmod), ', ' ORDER BY attnum)]
      || ARRAY(SELECT whole::text FROM ${table} whole)
    FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped`,
    [table],
  );
}

const countTables = () => database.value("SELECT count(*) FROM pg_class WHERE relkind = 'r'");

test.each([
  ['a clean file', 'name,price,day\nZoë,1234.50,2021-03-24\nBo,7.5,\n'],
  [
    'German Excel',
    iconv.encode('Preise;;\r\n;;\r\nname;price;day\r\nZoë;1.234,50;24.03.2021\r\nBo;7,5;\r\n', 'cp1252'),
  ],
  [
    "Excel's Unicode text",
    Buffer.from('\ufeffname\tprice\tday\r\nZoë\t"1,234.50"\t3/24/2021\r\nBo\t7.5\t\r\n', 'utf16le'),
  ],
  ['a sheet with margins', ',,,,\n,name,price,day,\n,Zoë,1234.50,2021-03-24,\n,Bo,7.5,"",\n'],
])('%s', async (_, contents) => {
  expect(await imported(contents)).toEqual([
    'name text, price numeric, day date',
    '(Zoë,1234.50,2021-03-24)',
    '(Bo,7.5,)',
  ]);
});

test('headings stay text', async () => {
  expect(await imported('"a""; DROP TABLE x",__proto__,constructor,xmin,select,\n1,2,3,4,5,x\n')).toEqual([
    'a"; DROP TABLE x integer, __proto__ integer, constructor integer, xmin_2 integer, select integer, column_6 text',
    '(1,2,3,4,5,x)',
  ]);
});

test('an ambiguous column stays text until an option settles it', async () => {
  const { columns } = await importCsv('day\n03/04/2021\n');
  expect(columns).toMatchObject([{ type: 'text', notes: [expect.stringContaining('date_order')] }]);
  await expect(importCsv('day\n03/04/2021\n', { types: { day: 'date' } })).rejects.toThrow('date_order');
  const mixed = 'day\n03/04/2021\n3 April 2021 noon\n';
  await expect(importCsv(mixed, { types: { day: 'timestamp' } })).rejects.toThrow(/date_order.*"03.04.2021"/);
  expect(await imported('day\n03/04/2021\n', {}, { date_order: 'dmy' })).toEqual(['day date', '(2021-04-03)']);
});

test("given types win, and keep the column's date order", async () => {
  const types = {
    id: 'text',
    day: 'timestamp',
    n: { type: 'numeric', options: { type_options: { precision: 4, scale: 1 } } },
  };
  expect(await imported('id,day,n\n1,03/04/2021,2\n2,24/04/2021,3\n', { types })).toEqual([
    'id text, day timestamp without time zone, n numeric(4,1)',
    '(1,"2021-04-03 00:00:00",2.0)',
    '(2,"2021-04-24 00:00:00",3.0)',
  ]);
});

test('keeps the order of rows without COPY too', async () => {
  const adapter = { query: (sql: string, parameters: unknown[]) => database.client.query(sql, parameters) };
  const numbers = Array.from({ length: 300 }, (_, index) => index);
  const rows = numbers.map((n) => `${n},${'x'.repeat(((n * 7919) % 19) * 100 + 1)}\n`);
  await createSieve(adapter).importCsv(Buffer.from(`n,pad\n${rows.join('')}`), { table: 'ordered' });
  expect(await database.value('SELECT array_agg(n) FROM ordered')).toEqual(numbers);
  expect(Object.keys((await database.rows('TABLE ordered LIMIT 1'))[0])).toEqual(['n', 'pad']);
});

test('leaves one ordinary table, with plain collations and no dropped columns', async () => {
  const before = Number(await countTables());
  await importCsv(',mail,n,code\n,a@example.org,1,2\n', { table: 'plain', types: { code: 'varchar' } });
  expect(Number(await countTables())).toBe(before + 1);
  expect(
    await database.value(`SELECT array_agg(concat_ws(' ', relpersistence, attnum, attname, collname) ORDER BY attnum)
      FROM pg_class c JOIN pg_attribute ON attrelid = c.oid LEFT JOIN pg_collation o ON o.oid = attcollation
      WHERE relname = 'plain' AND attnum > 0`),
  ).toEqual([expect.stringMatching(/^p 1 mail /), 'p 2 n', 'p 3 code default']);
});

test("a query's guards do not hide the new columns", async () => {
  const guards = { allow_columns: ['id'], scope: rawJson('{"not_empty": {"column": "id"}}') };
  expect(await imported('n\n1\n', {}, guards)).toEqual(['n integer', '(1)']);
});

test('a dry run reports and keeps nothing', async () => {
  const before = await countTables();
  for (const table of ['dry', undefined]) {
    const report = await importCsv('n\n1\n', { table, dryRun: true });
    expect(report).toMatchObject({ table: null, rowCount: 1, columns: [{ name: 'n', type: 'integer' }] });
  }
  expect(await countTables()).toBe(before);
});

test.each([
  ['a value that its given type cannot hold', { types: { n: 'integer' } }, 'pear'],
  ['a type for no column', { types: { m: 'integer' } }, 'the columns are "n"'],
  ['no table', { table: undefined }, 'name of the table'],
  ['a name that would be cut', { table: 'x'.repeat(64) }, '63 bytes'],
  ['an option among the settings', { date_order: 'dmy' }, 'next argument'],
  ['a header past the end', { headerRow: 9 }, 'nothing from line 9'],
])('refuses %s, and leaves no table', async (_, settings, message) => {
  const before = await countTables();
  await expect(importCsv('n\n1\npear\n', settings as ImportSettings)).rejects.toThrow(message);
  expect(await countTables()).toBe(before);
});

test.each([1000, 1601])('refuses %i columns that no row of a table can hold', async (width) => {
  const row = `${Array(width).fill('some words').join()}\n`;
  await expect(importCsv(row + row)).rejects.toMatchObject({
    code: 'too_wide',
    message: expect.stringContaining(`${width} columns`),
  });
});

test('never writes to an existing table, not even a temporary one of the same name', async () => {
  await database.rows("CREATE TABLE kept AS SELECT 'mine' AS n; CREATE TEMP TABLE shadow AS TABLE kept");
  await expect(importCsv('n\n1\n', { table: 'kept' })).rejects.toMatchObject({
    sqlstate: '42P07',
    code: 'table_exists',
  });
  expect((await importCsv('n\n1\n', { table: 'shadow' })).table).toBe('public.shadow');
  expect(await database.rows('TABLE kept UNION ALL TABLE pg_temp.shadow')).toEqual([{ n: 'mine' }, { n: 'mine' }]);
});

test('names a file that it cannot read', async () => {
  const db = createSieve(database.client);
  await expect(db.importCsv('nowhere.csv', { table: 't' })).rejects.toThrow('nowhere.csv: there is no such file');
  await expect(db.importCsv(new Readable().destroy(new Error('gone')), { table: 't' })).rejects.toThrow('gone');
  await expect(db.importCsv(new URL('.', import.meta.url), { table: 't' })).rejects.toThrow('it is a folder');
});

/** Enough rows for the COPY to begin, then `interrupt`, then more rows. */
async function* rowsAround(interrupt: () => Promise<unknown>) {
  const rows = `1,${'x'.repeat(1000)}\n`.repeat(400);
  yield `a,b\n${rows}`;
  await interrupt();
  for (let part = 0; part < 5; part++) yield rows;
}

test('a stream that fails leaves no table', async () => {
  const source = Readable.from(rowsAround(() => Promise.reject(new Error('upload broke off'))));
  await expect(createSieve(database.client).importCsv(source, { table: 'cut' })).rejects.toThrow('upload broke off');
  expect(await database.value("SELECT to_regclass('cut')")).toBeNull();
});

test.each([
  ['pg_cancel_backend', /^57014$/],
  ['pg_terminate_backend', /^(57P01|undefined)$/],
])('after %s during the COPY, the import fails and the pool still works', async (stop, sqlstate) => {
  const pool = new pg.Pool({ connectionString: database.url, max: 1 });
  const [{ pid }] = (await pool.query('SELECT pg_backend_pid() AS pid')).rows;
  const source = rowsAround(() => database.rows(`SELECT ${stop}($1)`, [pid]));
  const error = await createSieve(pool)
    .importCsv(source, { table: 'stopped' })
    .catch((error) => error);
  expect([error.name, String(error.sqlstate)]).toEqual(['SieveError', expect.stringMatching(sqlstate)]);
  expect((await pool.query("SELECT to_regclass('stopped') AS found")).rows).toEqual([{ found: null }]);
  await pool.end();
});

test.each([
  ['day;n;m\n24.03.2024;12.500;0.5\n', 'numeric'],
  ['day;n;m\n24.03.2024;12.500;0,5\n', 'integer'],
  ['day;n\n2024-03-24;12.500\n', 'numeric'],
])('the file settles the point in %j', async (input, type) => {
  expect((await importCsv(input)).columns[1]?.type).toBe(type);
});
