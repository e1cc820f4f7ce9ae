// A search box, against the ILIKE that a person would write, which does not even ignore accents.
import pg from 'pg';
import { statement, type Job } from './measure.js';
import { sameRows } from './pages.js';

const COLUMNS = ['name', 'email', 'city'];

// A fifth of the names and a seventh of the cities have accents. The words searched for meet none of them.
const PEOPLE = `
  CREATE TABLE people AS
  SELECT n AS id,
    ('{Ann,José,Mary,Peter,Zoë,Lars,Kim,Omar,Ines,Tom}'::text[])[n % 10 + 1]
      || ' ' || initcap(left(md5(n::text), 9)) AS name,
    right(md5(n::text), 10) || '@example.com' AS email,
    ('{Oslo,Kraków,London,Paris,Lima,Cairo,Delhi}'::text[])[n % 7 + 1] AS city
  FROM generate_series(1, 1000000) n;
  ALTER TABLE people ADD PRIMARY KEY (id)`;

function searchJob(client: pg.Client, name: string, words: string[]): Job {
  const where = words.map((word) => `(${COLUMNS.map((column) => `${column} ILIKE '%${word}%'`).join(' OR ')})`);
  const rows = `FROM people WHERE ${where.join(' AND ')}`;
  const query = {
    filter: { search: [{ literal: words.join(' ') }, ...COLUMNS.map((column) => ({ column }))] },
    limit: 50,
  };
  return {
    name,
    baselineName: 'ILIKE',
    baseline: statement(
      client,
      `SELECT jsonb_build_object('count', (SELECT count(*) ${rows}),
        'results', (SELECT jsonb_agg(page) FROM (SELECT * ${rows} ORDER BY id LIMIT 50) page))`,
    ),
    subject: statement(client, `SELECT sieve.list_records('people', ${pg.escapeLiteral(JSON.stringify(query))})`),
    verify: sameRows,
    rounds: 5,
    atMost: 1.3,
  };
}

export async function searchJobs(client: pg.Client): Promise<Job[]> {
  await client.query(PEOPLE);
  await client.query('VACUUM ANALYZE people');
  return [
    searchJob(client, 'a search of 3 columns for a rare word', ['abc1']),
    searchJob(client, 'for two common words', ['oslo', 'MARY']),
  ];
}
