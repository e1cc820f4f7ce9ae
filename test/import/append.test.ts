import { beforeEach, expect, test } from 'vitest';
import { createSieve, rawJson, type ImportSettings, type Options, type RejectedRow } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();

function append(contents: string, settings: ImportSettings = {}, options?: Options) {
  const all = { table: 'stock', append: true, ...settings };
  return createSieve(database.client).importCsv(Buffer.from(contents), all, options);
}

const rowsOf = (table = 'stock') => database.value(`SELECT ARRAY(SELECT whole::text FROM ${table} whole ORDER BY 1)`);
const NUT = '(1,nut,0.10,2024-01-31,new)';

beforeEach(() =>
  database.rows(`DROP TABLE IF EXISTS stock, other;
    CREATE TABLE stock (id int PRIMARY KEY, item varchar(8) NOT NULL UNIQUE, unit_price numeric(6, 2)
      CHECK (unit_price > 0), due date, state text DEFAULT 'new');
    INSERT INTO stock VALUES (1, 'nut', 0.1, '2024-01-31')`),
);

test("goes by heading, and reads values by the column's own format", async () => {
  const report = await append('Due;Unit Price;id;item;\n03.04.2024;1.234,50;2;bolt;\n24.04.2024;;3;007;\n');
  expect(await rowsOf()).toEqual([NUT, '(2,bolt,1234.50,2024-04-03,new)', '(3,007,,2024-04-24,new)']);
  expect(report).toMatchObject({ table: 'stock', rowCount: 2, updatedCount: 0, notes: [] });
  expect(report.columns[1]).toMatchObject({ name: 'unit_price', heading: 'Unit Price', type: 'numeric(6,2)' });
});

test('without a header it goes by place, and works without COPY', async () => {
  const adapter = { query: (sql: string, parameters: unknown[]) => database.client.query(sql, parameters) };
  const settings = { table: 'stock', append: true, headerRow: 0 };
  await createSieve(adapter).importCsv(Buffer.from('2,NA,NA\n'), settings, { null_values: ['NA'] });
  expect(await rowsOf()).toEqual([NUT, '(2,NA,,,new)']);
});

test('a key updates the rows that have it, with only the columns of the file', async () => {
  expect(await append('id,unit_price\n1,0.2\n', { key: ['id'] })).toMatchObject({ rowCount: 1, updatedCount: 1 });
  expect(await append('Item,id\nbolt,2\nnut,7\n', { key: ['Item'] })).toMatchObject({ rowCount: 2, updatedCount: 1 });
  expect(await append('id\n7\n', { key: ['id'] })).toMatchObject({ updatedCount: 1 });
  expect(await rowsOf()).toEqual(['(2,bolt,,,new)', '(7,nut,0.20,2024-01-31,new)']);
});

test("a key compares as its index does, whatever the caller's search_path", async () => {
  await database.rows(`CREATE SCHEMA addons; CREATE EXTENSION citext SCHEMA addons;
    CREATE TABLE other (mail addons.citext, shop int, n int, UNIQUE (shop, mail) INCLUDE (n));
    INSERT INTO other VALUES ('Ann@x.org', 1, 1)`);
  await append('mail,shop,n\nANN@X.ORG,1,2\nann@x.org,2,3\n', { table: 'other', key: ['mail', 'shop'] });
  expect(await rowsOf('other')).toEqual(['(Ann@x.org,1,2)', '(ann@x.org,2,3)']);
});

test.each([
  ['id,item\n2,"a\nb"\nx,c\n', {}, 'invalid_value', 4, /Column "id": .*"x".*--rejects/],
  ['id,item\n2,a\n3,far too long\n', {}, 'invalid_value', 3, /Column "item"/],
  ['id,item,unit_price\n2,a,0.125\n', {}, 'invalid_value', 2, /Column "unit_price".*allow_loss/],
  ['id,item,unit_price\n2,a,1\n3,b,-1\n', {}, 'constraint_violation', 3, /stock_unit_price_check/],
  ['id,item\n2,a\n\n3,\n', {}, 'constraint_violation', 4, /"item".*not-null/],
  ['id,item\n2,a\n1,b\n', {}, 'constraint_violation', 3, /stock_pkey.*--key/],
  ['id,item\n2,a\n3,b\n02,c\n', { key: ['id'] }, 'constraint_violation', 4, /earlier row .* same key/],
  ['id,item\n1,a\n1,b\n', { key: ['id'] }, 'constraint_violation', 3, /earlier row .* same key/],
  ['id,itme\n2,a\n', {}, 'unknown_column', undefined, /Did you mean "item"\?.*allow_loss/],
  ['id,item,\n2,a,b\n', {}, 'unknown_column', undefined, /"column_3" has values/],
  ['id,item,ID\n2,a,3\n', {}, undefined, undefined, /two headings for the column "id"/],
  ['item,due\na,2024-01-01\n', { key: ['id'] }, 'unknown_column', undefined, /--key/],
  ['id,due\n1,2024-01-31\n', { key: ['due'] }, 'invalid_argument', undefined, /no primary key or unique index/],
  ['id,item,due\n2,a,03/04/2024\n', {}, undefined, undefined, /date_order/],
  ['id;item;unit_price;due\n2;a;1.500;24.03.2024\n', {}, undefined, undefined, /decimal_separator/],
])('refuses %j, and writes nothing', async (contents, settings, code, line, message) => {
  await expect(append(contents, settings)).rejects.toMatchObject({
    code,
    line,
    message: expect.stringMatching(message),
  });
  expect(await rowsOf()).toEqual([NUT]);
});

test('sets aside each row that does not fit, and imports the others', async () => {
  const faults = { 5: 'x,a,1', 6: '1,b,1', 40: '40,"c,d",-1', 41: '41', 100: '100,,1' };
  const lines = Array.from({ length: 99 }, (_, index) => faults[index + 2] ?? `${index + 2},p${index},1`);
  const rejected: RejectedRow[] = [];
  const report = await append(`id,item,unit_price\n${lines.join('\n')}\n`, { onReject: (row) => rejected.push(row) });
  expect(Object.fromEntries(rejected.map(({ line, text }) => [line, text]))).toEqual(faults);
  expect(report).toMatchObject({ rowCount: 94, rejectedCount: 5 });
  expect(await rowsOf()).toHaveLength(95);
});

test('leaves out what the table computes, and with allow_loss what it lacks', async () => {
  await database.rows(`CREATE TABLE other (id int GENERATED ALWAYS AS IDENTITY, n int,
    twice int GENERATED ALWAYS AS (n * 2) STORED)`);
  const { notes } = await append('id,n,twice,more\n7,2,0,x\n', { table: 'other' }, { allow_loss: true });
  expect(await rowsOf('other')).toEqual(['(7,2,4)']);
  expect(notes.join(' ')).toMatch(/"twice".*computes.*"more".*does not have.*"id".*sequence/);
});

test('a dry run counts and keeps nothing, and guards are refused', async () => {
  const dry = await append('id,item\n1,a\n2,b\n', { key: ['id'], dryRun: true });
  expect(dry).toMatchObject({ table: null, rowCount: 2, updatedCount: 1 });
  for (const guard of [{ scope: rawJson('{"and": []}') }, { allow_columns: ['id'] }]) {
    await expect(append('id,item\n2,b\n', {}, guard)).rejects.toMatchObject({ code: 'invalid_option' });
  }
  expect(await rowsOf()).toEqual([NUT]);
});

test('a new table gets its key, and rejects what its key or a given type cannot take', async () => {
  const contents = 'id,n\n1,1\n2,many\n1,3\n3,4\n';
  const settings = { table: 'other', append: false, key: ['id'] };
  await expect(append(contents, settings)).rejects.toMatchObject({ sqlstate: '23505', line: 4 });
  const lines: number[] = [];
  await append(contents, { ...settings, types: { n: 'smallint' }, onReject: ({ line }) => lines.push(line) });
  expect([lines, await rowsOf('other')]).toEqual([
    [3, 4],
    ['(1,1)', '(3,4)'],
  ]);
  expect(await database.value("SELECT pg_get_indexdef('other_pkey'::regclass)")).toContain('(id)');
});

test.each([{ types: { n: 'integer' } }, { types: { n: 'date' }, key: ['id'] }])(
  'a marker that does not convert is refused with the option for it: %j',
  async (settings) => {
    const importing = createSieve(database.client).importCsv(Buffer.from('id,n\n1,NA\n'), {
      dryRun: true,
      ...settings,
    });
    await expect(importing).rejects.toThrow(/"NA".*null_values/);
  },
);
