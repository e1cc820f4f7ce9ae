import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { createSieve } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();

const PIECES = [...`aé🙂1 ,;|\t\n\r"'=+-@#\\`, '\r\n', '\\N', '\\.', 'NA', '\ufeff', '＝', 'note'];
const text = fc.option(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 }), { freq: 8 });

async function differences(one: string, other: string) {
  const [left, right] = [one, other].map((table) => `SELECT whole::text FROM ${table} whole`);
  return database.rows(`(${left} EXCEPT ALL ${right}) UNION ALL (${right} EXCEPT ALL ${left})`);
}

test('any text comes back as it was, and no cell of the file starts a formula', async () => {
  const db = createSieve(database.client);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(text, text), { minLength: 1, maxLength: 60, size: 'max' }), async (rows) => {
      await database.rows(`DROP TABLE IF EXISTS source, made, appended;
        CREATE TABLE source (note text, id int, "=x" text); CREATE TABLE appended (LIKE source)`);
      await database.rows(
        'INSERT INTO source SELECT pair ->> 0, n, pair ->> 1 FROM jsonb_array_elements($1) WITH ORDINALITY r(pair, n)',
        [JSON.stringify(rows)],
      );
      let csv = '';
      for await (const piece of db.exportCsv('source')) csv += piece;
      const cells = Papa.parse<string[]>(csv.slice(0, -1), { delimiter: ',', newline: '\n' }).data.flat();
      expect(cells).toHaveLength(3 * (rows.length + 1));
      expect(cells.filter((cell) => /^([\t\r]|[ \t\r\n]*[=+@＝-])/.test(cell) && !/^-1+$/.test(cell))).toEqual([]);

      await db.importCsv(Buffer.from(csv), { table: 'made', types: { note: 'text', '=x': 'text' } });
      await db.importCsv(Buffer.from(csv), { table: 'appended', append: true });
      expect([await differences('source', 'made'), await differences('source', 'appended')]).toEqual([[], []]);
    }),
    { seed: 15, numRuns: 8 },
  );
});

test.each(['note', 'note, n'])('rows of NULLs and of blank text come back, with the columns %s', async (columns) => {
  await database.rows(`DROP TABLE IF EXISTS blanks, blanks_again;
    CREATE TABLE blanks AS SELECT ${columns}
    FROM (VALUES (NULL, NULL), ('', NULL), ('a', 1), (' ', NULL), (NULL, NULL)) listed(note, n)`);
  const db = createSieve(database.client);
  let csv = '';
  for await (const piece of db.exportCsv('blanks')) csv += piece;
  await db.importCsv(Buffer.from(csv), { table: 'blanks_again', keepEmptyRows: true });
  expect(await differences('blanks', 'blanks_again')).toEqual([]);
});

test('values of every type come back as they were', async () => {
  await database.rows(String.raw`CREATE TYPE mood AS ENUM ('-sad', 'ok'); CREATE TYPE pair AS (n bigint, day date);
    CREATE TABLE typed (id bigint, n numeric, f float8, r real, b boolean, m money, dm sieve.decimal_money,
      mm sieve.multicurrency_money, d date, t time, tz timetz, ts timestamp, at timestamptz, span interval, u uuid,
      j jsonb, bytes bytea, ip inet, e mood, code char(3), mail sieve.email, tags text[], days date[], p pair,
      during tstzrange, bits bit(3), place point);
    INSERT INTO typed VALUES
      (9007199254740993, 1.500, 0.1::float8 + 0.2, 0.1, true, -1234.5, 1.234, (7.5, 'EUR'), '2024-03-01', '09:30:00.25',
        '09:30+05:30', '2024-03-01 10:00:00.123456', '2024-10-27 01:30Z', '1 month -2 days 03:00', gen_random_uuid(),
        '{"a": [1, "x,y"]}', '\x00ff', '10.0.0.1', '-sad', 'a', 'ann@example.org', '{"a b",NULL,""}',
        '{{2024-03-01},{2024-03-02}}', (1, '2024-03-01'), '[2024-03-01 10:00Z,)', '101', '(1,2)'),
      (-1, 'NaN', '-Infinity', 1e-30, false, 0, 0, NULL, '0044-03-15 BC', '24:00', NULL, '-infinity', '12345-01-01Z',
        '-1 day', NULL, 'null', '', '::1/64', 'ok', '=1', NULL, '{}', NULL, (NULL, NULL), 'empty', NULL, NULL);
    INSERT INTO typed (id, j) VALUES (3, '"text"'), (4, '-5');
    CREATE TABLE typed_again (LIKE typed)`);
  const db = createSieve(database.client, { time_zone: 'Europe/Paris' });
  let csv = '';
  for await (const piece of db.exportCsv('typed')) csv += piece;
  await db.importCsv(Buffer.from(csv), { table: 'typed_again', append: true });
  expect(await differences('typed', 'typed_again')).toEqual([]);
});
