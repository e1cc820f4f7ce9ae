// A few kilobytes from a client must not take much of the server's memory. Linux tells a process its peak.
import pg from 'pg';
import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
beforeAll(() =>
  database.rows(`
    CREATE TABLE tree (id integer PRIMARY KEY, parent_id integer REFERENCES tree, n numeric, doc jsonb, list numeric[]);
    INSERT INTO tree SELECT id, greatest(id / 2, 1), id, '[]', '{}' FROM generate_series(1, 20) id`),
);

const times = (count: number, make: (n: number) => string) => Array.from({ length: count }, (_, n) => make(n)).join();
const nest = (depth: number, wrap: (inner: string) => string, core: string): string =>
  depth === 0 ? core : wrap(nest(depth - 1, wrap, core));
const huge = (count: number, number = '1e131000') => times(count, () => number);
const filter = (text: string) => `{"filter": ${text}}`;
const positive = (n: number) => `{"greater": {"column": "n", "parameter": ${-n}}}`;
const some = (inner: string) => `{"type": "some", "relation": "tree", "args": [${inner}]}`;
const via = (n: number, steps = 1) =>
  `{"greater": {"column": "n", "via": [${times(steps, () => '"parent_id"')}], "parameter": ${-n}}}`;
const doubled = (depth: number, n = 0) =>
  nest(depth, (inner) => `{"between": [${inner}, {"literal": false}, {"literal": true}]}`, positive(n));
const children = (n: number, more: string) => `{"as": "x${n}", "relation": "tree", ${more}}`;
const manyChildren = times(40, (n) => children(n, '"select": ["id"]'));
const bigSum = `{"coalesce": [${times(500, () => '{"abs": {"column": "n"}}')}]}`;

// The outcome is the start of a fault's code, or the count of rows.
type Case = [name: string, query: string, outcome: string | number];

test.each<Case>([
  ['huge numbers in a list', filter(`{"in": {"column": "n", "parameters": [${huge(1000)}]}}`), 'too_many_literals'],
  [
    'tiny zeros in a list',
    filter(`{"in": {"column": "n", "parameters": [${huge(9000, '0e-16000')}]}}`),
    'too_many_literals',
  ],
  [
    'huge numbers as strings',
    filter(`{"in": {"column": "n", "parameters": [${huge(1000, '"1e131000"')}]}}`),
    'invalid_value',
  ],
  [
    'huge numbers in an array',
    filter(`{"equal": {"column": "list", "parameter": "{${huge(1000)}}"}}`),
    'too_many_literals',
  ],
  [
    'huge numbers in JSON',
    filter(`{"equal": {"column": "doc", "parameter": {"a": [${huge(1000)}]}}}`),
    'too_many_literals',
  ],
  [
    'huge numbers in JSON text',
    filter(`{"json_array_contains": {"column": "doc", "parameter": "[${huge(1000)}]"}}`),
    'too_many_literals',
  ],
  [
    'huge numbers in many nodes',
    filter(`{"or": [${times(1000, () => `{"equal": {"column": "n", "parameter": 1e131000}}`)}]}`),
    'too_many_literals',
  ],
  [
    'huge numbers in many outputs',
    `{"select": [${times(1000, (n) => `{"as": "x${n}", "expr": {"literal": 1e131000}}`)}]}`,
    'too_many_literals',
  ],
  ...['limit', 'count', 'keys', 'after', 'before', 'order', 'select', 'group', 'duplicate_only', 'filter'].map(
    (key): Case => [`huge numbers in a faulty ${key}`, `{"${key}": [[${huge(1500)}]]}`, 'invalid_'],
  ),
  [
    'long numbers in an array',
    filter(`{"equal": {"column": "list", "parameter": "{${huge(10_000, '1e9999')}}"}}`),
    'too_many_literals',
  ],
  ['huge numbers as a type', filter(`{"type": [${huge(1500)}], "args": []}`), 'invalid_expression'],
  ['huge numbers as an attnum', filter(`{"null": {"column_id": [[${huge(1500)}]]}}`), 'invalid_expression'],
  ['a large left side of "in"', filter(`{"in": [${bigSum}, {"list": [${times(500, () => '{"column": "n"}')}]}]}`), 20],
  ['30 tests of a parent', filter(`{"and": [${times(30, via)}]}`), 20],
  ['100 tests of a parent', filter(`{"and": [${times(100, via)}]}`), 20],
  ['a chain of 100 parents', filter(via(0, 100)), 20],
  ['100 tests of children', filter(`{"and": [${times(100, (n) => some(positive(n)))}]}`), 10],
  ['children 100 deep', filter(nest(100, some, positive(0))), 1],
  [
    'children 50 deep under "or"',
    filter(nest(50, (inner) => `{"or": [{"null": {"column": "n"}}, ${some(inner)}]}`, positive(0))),
    1,
  ],
  ['1,000 tests of children', filter(`{"and": [${times(1000, (n) => some(positive(n)))}]}`), 'too_many_relations'],
  [
    'a relation that is repeated',
    filter(nest(30, (inner) => `{"not_distinct_from": [${inner}, {"literal": true}]}`, some(positive(0)))),
    'too_many_nodes',
  ],
  [
    'an argument that is repeated',
    filter(nest(40, (inner) => `{"not_distinct_from": [${inner}, {"literal": true}]}`, positive(0))),
    'too_many_nodes',
  ],
  [
    'the most repeats that pass',
    filter(nest(12, (inner) => `{"not_distinct_from": [${inner}, {"literal": true}]}`, positive(0))),
    20,
  ],
  [
    'repeats in many outputs',
    `{"select": [${times(20, (n) => `{"as": "x${n}", "expr": ${doubled(12, n)}}`)}]}`,
    'too_many_nodes',
  ],
  ['repeats in many sort keys', `{"order": [${times(20, (n) => `{"expr": ${doubled(12, n)}}`)}]}`, 'too_many_nodes'],
  [
    'repeats in many filters of children',
    `{"select": [${times(20, (n) => children(n, `"filter": ${doubled(12)}`))}]}`,
    'too_many_nodes',
  ],
  ['long sort keys with a cursor', `{"limit": 2, "order": [${times(29, (n) => `{"expr": ${doubled(6, n)}}`)}]}`, 20],
  [
    'many children under a long filter',
    `{"select": [${children(0, `"filter": ${doubled(11)}, "select": [${manyChildren}]`)}]}`,
    20,
  ],
])('%s stay under 200 MB', async (_, query, outcome) => {
  const client = new pg.Client(database.url);
  await client.connect();
  const countOnNextPage = `
    SELECT CASE WHEN page -> 'next_cursor' = 'null' THEN page
      ELSE sieve.list_records('tree', $1::jsonb || jsonb_build_object('after', page -> 'next_cursor'))
    END -> 'count' AS count
    FROM sieve.list_records('tree', $1) page`;
  const answer = await client.query(countOnNextPage, [query]).then(
    ({ rows }) => rows[0].count,
    (error) => error.detail ?? error.message,
  );
  const { rows } = await client.query(`SELECT pg_read_file('/proc/self/status') AS status`);
  await client.end();

  expect(answer).toEqual(typeof outcome === 'string' ? expect.stringContaining(`"code": "${outcome}`) : outcome);
  expect(Number(/VmHWM:\s*(\d+)/.exec(rows[0].status)![1]) / 1024).toBeLessThan(200);
});
