// What another role puts on the search path, even ahead of pg_catalog, is used by no function and no SQL that we build.
import { readFileSync } from 'node:fs';
import pg from 'pg';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { createAggregateQueries } from './support/aggregates.js';
import { toJson } from './support/junk.js';
import { attempt, createFindings, TIMEOUT } from './support/outcomes.js';
import { createQueries, NOW } from './support/queries.js';
import { createRandom, samples } from './support/random.js';
import { FILLED_AND_BLANK } from './support/tables.js';

// The examples' own types, tables and functions, which must not meet a stand-in.
const NAMES_IN_EXAMPLES =
  /\b((date|timetz|timestamptz|jsonb)(?= '|'\))|text(?=\))|(?<!\.)pg_am|pg_class|initcap(?=\()|jsonb_path_query)/g;

const database = useDatabase();
// A connection of its own, so that nothing was compiled under another path.
let shadowed: pg.Client;

beforeAll(async () => {
  await database.client.query(`${FILLED_AND_BLANK};
    CREATE TABLE orders (id integer PRIMARY KEY, quantity text DEFAULT '1' CHECK (quantity <> ''), placed_on text,
      total text, seen text, mail text, note text, placed_at timestamptz);
    INSERT INTO orders VALUES (1, '1 200', '31/1/2022', '$1,200.50', '2022-02-15 6 pm +01', 'a@x.org', 'Dock 4')`);
  await database.client.query(readFileSync(new URL('support/stand-ins.sql', import.meta.url), 'utf8'));
  shadowed = new pg.Client({ connectionString: database.url, options: '-c search_path=stand_ins,pg_catalog,public' });
  await shadowed.connect();
});
afterAll(() => shadowed.end());

/** Runs a statement under both paths. Gives its usual outcome. */
async function compare(findings: ReturnType<typeof createFindings>, sql: string, ...values: unknown[]) {
  const [usual, other] = await Promise.all([
    attempt(database.client, sql, ...values),
    attempt(shadowed, sql, ...values),
  ]);
  if (toJson(usual) !== toJson(other)) findings.add('differs', other, sql, ...values);
  return usual;
}

test.each([`lower('A')`, `1 + 1`, `'a'::text`, `count(*)`, `min(1)`, `1 IN (1, 2)`])(
  '%s meets a stand-in',
  async (sql) => {
    expect((await attempt(shadowed, `SELECT ${sql}`)).error?.state).toBe('ZZ002');
  },
);

test('the example of every public function runs', async () => {
  const examples = await database.rows(`
    SELECT substring(obj_description(oid, 'pg_proc'), 'Example: (.*;)') AS sql
    FROM pg_proc WHERE pronamespace = 'sieve'::regnamespace ORDER BY oid`);
  const faults: string[] = [];
  for (const { sql } of examples) {
    const qualified = sql.replace(NAMES_IN_EXAMPLES, 'pg_catalog.$&');
    await shadowed.query('BEGIN');
    const { error } = await attempt(shadowed, qualified);
    await shadowed.query('ROLLBACK');
    if (error) faults.push(`${qualified} ${error.message}`);
  }
  expect(examples.length).toBeGreaterThan(80);
  expect(faults).toEqual([]);
});

test('any query, and the SQL built for it, gives the same answer', { timeout: TIMEOUT }, async () => {
  const random = createRandom(7);
  const queries = createQueries(await database.value('SELECT sieve.list_functions()'), random);
  const findings = createFindings();
  let built = 0;
  for (let round = 0; round < samples(90); round++) {
    const query = round % 3 === 0 ? queries.query() : { filter: queries.filter(), select: ['id'] };
    const options = toJson({ ...NOW, ...random.pick([{}, { time_zone: 'Asia/Tokyo', format: 'iso' }]) });
    const call = (name: string, json: object) =>
      compare(findings, `SELECT sieve.${name}('filled.things', $1, $2)`, toJson(json), options);
    const after = (await call('list_records', query)).value?.next_cursor;
    if (!after) continue;
    const next = { ...query, offset: undefined, after };
    await call('list_records', next);
    const sql = (await call('build_query', next)).value;
    await compare(findings, `SELECT pg_catalog.json_agg(built) FROM (${sql}) built`);
    built++;
  }
  findings.expectNone();
  expect(built).toBeGreaterThan(samples(1));
});

test('so do groups, totals and facets', { timeout: TIMEOUT }, async () => {
  const draw = createAggregateQueries(await database.value('SELECT sieve.list_functions()'), createRandom(46), ['id']);
  const findings = createFindings();
  for (let round = 0; round < samples(30); round++) {
    const [name, query] = draw();
    await compare(findings, `SELECT sieve.${name}('filled.things', $1, $2)`, toJson(query), NOW);
  }
  findings.expectNone();
});
