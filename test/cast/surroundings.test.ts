import { expect, test } from 'vitest';
import { useAttempts } from './support.js';

const { database, compare } = useAttempts();

test.each(['numeric', 'integer', 'real', 'decimal_money', 'date', 'time', 'timestamptz', 'interval', 'uuid', 'email'])(
  'a megabyte is refused as %s, with a short message',
  async (type) => {
    const rows = await database.rows(
      `SELECT attempt($1, repeat(piece, 1000000 / octet_length(piece))) AS outcome
       FROM unnest('{9,"1, ",a@é}'::text[]) piece`,
      [`sieve.cast_to_${type}($1)`],
    );
    expect(rows.filter((row) => !/^!22.{3} Cannot read .{0,250}$/.test(row.outcome))).toEqual([]);
  },
);

test('a megabyte of padding or of JSON is read', async () => {
  expect(await database.value(`SELECT sieve.cast_to_integer(repeat(' ', 1000000) || '5')`)).toBe(5);
  const sql = `SELECT jsonb_array_length(sieve.cast_to_jsonb('[' || repeat('{"a":"\\u003a"},', 70000) || '1]'))`;
  expect(await database.value(sql)).toBe(70001);
});

test('the casts inline, and run in a parallel plan', async () => {
  await database.client.query(`
    BEGIN;
    CREATE TABLE sheet AS SELECT '1 200' AS n, 'last Friday 6 pm' AS t, 5.0 AS x FROM generate_series(1, 20);
    SET LOCAL parallel_setup_cost = 0; SET LOCAL parallel_tuple_cost = 0; SET LOCAL min_parallel_table_scan_size = 0`);
  const query = `SELECT count(*)::integer FROM sheet
    WHERE sieve.cast_to_real(n) > sieve.cast_to_integer(x) AND sieve.cast_to_timestamptz(t) < now()`;
  const plan = (await database.rows(`EXPLAIN ${query}`)).map((row) => row['QUERY PLAN']).join('\n');
  const count = await database.value(query);
  await database.client.query('ROLLBACK');
  expect(plan).toContain('Parallel Seq Scan');
  expect(plan).not.toMatch(/cast_to_|is_plain|is_iso/);
  expect(count).toBe(20);
});

test("a character that the client's encoding lacks is still read", async () => {
  await database.client.query('BEGIN; SET LOCAL client_encoding = LATIN1');
  // 8239 is the narrow space of French numbers.
  const read = await database.value(`SELECT sieve.cast_to_integer('1' || chr(8239) || '200')`);
  await database.client.query('ROLLBACK');
  expect(read).toBe(1200);
});

test('no search_path, string syntax or collation changes a result', async () => {
  await database.client.query(`
    CREATE SCHEMA shadow;
    CREATE FUNCTION shadow.lower(text) RETURNS text LANGUAGE sql RETURN 'shadow';
    CREATE FUNCTION shadow.btrim(text, text) RETURNS text LANGUAGE sql RETURN 'shadow';
    CREATE COLLATION shadow.turkish (provider = icu, locale = 'tr-u-ks-level2', deterministic = false);
    SET search_path = shadow, pg_catalog, public;
    SET standard_conforming_strings = off`);
  const outcomes: Awaited<ReturnType<typeof compare>> = [];
  for (const [call, value] of [
    ['cast_to_date(%)', 'FRIDAY 1 APRIL 2022'],
    ['cast_to_numeric(%)', '1.234,5'],
    ['cast_to_interval(%)', 'IN 5 MINUTES'],
    ['cast_to_email(%)', ' I@x.org'],
    ['parse_period(%) IS NULL', 'THIS WEEK'],
    [`explain_input(%, 'date') ->> 'value'`, '1 APRIL 2022'],
  ] as const) {
    const using = (argument: string) => `sieve.${call.replace('%', argument)}`;
    outcomes.push(...(await compare([value], using('$1 COLLATE turkish'), using('$1::varchar'))));
  }
  const expected = ['2022-04-01', '1234.5', '00:05:00', 'I@x.org', 'false', '2022-04-01 AD'];
  expect(outcomes.map((row) => row.one)).toEqual(expected);
  expect(outcomes.map((row) => row.other)).toEqual(expected);
});
