// A filter in the app's own query finds the rows that it finds in ours, whatever its text.
import { and as drizzleAnd, gt } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle as drizzleOnPostgresJs } from 'drizzle-orm/postgres-js';
import fc from 'fast-check';
import createKnex from 'knex';
import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely';
import postgres from 'postgres';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { and, col, contains, createSieve, equal, isIn, jsonHasKey, or } from '../../../bindings/index.js';
import type { Filter, Options } from '../../../bindings/index.js';
import { toDrizzle } from '../../../bindings/query-builders/drizzle.js';
import { toKnex } from '../../../bindings/query-builders/knex.js';
import { toKysely } from '../../../bindings/query-builders/kysely.js';
import { createPool } from '../../binding/clients.js';
import { useDatabase } from '../../support/database.js';

const SIGNS = ['?', '??', '\\', '\\?', '$1', '$$', ':name', ':name:', "'", '"', "E'", 'F', '--', '%', '$&', '\n'];
const drawn = fc.sample(fc.array(fc.constantFrom(...SIGNS), { minLength: 2, maxLength: 5 }), { seed: 1, numRuns: 40 });
const TEXTS = [...new Set(['why?', 'why$1', '\\\\?', ...SIGNS, ...drawn.map((signs) => signs.join(''))])];

const database = useDatabase();
let queries: Record<string, (clause: string) => PromiseLike<{ id: number }[]>>;
let close: () => Promise<unknown>;

// Each text has a row that holds it, and a column of its name that is true in that row.
beforeAll(async () => {
  const columns = TEXTS.map((text, index) => `id = ${index + 1} AS ${database.client.escapeIdentifier(text)}`);
  await database.rows(`CREATE TABLE texts (id int, text text)`);
  await database.rows('INSERT INTO texts SELECT id, text FROM unnest($1::text[]) WITH ORDINALITY t(text, id)', [TEXTS]);
  await database.rows(`CREATE TABLE odd AS SELECT *, jsonb_build_object(text, 1) AS json, ${columns} FROM texts`);

  const [pool, sql] = [createPool(database.url), postgres(database.url)];
  const kysely = new Kysely<{ odd: { id: number } }>({
    dialect: new PostgresDialect({ pool }),
    plugins: [new CamelCasePlugin()],
  });
  const knex = createKnex({ client: 'pg', connection: database.url });
  const odd = pgTable('odd', { id: integer().notNull() });
  const inDrizzle = (clause: string) => drizzleAnd(gt(odd.id, -1), toDrizzle(clause), gt(odd.id, 0));
  // Each has parameters of its own on both sides of the condition.
  queries = {
    Kysely: (clause) =>
      kysely.selectFrom('odd').select('id').where('id', '>', -1).where(toKysely(clause)).where('id', '>', 0).execute(),
    Drizzle: (clause) => drizzle(pool).select().from(odd).where(inDrizzle(clause)),
    'Drizzle on postgres.js': (clause) => drizzleOnPostgresJs(sql).select().from(odd).where(inDrizzle(clause)),
    Knex: (clause) => knex('odd').select('id').where('id', '>', -1).whereRaw(toKnex(clause)).where('id', '>', 0),
    'a subquery in Knex': async (clause) => {
      const subquery = knex('odd')
        .select('id')
        .whereRaw(`${toKnex(clause)} AND id > :name`, { name: -1 });
      return (await knex.raw('SELECT id FROM :subquery found WHERE id > :name', { subquery, name: 0 })).rows;
    },
  };
  close = () => Promise.all([pool.end(), sql.end(), knex.destroy()]);
});
afterAll(() => close());

async function expectIds(filter: Filter, expected: number[], options?: Options) {
  const clause = await createSieve(database.client).buildWhereClause('odd', filter, options);
  for (const [name, query] of Object.entries(queries)) {
    const ids = (await query(clause)).map(({ id }) => id);
    expect(ids, `${name}: ${clause}`).toEqual(expected);
  }
}

test.each(TEXTS.map((text, index) => [text, index + 1] as const))('%j as a value, key and name', async (text, id) => {
  for (const filter of [equal(col('text'), text), isIn(col('text'), [text, 'none?']), jsonHasKey(col('json'), text)]) {
    await expectIds(filter, [id]);
  }
  await expectIds(equal(col(text), true), [id]);
  const containing = TEXTS.flatMap((other, index) => (other.includes(text) ? [index + 1] : []));
  await expectIds(contains(col('text'), text), containing);
});

test('the scope comes along, also with an empty filter or an OR', async () => {
  const scope = equal(col('text'), 'why?');
  await expectIds(and(), [1], { scope });
  await expectIds(or(equal(col('id'), 2), equal(col('id'), 1)), [1], { scope });
});

test('Knex gets strings in dollar quotes right too', async () => {
  expect(await queries.Knex!(String.raw`WHERE text = $q$\\?$q$ OR text = 'why?'`)).toEqual([{ id: 1 }, { id: 3 }]);
});

test.each([toKysely, toDrizzle, toKnex])('%o takes only a WHERE clause', (convert) => {
  for (const mistake of ['', 'true', Promise.resolve('WHERE true'), and()]) {
    expect(() => convert(mistake as string)).toThrow('buildWhereClause');
  }
});
