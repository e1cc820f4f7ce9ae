// What applications send: small guarded queries, whose time is mostly our own.
import assert from 'node:assert/strict';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { createSieve } from '../../bindings/index.js';
import { CONDITIONS, ON_ONE_DAY, respell } from './conditions.js';
import { statement, type Job } from './measure.js';
import { sameRows } from './pages.js';

const COLUMNS = ['id', 'name', 'qty', 'price', 'day', 'at', 'span'];
const OPTIONS = {
  scope: { equal: { column: 'ok', parameter: true } },
  allow_columns: COLUMNS,
  allow_functions: ['and', 'or', 'not', 'equal', 'lesser', 'greater', 'in', 'contains', 'within'],
  time_zone: 'Europe/Paris',
  format: 'iso',
  max_limit: 200,
};
const EXPOSED = {
  and: [
    { within: { column: 'at', parameter: '2015-03-04' } },
    { greater: { column: 'price', parameter: 100.5 } },
    { contains: { column: 'name', parameter: 'a' } },
  ],
};
const EXPOSED_BY_HAND = `${ON_ONE_DAY[0]![1]} AND price > 100.5 AND name LIKE '%a%'`;

const json = (value: object) => pg.escapeLiteral(JSON.stringify(value));
const bySieve = (filter: object, options: object) =>
  `SELECT sieve.list_records('items', ${json({ filter, order: [{ column: 'at' }], limit: 25 })}, ${json(options)})`;
const byHand = (where: string) => `SELECT jsonb_build_object(
  'count', (SELECT count(*) FROM items WHERE ok AND ${where}),
  'results', (SELECT jsonb_agg(page) FROM (
    SELECT ${COLUMNS.join()} FROM items WHERE ok AND ${where} ORDER BY at, id LIMIT 25) page))`;

/** A day and two more conditions, so that every condition comes up in every spelling. */
async function drawFilters(client: pg.Client) {
  const functions = await createSieve(client).listFunctions();
  const parameterNames = Object.fromEntries(
    functions
      .filter(({ parameters }) => parameters.every(({ variadic }) => !variadic))
      .map(({ id, parameters }) => [id, parameters.map(({ name }) => name)]),
  );
  const options = { ...OPTIONS, allow_functions: functions.map(({ id }) => id), now: '2015-03-05T12:00:00Z' };
  return ['tree', 'call', 'named', 'predicate'].flatMap((spelling, turn) =>
    CONDITIONS.map((condition, place) => {
      const other = CONDITIONS[(place + 5 + 3 * turn) % CONDITIONS.length]!;
      const parts = [ON_ONE_DAY[(place + turn) % ON_ONE_DAY.length]!, condition, other];
      const filter = respell({ type: 'and', args: parts.map(([tree]) => tree as never) }, spelling, parameterNames);
      return { sieve: bySieve(filter, options), hand: byHand(parts.map(([, sql]) => sql).join(' AND ')) };
    }),
  );
}

async function variedJob(client: pg.Client): Promise<Job> {
  const filters = await drawFilters(client);
  for (const { hand, sieve } of filters) sameRows(await statement(client, hand)(), await statement(client, sieve)());
  const inTurn = (side: 'hand' | 'sieve') => {
    let turn = 0;
    return () => statement(client, filters[turn++ % filters.length]![side])();
  };
  return {
    name: `${filters.length} other filters of that size`,
    baselineName: 'by hand',
    baseline: inTurn('hand'),
    subject: inTurn('sieve'),
    verify: sameRows,
    rounds: 5 * filters.length,
    atMost: 4.5,
    aim: 2.5,
  };
}

function firstCallJob(url: string): Job {
  let fresh: pg.Client;
  const once = (sql: string) => async () => {
    const result = await statement(fresh, sql)();
    void fresh.end();
    return result;
  };
  return {
    name: "the exposed query as a connection's first call",
    baselineName: 'by hand',
    prepare: () => (fresh = new pg.Client(url)).connect(),
    baseline: once(byHand(EXPOSED_BY_HAND)),
    subject: once(bySieve(EXPOSED, OPTIONS)),
    verify: sameRows,
    rounds: 41,
    atMost: 20,
    aim: 10,
  };
}

function manyRowsJob(url: string): Job {
  const pool = new pg.Pool({ connectionString: url, max: 1, allowExitOnIdle: true, idleTimeoutMillis: 500 });
  const kysely = new Kysely<{ items: { id: string; name: string } }>({ dialect: new PostgresDialect({ pool }) });
  const summary = (rows: { id: string; name: string }[]) => rows.map(({ id, name }) => [id, name]);
  return {
    name: '10,000 rows through the binding',
    baselineName: 'Kysely',
    baseline: () => kysely.selectFrom('items').selectAll().orderBy('id').limit(10_000).execute(),
    subject: async () => (await createSieve(pool).listRecords('items', { limit: 10_000, count: 'none' })).results,
    verify: (baseline: never[], subject: never[]) => assert.deepEqual(summary(subject), summary(baseline)),
    rounds: 41,
    atMost: 1.7,
    aim: 1.2,
  };
}

export async function queryJobs(client: pg.Client, url: string): Promise<Job[]> {
  return [
    {
      name: 'an exposed query',
      baselineName: 'by hand',
      baseline: statement(client, byHand(EXPOSED_BY_HAND)),
      subject: statement(client, bySieve(EXPOSED, OPTIONS)),
      verify: sameRows,
      rounds: 1000,
      atMost: 4,
      aim: 2.5,
    },
    await variedJob(client),
    {
      name: '50 rows by timestamp, no count',
      baselineName: 'by hand',
      baseline: statement(
        client,
        `SELECT jsonb_build_object('count', NULL, 'results', jsonb_agg(page))
         FROM (SELECT * FROM items ORDER BY at, id LIMIT 50) page`,
      ),
      subject: statement(
        client,
        `SELECT sieve.list_records('items', ${json({ order: [{ column: 'at' }], limit: 50, count: 'none' })})`,
      ),
      verify: sameRows,
      rounds: 1000,
      atMost: 2.5,
      aim: 1.5,
    },
    firstCallJob(url),
    manyRowsJob(url),
  ];
}
