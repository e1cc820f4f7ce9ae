import { beforeAll, expect, test } from 'vitest';
import { createSieve, type Sieve } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
let db: Sieve;

beforeAll(async () => {
  db = createSieve(database.client, { now: new Date('2024-03-13T15:00:00Z'), time_zone: 'Asia/Kolkata' });
  await database.rows("SET search_path = ''; SET DateStyle = 'German'; SET IntervalStyle = 'sql_standard'");
});

test.each([
  ['castToBoolean', 'Yes', true],
  ['castToBoolean', false, false],
  ['castToSmallint', '12', 12],
  ['castToInteger', ' ', null],
  ['castToBigint', 9007199254740993n, '9007199254740993'],
  ['castToNumeric', '1.234,50', '1234.50'],
  ['castToReal', '0,5', 0.5],
  ['castToDoublePrecision', 0.1 + 0.2, 0.30000000000000004],
  ['castToMoney', '$1,200.50', '1200.50'],
  ['castToText', 1e21, '1000000000000000000000'],
  ['castToUuid', 'A0EEBC999C0B4EF8BB6D6BB9BD380A11', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'],
  ['castToJsonb', '{"n": 12345678901234567891}', { n: '12345678901234567891' }],
  ['castToJsonb', [1, { a: null }], [1, { a: null }]],
  ['castToDate', 'yesterday', '2024-03-12 AD'],
  ['castToTime', '6 pm', '18:00:00'],
  ['castToTimetz', '12:00+02', '12:00:00+02:00'],
  ['castToTimestamp', 'tomorrow 6 pm', '2024-03-14T18:00:00 AD'],
  ['castToTimestamptz', new Date('2024-01-01T00:00:00.5Z'), '2024-01-01T05:30:00.5+05:30 AD'],
  ['castToInterval', '1 year and 1 month', 'P1Y1M0DT0H0M0S'],
  ['castToEmail', 'ann@example.com', 'ann@example.com'],
  ['castToUri', 'https://example.com/a', 'https://example.com/a'],
  ['castToDecimalMoney', '12,50 €', '12.50'],
  ['castToMulticurrencyMoney', '12.50 EUR', { value: '12.50', currency: 'EUR' }],
  ['castToMulticurrencyMoney', null, null],
])('%s(%o)', async (method, value, expected) => {
  expect(await db[method](value)).toEqual(expected);
});

test('a number is never read as text', async () => {
  expect(await db.castToNumeric(1.234, { decimal_separator: ',' })).toBe('1.234');
  await expect(db.castToInteger(2.6)).rejects.toMatchObject({ sqlstate: expect.stringMatching(/^22/) });
  await expect(db.castToInteger(NaN)).rejects.toMatchObject({ sqlstate: '22023', path: '' });
  await expect(db.castToText(undefined as never)).rejects.toMatchObject({ sqlstate: '22023' });
});

test.each(['-000021-02-15T01:02:03Z', '0000-01-01T00:00:00Z', '0001-01-01T00:00:00Z', '+010101-01-01T00:00:00Z'])(
  'the Date %s keeps its year',
  async (moment) => {
    expect(await db.formatIso(new Date(moment), 'timestamptz', { time_zone: 'UTC' })).toBe(moment);
  },
);

test("a call's options replace the defaults, key by key", async () => {
  expect(await db.castToTimestamptz('noon today', { format: 'iso', time_zone: undefined })).toBe(
    '2024-03-13T12:00:00+05:30',
  );
  expect(await db.formatData('0022-02-15 BC', 'date', { format: 'iso' })).toBe('0022-02-15 BC');
  await expect(db.castToDate('today', { timeZone: 'UTC' } as never)).rejects.toThrow('Did you mean "time_zone"?');
  expect(await db.formatData(new Date(0), { time_zone: '+01:00' })).toBe('1970-01-01T01:00:00+01:00 AD');
  expect(await db.formatIso('6 pm +02', 'time with time zone')).toBe('18:00:00+02:00');
  await expect(db.formatData('1', 'date); --' as never)).rejects.toMatchObject({ sqlstate: '22023' });
});

test('periods', async () => {
  const iso = { format: 'iso', time_zone: 'UTC' } as const;
  expect([await db.parsePeriod('last month', iso), await db.parsePeriod('past 2 hours', iso)]).toEqual([
    { start: '2024-02-01T00:00:00Z', end: '2024-03-01T00:00:00Z', includes_end: false },
    { start: '2024-03-13T13:00:00Z', end: '2024-03-13T15:00:00Z', includes_end: true },
  ]);
});

test('explains input', async () => {
  expect(await db.explainInput('2 days ago', 'date')).toMatchObject({
    value: '2024-03-11 AD',
    type: 'date',
    relative: true,
  });
});

test('casts a record, also of a table that is named like a built-in type', async () => {
  await database.rows(
    'SET search_path = public; CREATE TABLE line (id bigint, due date, took interval, r text, n int)',
  );
  expect(await db.castRecord('line', { id: 7, due: 'tomorrow', took: '90 minutes', n: '1 000' })).toEqual({
    id: '7',
    due: '2024-03-14 AD',
    took: 'P0Y0M0DT1H30M0S',
    r: null,
    n: 1000,
  });
});
