import { beforeAll } from 'vitest';
import { useDatabase } from '../support/database.js';

const RETURN_ERROR = `EXCEPTION WHEN OTHERS THEN RETURN '!' || SQLSTATE || ' ' || left(SQLERRM, 300);`;

/** A database with attempt(sql, text), which gives the value as text or "!" with the SQLSTATE and message. */
export function useAttempts() {
  const database = useDatabase();
  beforeAll(async () => {
    await database.client.query(`
      CREATE FUNCTION attempt(expression text, value text) RETURNS text LANGUAGE plpgsql AS $$
      DECLARE
        result text;
      BEGIN
        EXECUTE format('SELECT (%s)::text', expression) INTO result USING value;
        RETURN coalesce(result, 'NULL');
        ${RETURN_ERROR}
      END
      $$`);
  });
  /** Evaluates two expressions of $1 for each value, which the planner sees as a constant. */
  const compareConstants = (values: string[], one: string, other: string) =>
    database.rows(
      'SELECT value, attempt($2, value) AS one, attempt($3, value) AS other FROM unnest($1::text[]) value',
      [values, one, other],
    );
  /** The same with one plan for all values, as for the rows of a table. */
  async function compare(values: string[], one: string, other: string) {
    const define = (name: string, expression: string) => `
      CREATE OR REPLACE FUNCTION pg_temp.${name}(text) RETURNS text LANGUAGE plpgsql AS $attempt$
      BEGIN
        RETURN coalesce((${expression})::text, 'NULL');
        ${RETURN_ERROR}
      END
      $attempt$;`;
    await database.client.query(define('one', one) + define('other', other));
    const sql = 'SELECT value, pg_temp.one(value), pg_temp.other(value) FROM unnest($1::text[]) value';
    return database.rows(sql, [values]);
  }
  return { database, compare, compareConstants };
}

export const isRefusal = (outcome: string) => outcome.startsWith('!');

/** PROPERTY_SCALE=20 draws twenty times as many samples. */
export const samples = (count: number) => count * Number(process.env.PROPERTY_SCALE ?? 1);

export function seeded(seed: number) {
  let state = seed;
  const below = (bound: number) => (state = (state * 48271) % 2147483647) % bound;
  const pick = <T>(items: readonly T[]) => items[below(items.length)] as T;
  const digits = (count: number) => Array.from({ length: count }, () => below(10)).join('');
  /** Replaces, inserts or drops one character. */
  const mutate = (text: string) => {
    const at = below(text.length + 1);
    return text.slice(0, at) + pick([...'0123456789 -+.,:/TZe', '', '']) + text.slice(at + pick([0, 1, 1]));
  };
  return { below, pick, digits, mutate };
}

/** Text that is, or nearly is, a value of each type. */
export function spellings(seed: number) {
  const { below, pick, digits, mutate } = seeded(seed);
  const two = (from: number, to: number) => String(from + below(to - from + 1)).padStart(pick([1, 2, 2, 2]), '0');
  const year = () => pick([`20${digits(2)}`, `19${digits(2)}`, digits(2), digits(4)]);
  const month = () => pick(['Jan', 'february', 'MAR', 'May', 'Sept', 'December']);
  const isoDay = () => `20${digits(2)}-${two(1, 12).padStart(2, '0')}-${two(1, 31).padStart(2, '0')}`;
  const day = () => {
    const mark = pick(['/', '-', '.', ' ']);
    return pick([
      isoDay(),
      isoDay(),
      [two(1, 14), two(1, 31), year()].join(mark),
      [two(1, 31), two(1, 12), year()].join(mark),
      [year(), two(1, 12), two(1, 31)].join(mark),
      [two(1, 31), month(), year()].join(mark),
      [year(), month(), two(1, 31)].join(mark),
      `${month()} ${two(1, 31)}${pick([',', ''])} ${year()}${pick(['', '', ' BC', ' AD'])}`,
      pick([isoDay().replaceAll('-', ''), `${year()}.${digits(3)}`, 'today', 'tomorrow', 'epoch', 'infinity']),
    ]);
  };
  const clock = () =>
    pick([
      `${two(10, 23)}:${two(10, 59)}:${two(10, 60)}`,
      `${two(0, 24)}:${two(0, 59)}:${two(0, 59)}.${digits(1 + below(8))}`,
      `${two(0, 24)}:${two(0, 60)}`,
      `${two(0, 13)}:${two(0, 59)}${pick([' PM', 'am', ' AM'])}`,
    ]);
  const zone = () => pick(['Z', '+01', '-08:00', ' +0530', '+530', ' UTC', ' EST', ' CET', ' Asia/Tokyo', ' UTC+3']);
  const moment = () => pick([isoDay(), day()]) + pick([' ', ' ', 'T']) + clock();
  // What programs and people add to a day. PostgreSQL reads some of it, such as "today -7d", in a way of its own.
  const stamp = () =>
    pick([isoDay(), isoDay().replaceAll('-', ''), day(), 'today']) +
    pick(['', ...[...' T_-:@'].map((mark) => mark + pick([clock(), '11.45', '1145', '114508', '11']))]) +
    pick(['', zone(), '-05:00', ' (CET)', ' +02 DST', ' +0200 CEST', ' GMT+0100', ' GMT+0200', ' IST', ' PT']) +
    pick(['', '', '', ' -7d', '+2h', ' + 3 days', ' -1 mon']);
  const amount = () => pick(['', '', '', '-', '+']) + pick([digits(1), digits(2), `${digits(1)}.${pick(['5', '25'])}`]);
  const units = () =>
    ['years', 'mon', 'w', 'days', 'hours', 'm', 'secs', 'ms']
      .filter(() => below(4) === 0)
      .map((u) => `${amount()} ${u}`);
  const number = () =>
    pick(['', '', '-', '+']) +
    pick([
      digits(1 + below(20)),
      digits(1 + below(5)),
      `${digits(below(5))}.${digits(below(12))}`,
      `${digits(1 + below(3))},${digits(3)}${pick(['', `.${digits(2)}`])}`,
      `${digits(1 + below(3))}.${digits(3)}${pick(['', `,${digits(2)}`])}`,
      `${digits(2)}e${pick(['', '-'])}${digits(1)}`,
    ]);
  const writers: Record<string, () => string> = {
    date: () => pick([day(), day(), day(), `${day()} 00:00`]),
    time: clock,
    timetz: () => clock() + zone(),
    timestamp: () => pick([moment(), moment(), day()]),
    timestamptz: () => pick([moment(), moment() + zone(), moment() + zone(), day(), stamp()]),
    interval: () =>
      pick([
        units().join(' ') + pick(['', '', ' ago']),
        `${amount()} days ${clock()}`,
        clock(),
        `${pick(['', '-'])}${digits(1)}-${digits(1)}${pick(['', ` ${amount()} ${clock()}`])}`,
        `P${amount()}Y${amount()}M${amount()}DT${amount()}H${amount()}M${amount()}S`,
      ]),
    smallint: number,
    integer: number,
    bigint: number,
    numeric: number,
    real: number,
    double_precision: number,
    decimal_money: () => pick(['', '$', '-€', '£']) + number(),
    boolean: () => pick(['true', 'False', 'Y', 'no', 'ON', 'off', '1', '0', 't']),
    uuid: () => [8, 4, 4, 4, 12].map(digits).join(pick(['-', '-', ''])),
  };
  return (type: string, count: number) =>
    Array.from({ length: count }, () => {
      const text = (writers[type] as () => string)();
      return below(3) === 0 ? mutate(text) : text;
    }).filter((text) => text.trim() !== '');
}
