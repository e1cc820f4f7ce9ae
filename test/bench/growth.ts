import type pg from 'pg';
import { statement, type Job } from './measure.js';

const times = <Item>(count: number, make: (n: number) => Item) => Array.from({ length: count }, (_, n) => make(n));

/** Each job runs at a size and at ten times that size, so linear growth is a ratio of 10. */
export async function growthJobs(client: pg.Client): Promise<Job[]> {
  const job = (name: string, size: number, run: (size: number) => () => Promise<unknown>): Job => ({
    name: `${(size * 10).toLocaleString('en')} ${name}`,
    baselineName: size.toLocaleString('en'),
    baseline: run(size),
    subject: run(size * 10),
    rounds: 5,
    aim: 10,
  });
  const compile = (filter: object) =>
    statement(client, `SELECT length(sieve.build_where_clause('events', $1))`, [JSON.stringify(filter)]);
  const anyEqual = (column: string, nodes: number) =>
    compile({ or: times(nodes / 3, (parameter) => ({ equal: { column, parameter } })) });
  const isIn = (column: string, parameters: unknown[]) => compile({ in: { column, parameters } });

  for (const width of [160, 1600]) {
    await client.query(`CREATE TABLE wide_${width} AS SELECT ${times(width, (n) => `n AS c${n}`).join()}
      FROM generate_series(1, 50) n`);
  }
  await client.query('CREATE TABLE texts_20000 AS TABLE texts LIMIT 20000; CREATE VIEW texts_200000 AS TABLE texts');

  return [
    job('filter nodes on integers', 999, (nodes) => anyEqual('id', nodes)),
    job('filter nodes on decimals', 999, (nodes) => anyEqual('amount', nodes)),
    job('integers in a list', 10_000, (items) => isIn('id', times(items, Number))),
    job('literal nodes in a list', 10_000, (items) => {
      const list = { type: 'list', args: times(items, (value) => ({ type: 'literal', value })) };
      return compile({ type: 'in', args: [{ type: 'column', value: 'id' }, list] });
    }),
    job('decimals in a list', 10_000, (items) =>
      isIn(
        'amount',
        times(items, (n) => n + 0.5),
      ),
    ),
    job('columns in a page', 160, (width) => statement(client, `SELECT sieve.list_records('wide_${width}')`)),
    job('rows in a page', 1000, (limit) =>
      statement(client, `SELECT sieve.list_records('events', $1)`, [{ limit, count: 'none' }]),
    ),
    job('rows to infer', 20_000, (rows) => statement(client, `SELECT sieve.infer_column_types('texts_${rows}')`)),
  ];
}
