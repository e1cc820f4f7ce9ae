import assert from 'node:assert/strict';
import type pg from 'pg';
import { statement, type Job } from './measure.js';

const SALES = `
  CREATE TABLE sales AS
  SELECT n AS id, ('{open,paid,late,void}'::text[])[n * 7 % 4 + 1] AS status, 'r' || n * 31 % 23 AS region,
    'b' || n * 7919 % 211 AS brand, n % 3 = 0 AS gift, (n * 104729 % 100000 / 100.0)::numeric(10, 2) AS total,
    timestamptz '2020-01-01Z' + n * interval '157 s' AS at
  FROM generate_series(1::bigint, 1000000) n;
  ALTER TABLE sales ADD PRIMARY KEY (id)`;

const SELECTED: Record<string, string[]> = { status: ['paid'], region: ['r1', 'r2'] };
const SUM = [{ as: 'sum', expr: { sum: { column: 'total' } } }];

function whereWithout(facet?: string) {
  const others = Object.entries(SELECTED).filter(([column]) => column !== facet);
  return others.map(([column, values]) => `${column} IN ('${values.join(`', '`)}')`).join(' AND ');
}

function screenJob(client: pg.Client, name: string, columns: string[], limits: Partial<Job>): Job {
  const byHand = [
    `SELECT * FROM sales WHERE ${whereWithout()} ORDER BY id LIMIT 50`,
    `SELECT count(*)::integer, sum(total) FROM sales WHERE ${whereWithout()}`,
    ...columns.map(
      (column) => `SELECT ${column} AS value, count(*)::integer FROM sales WHERE ${whereWithout(column)}
        GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 20`,
    ),
  ];
  const query = { limit: 50, totals: SUM, facets: columns.map((column) => ({ column, selected: SELECTED[column] })) };
  return {
    name,
    baselineName: `the ${byHand.length} queries by hand`,
    async baseline() {
      const results: pg.QueryResultRow[][] = [];
      for (const sql of byHand) results.push((await client.query(sql)).rows);
      return results;
    },
    subject: statement(client, `SELECT sieve.list_records('sales', $1, $2)`, [
      query,
      { format: 'iso', time_zone: 'UTC' },
    ]),
    verify([page, summary, ...facets]: pg.QueryResultRow[][], subject: string) {
      const { results, count, totals, facets: ours } = JSON.parse(subject);
      const ids = (rows: pg.QueryResultRow[]) => rows.map(({ id }) => id);
      assert.deepEqual([ids(results), [{ count, ...totals }]], [ids(page!), summary]);
      const listed = (column: string) => ours[column].values.slice(0, 20).map(({ value, count }) => ({ value, count }));
      const asText = (lists: unknown) => JSON.stringify(lists).replaceAll('.000Z', 'Z');
      assert.equal(asText(columns.map(listed)), asText(facets));
    },
    rounds: 9,
    ...limits,
  };
}

function monthsJob(client: pg.Client): Job {
  const query = { by: [{ as: 'month', expr: { truncate_to_month: { column: 'at' } } }], measures: SUM, fill: 'month' };
  return {
    name: 'sums by month in a zone, filled',
    baselineName: '`GROUP BY` by hand',
    baseline: statement(
      client,
      `SELECT json_agg(json_build_object('month', month::date, 'sum', sum::text)) FROM (
        SELECT date_trunc('month', at AT TIME ZONE 'Europe/Oslo') AS month, sum(total)
        FROM sales GROUP BY 1 ORDER BY 1) months`,
    ),
    subject: statement(client, `SELECT sieve.aggregate_records('sales', $1, $2)`, [
      query,
      { time_zone: 'Europe/Oslo', format: 'iso' },
    ]),
    verify: (baseline: string, subject: string) => assert.deepEqual(JSON.parse(subject).results, JSON.parse(baseline)),
    rounds: 9,
    atMost: 1.15,
    aim: 1,
  };
}

export async function aggregateJobs(client: pg.Client): Promise<Job[]> {
  await client.query(SALES);
  await client.query('VACUUM ANALYZE sales');
  const facets = ['status', 'region', 'brand'];
  const jobs = [
    screenJob(client, 'a page, its count, a sum and 4 facets, 2 with selections', [...facets, 'gift'], {
      atMost: 0.6,
      aim: 0.4,
    }),
    // Not the key, for which there is a shortcut.
    screenJob(client, 'the same with a facet on a column of unique values', [...facets, 'at'], {
      atMost: 1.2,
      aim: 0.8,
    }),
    monthsJob(client),
  ];
  const withWorkers = (workers: number) => (job: Job) => ({
    ...job,
    name: workers > 0 ? `${job.name}, with ${workers} parallel workers` : job.name,
    prepare: () => client.query(`SET max_parallel_workers_per_gather = ${workers}`),
  });
  // Those without workers come last, which leaves the connection as the other parts expect it.
  return [...jobs.map(withWorkers(2)), ...jobs.map(withWorkers(0))];
}
