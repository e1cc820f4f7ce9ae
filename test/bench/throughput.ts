import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { createSieve } from '../../bindings/index.js';
import { sameRows } from './pages.js';
import { median, printHeading, printRow } from './measure.js';

const ROUNDS = 5;
const ROUND_MS = 1000;

async function requestsPerSecond(connections: number, request: (n: number) => Promise<unknown>) {
  const start = performance.now();
  let done = 0;
  const work = async () => {
    while (performance.now() - start < ROUND_MS) await request((done += 1));
  };
  await Promise.all(Array.from({ length: connections }, work));
  return (done * 1000) / (performance.now() - start);
}

export async function reportThroughput(url: string) {
  printHeading('Requests a second', 'query', 'connections', 'Kysely', 'pg-sieve', 'Kysely ÷ pg-sieve');
  for (const [name, column] of [
    ['one row by key, with count', 'id'],
    ['50 of 1,000 matches, with count', 'bucket'],
  ] as const) {
    for (const connections of [1, 8]) {
      const pool = new pg.Pool({ connectionString: url, max: connections });
      const sieve = createSieve(pool);
      const kysely = new Kysely<{ events: { id: number; bucket: number } }>({ dialect: new PostgresDialect({ pool }) });
      const withKysely = async (n: number) => {
        const matching = kysely.selectFrom('events').where(column, '=', 1 + (n % 999));
        const results = await matching.selectAll().orderBy('id').limit(50).execute();
        const [counted] = await matching.select(({ fn }) => fn.countAll().as('count')).execute();
        return { results, count: Number(counted?.count) };
      };
      const withSieve = (n: number) =>
        sieve.listRecords('events', { filter: { equal: { column, parameter: 1 + (n % 999) } }, limit: 50 });

      sameRows(JSON.stringify(await withKysely(7)), JSON.stringify(await withSieve(7)));
      const rounds: [number, number][] = [];
      for (let round = 0; round < ROUNDS; round += 1) {
        rounds.push([
          await requestsPerSecond(connections, withKysely),
          await requestsPerSecond(connections, withSieve),
        ]);
      }
      const medianOf = (pick: (round: [number, number]) => number) => median(rounds.map(pick));
      printRow(
        name,
        connections,
        medianOf(([a]) => a),
        medianOf(([, b]) => b),
        medianOf(([a, b]) => a / b),
      );
      await pool.end();
    }
  }
}
