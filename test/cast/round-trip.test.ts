import { expect, test } from 'vitest';
import { isRefusal, samples, seeded, useAttempts } from './support.js';

const { database, compare } = useAttempts();

function drawValues(type: string) {
  const { below, pick, digits } = seeded(5);
  const year = () => pick([1900 + below(200), 1 + below(4700), 1 + below(290000)]);
  const day = (drawn = year()) => {
    const era = drawn < 4700 && below(3) === 0 ? ' BC' : '';
    return `${String(drawn).padStart(4, '0')}-${1 + below(12)}-${1 + below(28)}${era}`;
  };
  const clock = () => `${below(24)}:${below(60)}:${below(60)}${pick(['', `.${digits(1 + below(6))}`])}`;
  const part = () => pick(['+', '-']) + pick(['0', digits(1), digits(3), digits(8)]);
  const moment = () => `${day()} ${clock()}`;
  const ends = ['infinity', '-infinity', '4714-11-24 00:00Z BC', '294276-12-31 23:59:59.999999Z'];
  const [draw, extremes] = {
    date: [day, [...ends, '5874897-12-31', '0001-01-01 BC']],
    time: [clock, ['24:00', '00:00']],
    timetz: [() => clock() + pick(['Z', '-00:30', '+05:45', '-07:52:58', '+15:59']), ['24:00-15:59']],
    timestamp: [moment, ends],
    timestamptz: [() => `${moment()}Z`, [...ends, '2024-11-03 08:30Z', '2024-11-03 09:30Z']],
    interval: [
      () => `${part()} mons ${part()} days ${part()} hours ${part()} microseconds`,
      ['0', '-0.5 seconds', '2147483647 mons -2147483647 days 2147483647:00:00'],
    ],
  }[type] as [() => string, string[]];
  return [...extremes, ...Array.from({ length: samples(30) }, () => draw())];
}

test.each(['date', 'time', 'timetz', 'timestamp', 'timestamptz', 'interval'])(
  'both forms of %s read back',
  async (type) => {
    await database.client.query(
      `SET DateStyle = 'SQL, DMY'; SET IntervalStyle = sql_standard; SET TimeZone = 'PST8PDT'`,
    );
    for (const [form, options] of [
      ['data', '{}'],
      ['iso', '{}'],
      ['data', '{"time_zone": "Africa/Monrovia", "date_order": "ymd"}'],
      ['iso', '{"time_zone": "+14:00"}'],
    ]) {
      // The strict form moves an offset with seconds to UTC.
      const kept = (sql: string) => (type === 'timetz' && form === 'iso' ? `${sql} AT TIME ZONE 'UTC'` : sql);
      const rows = await compare(
        drawValues(type),
        kept(`sieve.cast_to_${type}(sieve.format_${form}($1::${type}, '${options}'), '${options}')`),
        kept(`$1::${type}`),
      );
      expect(rows.filter((row) => row.one !== row.other || isRefusal(row.one))).toEqual([]);
    }
  },
);

test.each(['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'pt-BR'])(
  'amounts in %s read back',
  async (locale) => {
    const { below, pick, digits } = seeded(6);
    const amounts = Array.from(
      { length: samples(20) },
      () => `${pick(['', '-'])}${1 + below(9)}${digits(below(11))}.${digits(2)}`,
    );
    for (const currency of ['EUR', 'INR', 'CHF']) {
      const style = new Intl.NumberFormat(locale, { style: 'currency', currency, currencySign: 'accounting' });
      const written = amounts.map((amount) => style.format(Number(amount)));
      const rows = await compare(written, 'sieve.cast_to_decimal_money($1)', 'sieve.cast_to_multicurrency_money($1)');
      expect(rows.map((row) => [row.one, row.other])).toEqual(
        amounts.map((amount) => [amount, `(${amount},${currency})`]),
      );
    }
  },
);
