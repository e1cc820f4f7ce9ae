import assert from 'node:assert/strict';
import type pg from 'pg';
import { statement, type Job } from './measure.js';

/** Each buyer has ten purchases. */
const createShop = (schema: string, purchases: number) => `
  CREATE SCHEMA ${schema};
  CREATE TABLE ${schema}.buyers AS SELECT id, 'buyer ' || id AS name FROM generate_series(1, ${purchases / 10}) id;
  CREATE TABLE ${schema}.goods AS SELECT id, 'good ' || id AS name FROM generate_series(1, ${purchases / 100}) id;
  CREATE TABLE ${schema}.purchases AS
  SELECT id, 1 + (id::bigint * 7919 % ${purchases / 10})::integer AS buyer_id, 1 + id % ${purchases / 100} AS good_id,
    id % 97 AS quantity
  FROM generate_series(1, ${purchases}) id;
  ALTER TABLE ${schema}.buyers ADD PRIMARY KEY (id);
  ALTER TABLE ${schema}.goods ADD PRIMARY KEY (id);
  ALTER TABLE ${schema}.purchases ADD PRIMARY KEY (id),
    ADD FOREIGN KEY (buyer_id) REFERENCES ${schema}.buyers, ADD FOREIGN KEY (good_id) REFERENCES ${schema}.goods;
  CREATE INDEX ON ${schema}.purchases (buyer_id);
  ANALYZE ${schema}.buyers, ${schema}.goods, ${schema}.purchases`;

const PAGES = [
  {
    name: "50 rows with two parents' columns",
    table: 'purchases',
    select: ['*', { as: 'buyer', column: 'name', via: ['buyer_id'] }, { as: 'good', column: 'name', via: ['good_id'] }],
    byHand: `SELECT p.*, b.name AS buyer, g.name AS good FROM large.purchases p
      LEFT JOIN large.buyers b ON b.id = p.buyer_id LEFT JOIN large.goods g ON g.id = p.good_id ORDER BY p.id LIMIT 50`,
  },
  {
    name: '50 rows with 5 children each',
    table: 'buyers',
    select: ['*', { relation: 'purchases', select: ['id', 'quantity'], limit: 5 }],
    byHand: `SELECT b.*, (
        SELECT jsonb_agg(p) FROM (SELECT id, quantity FROM large.purchases WHERE buyer_id = b.id ORDER BY id LIMIT 5) p
      ) AS purchases FROM large.buyers b ORDER BY b.id LIMIT 50`,
  },
];

const resultsOf = (page: string) => JSON.parse(page).results;
const sameResults = (baseline: string, subject: string) => assert.deepEqual(resultsOf(subject), resultsOf(baseline));

export async function relatedJobs(client: pg.Client): Promise<Job[]> {
  await client.query(createShop('small', 100_000));
  await client.query(createShop('large', 1_000_000));
  const list = (table: string, query: object) =>
    statement(
      client,
      `SELECT sieve.list_records('${table}', ${client.escapeLiteral(JSON.stringify({ limit: 50, count: 'none', ...query }))})`,
    );
  const order = [{ column: 'at' }];
  const cursorAt = async (row: number) => JSON.parse(await list('events', { order, offset: row - 50 })()).next_cursor;

  return [
    ...PAGES.flatMap(({ name, table, select, byHand }): Job[] => [
      {
        name,
        baselineName: 'by hand',
        baseline: statement(client, `SELECT jsonb_build_object('results', jsonb_agg(page)) FROM (${byHand}) page`),
        subject: list(`large.${table}`, { select }),
        verify: sameResults,
        rounds: 500,
        atMost: 3,
      },
      {
        name,
        baselineName: 'tables a tenth the size',
        baseline: list(`small.${table}`, { select }),
        subject: list(`large.${table}`, { select }),
        verify: (...pages: string[]) => pages.forEach((page) => assert.equal(resultsOf(page).length, 50)),
        rounds: 500,
        atMost: 1.1,
      },
    ]),
    {
      name: 'a backward page at row 500,000',
      baselineName: 'the same page, forwards',
      baseline: list('events', { order, after: await cursorAt(500_000) }),
      subject: list('events', { order, before: await cursorAt(500_050) }),
      verify: sameResults,
      rounds: 500,
      atMost: 1.1,
    },
  ];
}
