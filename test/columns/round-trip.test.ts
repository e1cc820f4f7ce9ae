import { expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';

// Typed values are spelled by the runtime's own locale data, inferred and converted, and must come back as they were.
const database = useDatabase();
const locales = ['en-US', 'en-GB', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'pt-BR', 'sv-SE', 'nl-NL', 'ja-JP'];

interface Column {
  type: string;
  values: { exact: string; spelled: string }[];
}

function seededIntegers(seed: number) {
  let state = seed;
  return (below: number) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

function makeColumns(locale: string, random: (below: number) => number): Column[] {
  // Short columns are the ones that turn out ambiguous.
  const column = (type: string, make: () => [string, string]): Column => ({
    type,
    values: Array.from({ length: 1 + random(4) }, make).map(([exact, spelled]) => ({ exact, spelled })),
  });
  const numbers = (places: number, style: Intl.NumberFormatOptions = {}) =>
    column('numeric', () => {
      const value = ((random(4) ? 1 : -1) * random(10 ** (1 + random(8)))) / 10 ** places;
      return [String(value), value.toLocaleString(locale, { minimumFractionDigits: places, ...style })];
    });
  const moments = (type: string, style: Intl.DateTimeFormatOptions) =>
    column(type, () => {
      const value = new Date(
        Date.UTC(1970 + random(99), random(12), 1 + random(28), random(24), random(60), random(60)),
      );
      return [value.toISOString(), value.toLocaleString(locale, { timeZone: 'UTC', ...style })];
    });
  const day = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
  return [
    numbers(0),
    numbers(2),
    numbers(3),
    numbers(2, { style: 'currency', currency: ['USD', 'EUR', 'GBP'][random(3)], currencySign: 'accounting' }),
    moments('date', day),
    moments('date', { dateStyle: 'short' }),
    moments('date', { dateStyle: 'long' }),
    moments('timestamp', { ...day, hour: 'numeric', minute: 'numeric', second: 'numeric' }),
    moments('time', { timeStyle: 'medium' }),
  ].filter(() => random(3) > 0);
}

test.each(locales)('values spelled in %s come back, or stay text with a note', async (locale) => {
  const random = seededIntegers(7919 * (1 + locales.indexOf(locale)));
  let converted = 0;
  for (let round = 0; round < Number(process.env.COLUMN_ROUNDS ?? 2); round++) {
    const columns = makeColumns(locale, random);
    await database.rows(
      `DROP TABLE IF EXISTS t; CREATE TABLE t (n bigint${columns.map((_, i) => `, c${i} text`).join('')})`,
    );
    await database.rows(
      `INSERT INTO t SELECT * FROM unnest('{1,2,3,4}'::bigint[]${columns.map((_, i) => `, $${i + 1}::text[]`).join('')})`,
      columns.map(({ values }) => values.map(({ spelled }) => spelled)),
    );
    const inferred = await database.value(`SELECT sieve.infer_column_types('t')`);
    await database.rows(`SELECT sieve.retype_columns('t', $1)`, [inferred]);

    for (const [i, { type, values }] of columns.entries()) {
      const suggestion = inferred[`c${i}`];
      const context = JSON.stringify({ values, suggestion });
      // The one guess that is allowed, in a column of nothing but values like 1.234, comes with its note.
      if (suggestion.type === 'text' || /read as a decimal point/.test(suggestion.notes)) {
        expect.soft(suggestion.notes, context).not.toEqual([]);
        continue;
      }
      const same = `SELECT bool_and(c${i} = ($1::text[])[n]::timestamp::${type}) FROM t`;
      const query = type === 'numeric' ? same.replace('::timestamp', '') : same;
      expect.soft(await database.value(query, [values.map(({ exact }) => exact)]), context).toBe(true);
      converted++;
    }
  }
  expect(converted).toBeGreaterThan(3);
});
