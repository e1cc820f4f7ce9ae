import assert from 'node:assert/strict';
import type pg from 'pg';
import { statement, type Job } from './measure.js';

interface Listing {
  count: number | null;
  results: { id: number | string }[];
}

export function sameRows(baseline: string, subject: string) {
  const summary = ({ count, results }: Listing) => ({ count, ids: results.map(({ id }) => Number(id)) });
  assert.deepEqual(summary(JSON.parse(subject)), summary(JSON.parse(baseline)));
}

function sameGroups(baseline: string, subject: string) {
  sameRows(baseline, subject);
  const [{ count, results_eq }] = JSON.parse(subject).grouping.groups;
  const counted: { year: string; count: number }[] = JSON.parse(baseline).groups;
  assert.equal(count, counted.find(({ year }) => `${year} AD` === results_eq.day)?.count);
}

function byHand(where: string, order: string, more = '') {
  return `SELECT jsonb_build_object(
    'count', (SELECT count(*) FROM events WHERE ${where}),
    'results', (SELECT jsonb_agg(page) FROM (SELECT * FROM events WHERE ${where} ORDER BY ${order} LIMIT 50) page)${more})`;
}

export async function pageJobs(client: pg.Client): Promise<Job[]> {
  const list = (query: object) =>
    statement(
      client,
      `SELECT sieve.list_records('events', ${client.escapeLiteral(JSON.stringify({ limit: 50, ...query }))})`,
    );
  const equal = (column: object, value: unknown) => ({
    type: 'equal',
    args: [
      { type: 'column', ...column },
      { type: 'literal', value },
    ],
  });
  const job = (name: string, sql: string, query: object, rounds: number, limits: Partial<Job>): Job => ({
    name,
    baselineName: 'by hand',
    baseline: statement(client, sql),
    subject: list(query),
    verify: sameRows,
    rounds,
    ...limits,
  });
  const deepPage = async (direction: string): Promise<Job> => {
    const query = { order: [{ column: 'at', direction }], count: 'none' };
    const after = JSON.parse((await list({ ...query, offset: 899_950 })()) as string).next_cursor;
    const byOffset = JSON.parse((await list({ ...query, offset: 900_000 })()) as string).results;
    return {
      name: `cursor page at row 900,000, ${direction}`,
      baselineName: 'the first page',
      baseline: list(query),
      subject: list({ ...query, after }),
      verify: (_, page: string) => assert.deepEqual(JSON.parse(page).results, byOffset),
      rounds: 300,
      atMost: 2,
    };
  };

  const groupCounts = `, 'groups', (SELECT jsonb_agg(counted) FROM (
    SELECT date_trunc('year', day::timestamp)::date AS year, count(*) FROM events GROUP BY 1) counted)`;
  return [
    job('one row by key, with count', byHand('id = 500000', 'id'), { filter: equal({ value: 'id' }, 500_000) }, 1000, {
      atMost: 6,
      aim: 3,
    }),
    job('50 of 1,000 matches, with count', byHand('bucket = 7', 'id'), { filter: equal({ value: 'bucket' }, 7) }, 300, {
      atMost: 1.4,
      aim: 1.1,
    }),
    job('50 rows by timestamp, with count', byHand('true', 'at, id'), { order: [{ column: 'at' }] }, 41, {
      atMost: 1.15,
      aim: 1,
    }),
    await deepPage('asc'),
    await deepPage('desc'),
    job(
      'a page grouped by year',
      byHand('true', `date_trunc('year', day::timestamp)::date, id`, groupCounts),
      { group: { columns: ['day'], preproc: ['truncate_to_year'] } },
      5,
      { aim: 1.3, verify: sameGroups },
    ),
    job(
      'duplicates among 100,000 rows',
      byHand(
        'id <= 100000 AND day IN (SELECT day FROM events WHERE id <= 100000 GROUP BY day HAVING count(*) > 1)',
        'id',
      ),
      { filter: { lesser_or_equal: { column: 'id', parameter: 100_000 } }, duplicate_only: ['day'] },
      11,
      { aim: 1.3 },
    ),
    job(
      'a filter through a relation',
      byHand(`bucket IN (SELECT id FROM buckets WHERE name = 'bucket 7')`, 'id'),
      { filter: equal({ value: 'name', via: ['bucket'] }, 'bucket 7') },
      51,
      { aim: 1.3 },
    ),
  ];
}
