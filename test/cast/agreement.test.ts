import { describe, expect, test } from 'vitest';
import { isRefusal, samples, spellings, useAttempts } from './support.js';

const { database, compare, compareConstants } = useAttempts();
const temporal = ['date', 'time', 'timetz', 'timestamp', 'timestamptz', 'interval'];
const others = ['smallint', 'integer', 'bigint', 'numeric', 'real', 'double_precision', 'boolean', 'uuid'];
const sqlName = (type: string) =>
  type.replace('decimal_money', 'sieve.decimal_money').replace('_precision', ' precision');

const disagreements = (rows: { one: string; other: string }[]) =>
  rows.filter((row) => row.one !== row.other && !(isRefusal(row.one) && isRefusal(row.other)));

async function useSettings(dateStyle: string, intervalStyle: string, zone: string) {
  await database.client.query(
    `SET DateStyle = '${dateStyle}'; SET IntervalStyle = '${intervalStyle}'; SET TimeZone = '${zone}'`,
  );
}

describe.each([
  { seed: 1, dateStyle: 'ISO, MDY', intervalStyle: 'postgres', zone: 'UTC', types: [...temporal, ...others] },
  { seed: 2, dateStyle: 'German, DMY', intervalStyle: 'sql_standard', zone: 'America/Sao_Paulo', types: temporal },
  { seed: 3, dateStyle: 'SQL, YMD', intervalStyle: 'iso_8601', zone: 'CET', types: ['date', 'timestamptz'] },
])('under $dateStyle and $intervalStyle in $zone', ({ seed, dateStyle, intervalStyle, zone, types }) => {
  test.each(types)('what PostgreSQL reads as %s is read to the same value or refused', async (type) => {
    await useSettings(dateStyle, intervalStyle, zone);
    const rows = await compare(
      spellings(seed)(type, samples(100)),
      `sieve.cast_to_${type}($1)`,
      `$1::${sqlName(type)}`,
    );
    const readByBoth = rows.filter((row) => !isRefusal(row.one) && !isRefusal(row.other));
    expect(readByBoth.filter((row) => row.one !== row.other)).toEqual([]);
    expect(rows.filter((row) => isRefusal(row.one) && !row.one.startsWith('!22'))).toEqual([]);
    expect(readByBoth.length).toBeGreaterThan(rows.length / 12);
  });
});

const european = { decimal_separator: ',', group_separator: '.' };
test.each([
  ...[...temporal, ...others, 'decimal_money'].map((type) => [type, {}] as const),
  ['date', { date_order: 'dmy' }],
  ['date', { date_order: 'ymd' }],
  ['date', { date_order: 'mdy', two_digit_year_max: 2029 }],
  ['timestamp', { date_order: 'dmy' }],
  ['timestamptz', { time_zone: 'Australia/Lord_Howe' }],
  ['numeric', european],
  ['numeric', { decimal_separator: '.', group_separator: '' }],
  ['integer', { group_separator: ',' }],
  ['bigint', european],
  ['decimal_money', { decimal_separator: '.', currency: 'EUR' }],
] as const)('the fast paths to %s with %j agree with the general path', async (type, options) => {
  await useSettings('ISO, MDY', 'postgres', 'America/New_York');
  const settings = `'${JSON.stringify(options)}'`;
  const rows = await compare(
    spellings(4)(type, samples(60)),
    `sieve.cast_to_${type}($1, ${settings})`,
    `sieve_internal.read_value($1 COLLATE "C", '${sqlName(type)}'::regtype::text, ${settings})::${sqlName(type)}`,
  );
  expect(disagreements(rows)).toEqual([]);
  expect(rows.filter((row) => !isRefusal(row.one)).length).toBeGreaterThan(rows.length / 12);
});

test.each([
  ['date', '2012-11-12'],
  ['time', '12:11:10'],
  ['timestamp', '2012-11-12T10:11:12.5'],
  ['timestamptz', '2012-11-12 10:11:12+01'],
  ['interval', '3 days 10:11:12'],
  ['interval', '3 days 10:11:12.25'],
  ['interval', '110:11:12.25'],
])('the fast paths to %s agree with the general path on every slip in %s', async (type, clean) => {
  const slips = [...clean].flatMap((_, at) =>
    [...' .:/+-Zt'].map((slip) => clean.slice(0, at) + slip + clean.slice(at + 1)),
  );
  const general = `sieve_internal.read_value($1 COLLATE "C", '${type}'::regtype::text, '{}')::${type}`;
  expect(disagreements(await compare(slips, `sieve.cast_to_${type}($1)`, general))).toEqual([]);
});

test.each([
  ['real', ['0.14285715', '0.14285716', '-16777216', '16777217', '1234567.', '00.1234567', '1.2345670']],
  ['double_precision', ['0.14285714285714285', '0.14285714285714286', '-9007199254740993', '142.85714285714286']],
])('the fast path for long decimals to %s agrees with the general path', async (type, values) => {
  const general = `sieve_internal.read_value($1 COLLATE "C", '${sqlName(type)}', '{}')::${sqlName(type)}`;
  const rows = await compare(values, `sieve.cast_to_${type}($1)`, general);
  expect(disagreements(rows)).toEqual([]);
  expect(new Set(rows.map((row) => isRefusal(row.one))).size).toBe(2);
});

test('the fast path to jsonb agrees with the general path, also on constants', async () => {
  const clean = ['{"a": 1, "b": {"a": "x:y"}}', '[{"a":1,"c":2}]', String.raw`{"a":1,"b":"\u003a"}`];
  const values = clean.flatMap((json) =>
    [...json].flatMap((_, at) => [...'a, "'].map((slip) => json.slice(0, at) + slip + json.slice(at + 1))),
  );
  const calls = ['sieve.cast_to_jsonb($1)', `sieve_internal.read_value($1 COLLATE "C", 'jsonb', '{}')::jsonb`] as const;
  const rows = await compare(values, ...calls);
  expect(rows.filter((row) => row.one !== row.other)).toEqual([]);
  expect(new Set(rows.map((row) => isRefusal(row.one))).size).toBe(2);
  expect(await compareConstants(values, ...calls)).toEqual(rows);
});

test.each(['integer', 'bigint', 'numeric', 'date', 'timestamp', 'timestamptz', 'uuid'])(
  'the shortcut of read_as to %s agrees with the general path',
  async (type) => {
    const rows = await compare(
      spellings(8)(type, samples(40)),
      `sieve_internal.read_as($1, '${type}'::regtype, '{}')`,
      `sieve_internal.read_value($1 COLLATE "C", '${type}'::regtype::text, '{}')`,
    );
    expect(disagreements(rows)).toEqual([]);
  },
);

test.each([...temporal, ...others])('the planner tries no fast path to %s ahead of time', async (type) => {
  const values = spellings(7)(type, samples(10));
  const calls = [
    `sieve.cast_to_${type}($1)`,
    `sieve.cast_to_${type}($1, (SELECT jsonb '{"group_separator": "."}'))`,
  ] as const;
  expect(await compareConstants(values, ...calls)).toEqual(await compare(values, ...calls));
});
