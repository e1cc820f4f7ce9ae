// A table partitioned over two servers that do not have the package.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createSieve, rawJson } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';
import { runSql } from '../support/scratch-database.js';
import { startTestServer } from '../support/server.js';

const COLUMNS =
  'id bigint NOT NULL, placed_at timestamptz NOT NULL, due date, status varchar(9), total numeric, note text';
const OPTIONS = { now: '2024-03-13T15:00:00Z', time_zone: 'UTC' };

const database = useDatabase();
const shards: Awaited<ReturnType<typeof startTestServer>>[] = [];

beforeAll(async () => {
  await database.rows(`CREATE EXTENSION postgres_fdw; CREATE TABLE orders (${COLUMNS}) PARTITION BY RANGE (placed_at)`);
  for (const year of [2023, 2024]) {
    const shard = await startTestServer();
    shards.push(shard);
    await runSql(shard.url, `CREATE TABLE orders_${year} (${COLUMNS})`);
    const { hostname, port, username, password } = new URL(shard.url);
    await database.rows(`
      CREATE SERVER shard_${year} FOREIGN DATA WRAPPER postgres_fdw
        OPTIONS (host '${hostname}', port '${port}', dbname 'postgres');
      CREATE USER MAPPING FOR CURRENT_USER SERVER shard_${year} OPTIONS (user '${username}', password '${password}');
      CREATE FOREIGN TABLE orders_${year} PARTITION OF orders
        FOR VALUES FROM ('${year}-01-01Z') TO ('${year + 1}-01-01Z') SERVER shard_${year}`);
  }
  await database.rows(`
    INSERT INTO orders
    SELECT id, timestamptz '2023-01-01Z' + id * interval '2 days', date '2024-03-01' + id % 20,
      ('{new,paid,sent}'::text[])[id % 4], nullif(id % 10, 0) * 2.5, id % 30 || '% off'
    FROM generate_series(1, 300) id`);
});
afterAll(() => shards.forEach(({ stop }) => stop()));

/** The nodes of the plan of a page. */
async function planOf(filter: object) {
  const sql = await database.value(`SELECT sieve.build_query('orders', $1, $2)`, [{ filter }, OPTIONS]);
  const [{ Plan }] = await database.value(`EXPLAIN (VERBOSE, FORMAT JSON) ${sql}`);
  const flatten = (node) => [node, ...(node.Plans ?? []).flatMap(flatten)];
  return flatten(Plan);
}

const BOTH = ['orders_2023', 'orders_2024'];

test.each([
  ['within', 'placed_at', 'last month', ['orders_2024'], `placed_at >= '2024-02-01' AND placed_at < '2024-03-01'`],
  ['lesser', 'placed_at', '6 months ago', ['orders_2023'], `placed_at < '2023-09-13 15:00Z'`],
  ['in', 'placed_at', ['3 Jan 2023', '5 Jan 2023'], ['orders_2023'], 'id IN (1, 2)'],
  ['within', 'due', 'this week', BOTH, `due BETWEEN '2024-03-11' AND '2024-03-17'`],
  ['greater', 'total', '12,5', BOTH, 'total > 12.5'],
  ['equal', 'status', 'paid', BOTH, `status = 'paid'`],
  ['in', 'status', ['new', null], BOTH, `status = 'new' OR status IS NULL`],
  ['not_in', 'id', [1, 300], BOTH, 'id NOT IN (1, 300)'],
  ['contains', 'note', '5% o', BOTH, 'id % 10 = 5'],
  ['starts_with_case_insensitive', 'status', 'PA', BOTH, `status = 'paid'`],
])('%s %s %j is tested on the shards that may have such rows', async (id, column, parameter, tables, condition) => {
  const filter = { [id]: { column, parameter } };
  const plan = await planOf(filter);
  const scans = plan.filter((node) => node['Remote SQL']);
  expect(scans.map((scan) => /FROM public.(\w+)/.exec(scan['Remote SQL'])?.[1])).toEqual(tables);
  for (const scan of scans) expect(scan['Remote SQL']).toMatch(new RegExp(`WHERE .*${column}`));
  expect(plan.flatMap((node) => node.Filter ?? [])).toEqual([]);

  const ids = await database.value(`SELECT string_agg(id::text, ',' ORDER BY id) FROM orders WHERE ${condition}`);
  expect(await database.value(`SELECT walk('orders', $1, $2)`, [{ filter }, OPTIONS])).toBe(ids);
});

test('a function of the package is tested here, on what the shards send', async () => {
  const filter = { equal: [{ unaccent: { column: 'note' } }, { literal: '5% off' }] };
  expect((await planOf(filter)).flatMap((node) => node.Filter ?? [])).toHaveLength(2);
  expect(await database.value(`SELECT ids('orders', $1)`, [filter])).toBe('5,35,65,95,125,155,185,215,245,275');
});

test('a cursor goes through both shards in order, with ties and NULLs', async () => {
  const order = [{ column: 'total', direction: 'desc' as const }, { column: 'status' }];
  const ids: unknown[] = [];
  for await (const { id } of createSieve(database.client).records('orders', { order, limit: 17 })) ids.push(id);
  expect(ids).toEqual(await database.value('SELECT array_agg(id ORDER BY total DESC, status, id) FROM orders'));
});

/** The statement of aggregate_records is not public, so its plan is taken from the function that prepares it. */
async function groupsOnShards(table: string, by: unknown[], expr: object) {
  const query = { by, measures: [{ as: 'm', expr }] };
  const sql = await database.value(`SELECT sql FROM sieve_internal.prepare_aggregation($1, $2, $3, '{}')`, [
    table,
    query,
    OPTIONS,
  ]);
  const aggregate = () => createSieve(database.client).aggregateRecords(table, rawJson(JSON.stringify(query)), OPTIONS);
  await database.rows('SET enable_partitionwise_aggregate = on');
  const plan = JSON.stringify(await database.value(`EXPLAIN (VERBOSE, FORMAT JSON) ${sql}`));
  const sharded = await aggregate();
  await database.rows('RESET enable_partitionwise_aggregate');
  expect(sharded).toEqual(await aggregate());
  return /"Remote SQL":"[^"]*GROUP BY/.test(plan);
}

const total = { column: 'total' };

test.each([
  [{ count: [] }, true],
  [{ count_distinct: total }, true],
  [{ sum: { ...total, filter: { equal: { column: 'status', parameter: 'paid' } } } }, true],
  [{ avg: total }, true],
  [{ min: { column: 'status' } }, true],
  [{ max: { column: 'due' } }, true],
  [{ median: { subtract: [{ column: 'placed_at' }, { literal: '2023-01-01' }] } }, true],
  [{ percentile: { ...total, parameter: 0.9 } }, true],
  [{ collect: total }, false],
])('the shards compute %j: %s', async (expr, isRemote) => {
  expect(await groupsOnShards('orders', ['placed_at'], expr)).toBe(isRemote);
  expect(await groupsOnShards('orders_2024', ['status'], expr)).toBe(isRemote);
  expect(await groupsOnShards('orders', ['status'], expr), 'where a group spans shards').toBe(false);
});
