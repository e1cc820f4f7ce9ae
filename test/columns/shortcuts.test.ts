import { beforeAll, expect, test } from 'vitest';
import { isRefusal, useAttempts } from '../cast/support.js';

const { database, compare } = useAttempts();
beforeAll(() => database.rows(`SET DateStyle = 'ISO, MDY'; SET IntervalStyle = postgres`));

/** The text itself, and each way to replace, insert or drop one character. */
function slipsOf(clean: string) {
  const slips = [...clean, ''].flatMap((_, at) =>
    [...'019 .,:/+-eTZa"', ''].flatMap((slip) =>
      [0, 1].map((cut) => clean.slice(0, at) + slip + clean.slice(at + cut)),
    ),
  );
  return [...new Set(slips)];
}

test.each([
  ['boolean', 'boolean', ['true', 'No']],
  ['integer', 'integer', ['-120', '214748364']],
  ['bigint', 'bigint', ['922337203685477580']],
  ['numeric', 'numeric', ['-0.50', '1234.5']],
  ['uuid', 'uuid', ['a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11']],
  ['date', 'date', ['2012-02-29']],
  ['time', 'time without time zone', ['23:59:10.5', '04:00']],
  ['timestamp', 'timestamp without time zone', ['2012-02-29T23:59:10.5', '2012-02-29 04:00']],
  ['timestamptz', 'timestamp with time zone', ['2012-02-29 23:59:10.5+01:30', '2012-02-29T04:00:00Z']],
  ['interval', 'interval', ['3 days 10:11:12.5', '1 year 2 mons']],
  ['uri', 'sieve.uri', ['https://a.example/b?c']],
  ['json', 'jsonb', ['{"a": 1, "b": ["x:y"]}']],
])('what the shortcut for %s accepts is inferred as such without it', async (name, type, clean) => {
  const shortcut = `sieve_internal.is_canonical_${name}`;
  const tried = await compare(clean.flatMap(slipsOf), `${shortcut}($1 COLLATE "C")`, 'NULL');
  const accepted = tried.filter((row) => row.one === 'true').map((row) => row.value);
  expect(accepted).toEqual(expect.arrayContaining(clean));

  await database.rows(`CREATE OR REPLACE FUNCTION ${shortcut}(cell text) RETURNS boolean LANGUAGE sql RETURN false`);
  await database.rows(`CREATE TABLE accepted_${name} AS SELECT unnest($1::text[]) AS cell`, [accepted]);
  expect(await database.value(`SELECT sieve.infer_column_types('accepted_${name}') -> 'cell'`)).toMatchObject({ type });
});

test('the shortcut for a scale agrees with the check that it spares', async () => {
  const conversion = await database.value(`
    SELECT sieve_internal.build_conversion('$1',
      sieve_internal.plan_conversion('text'::regtype, -1, 'numeric'::regtype, numerictypmodin('{8,2}'), '{}'))`);
  expect(conversion).toContain('%.__');
  const checked = `sieve.cast_to_numeric($1, '{"type_options": {"precision": 8, "scale": 2}}')`;
  const rows = await compare(['-12.34', '1.5e-2', '1.234,56', '(0.12)'].flatMap(slipsOf), conversion, checked);
  expect(rows.filter((row) => row.one !== row.other && !(isRefusal(row.one) && isRefusal(row.other)))).toEqual([]);
  expect(new Set(rows.map((row) => isRefusal(row.one))).size).toBe(2);
});
