import assert from 'node:assert/strict';
import type pg from 'pg';
import { statement, type Job } from './measure.js';

const times = <Item>(count: number, make: (n: number) => Item) => Array.from({ length: count }, (_, n) => make(n));

/** Each job runs at a size and at ten times that size, so linear growth is a ratio of 10. */
export async function growthJobs(client: pg.Client): Promise<Job[]> {
  /** `sizeOf` finds the size again in a result. */
  const job = (
    name: string,
    size: number,
    run: (size: number) => Job['subject'],
    sizeOf: (result: string) => number,
  ) => ({
    name: `${(size * 10).toLocaleString('en')} ${name}`,
    baselineName: size.toLocaleString('en'),
    baseline: run(size),
    subject: run(size * 10),
    verify: (...results: string[]) => assert.deepEqual(results.map(sizeOf), [size, size * 10]),
    rounds: 5,
    aim: 10,
  });
  const compile = (filter: object) =>
    statement(client, `SELECT sieve.build_where_clause('events', $1)`, [JSON.stringify(filter)]);
  const anyEqual = (column: string, nodes: number) =>
    compile({ or: times(nodes / 3, (parameter) => ({ equal: { column, parameter } })) });
  const isIn = (column: string, parameters: unknown[]) => compile({ in: { column, parameters } });
  const literalNodes = (items: number) => {
    const list = { type: 'list', args: times(items, (value) => ({ type: 'literal', value })) };
    return compile({ type: 'in', args: [{ type: 'column', value: 'id' }, list] });
  };
  const decimals = (items: number) => times(items, (n) => n + 0.5);
  const check = (faults: number) =>
    statement(client, `SELECT sieve.check_filter('events', $1)`, [
      JSON.stringify({ or: times(faults, (n) => ({ column: `x${n}` })) }),
    ]);
  const page = (table: string, query: object = {}) =>
    statement(client, 'SELECT sieve.list_records($1, $2)', [table, query]);

  const nodesIn = (sql: string) => 3 * sql.split(' OR ').length;
  const itemsIn = (sql: string) => sql.split(',').length;
  const lengthOf = (key: string) => (result: string) => JSON.parse(result)[key].length;

  for (const width of [160, 1600]) {
    await client.query(`CREATE TABLE wide_${width} AS SELECT ${times(width, (n) => `n AS c${n}`).join()}
      FROM generate_series(1, 50) n`);
  }
  await client.query('CREATE TABLE texts_20000 AS TABLE texts LIMIT 20000; CREATE VIEW texts_200000 AS TABLE texts');
  const infer = (rows: number) => statement(client, `SELECT sieve.infer_column_types('texts_${rows}')`);
  const typesIn = (result: string) => Object.values<{ type: string }>(JSON.parse(result)).map(({ type }) => type);

  return [
    job('filter nodes on integers', 999, (nodes) => anyEqual('id', nodes), nodesIn),
    job('filter nodes on decimals', 999, (nodes) => anyEqual('amount', nodes), nodesIn),
    job('integers in a list', 10_000, (items) => isIn('id', times(items, Number)), itemsIn),
    job('literal nodes in a list', 10_000, literalNodes, itemsIn),
    job('decimals in a list', 10_000, (items) => isIn('amount', decimals(items)), itemsIn),
    job('faults to report', 500, check, (faults) => JSON.parse(faults).length),
    job('columns in a page', 160, (width) => page(`wide_${width}`), lengthOf('columns')),
    job('rows in a page', 1000, (limit) => page('events', { limit, count: 'none' }), lengthOf('results')),
    {
      ...job('rows to infer', 20_000, infer, Number),
      verify(few: string, many: string) {
        assert.ok(typesIn(many).includes('date'));
        assert.deepEqual(typesIn(few), typesIn(many));
      },
    },
  ];
}
