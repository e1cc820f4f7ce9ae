import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createSieve } from '../../bindings/index.js';
import { projectRoot } from '../../scripts/install-script.js';
import { runCommand } from '../cli/run-command.js';
import { useDatabase } from '../support/database.js';
import { findTypeFaults } from '../support/type-faults.js';

const database = useDatabase();
beforeAll(() =>
  database.rows(String.raw`
    CREATE EXTENSION hstore;
    CREATE TYPE mood AS ENUM ('calm', 'it''s "odd" \', E'two\nlines');
    CREATE TYPE nothing AS ENUM ();
    CREATE DOMAIN amount AS numeric;
    CREATE DOMAIN moods AS mood[];
    CREATE TYPE place AS (name text, "zip code" bigint, moods moods);
    CREATE TABLE customers (id integer PRIMARY KEY, name text NOT NULL);
    CREATE TABLE orders (id integer PRIMARY KEY, customer_id integer REFERENCES customers, total amount NOT NULL);
    COMMENT ON COLUMN orders.total IS E'With tax,\n*/ and all';
    CREATE TABLE samples (
      flag boolean, small smallint, big bigint, ratio real, exact amount, cash money, at timestamptz, span interval,
      id uuid, bytes bytea, doc json, docb jsonb, pairs hstore, days daterange, spot point, number oid,
      vector int2vector,
      mood mood, moods moods, grid integer[][], bigs bigint[], place place, places place[], buyer customers,
      price sieve.multicurrency_money, mail sieve.email, nothing nothing, "__proto__" text, "a b'c" text);
    INSERT INTO samples VALUES (
      true, 1, 1, 'NaN', 1.5, 2, now(), '1 day',
      gen_random_uuid(), 'a', '{"a": [1]}', '2', 'a=>1', '[2024-01-01,2024-02-01)', '(1,2)', 7, '1 2',
      E'two\nlines', ARRAY['it''s "odd" \', NULL]::mood[], '{{1,2},{3,NULL}}', '{1}',
      '(x,1,{calm})', '{"(,,)"}', '(1,Ada)',
      '(1,EUR)', 'a@b.example', NULL, 'p', 'q');
    INSERT INTO samples (ratio) VALUES (0.1);
    CREATE SCHEMA archive;
    CREATE TABLE archive.orders (id bigint NOT NULL);
    CREATE TABLE "2024 größe" (); CREATE TABLE "json" (); CREATE TABLE "Orders" (); CREATE TABLE "?" ();
    CREATE TABLE events (day date) PARTITION BY RANGE (day);
    CREATE TABLE events_rest PARTITION OF events DEFAULT;
    CREATE VIEW totals AS SELECT total FROM orders`),
);

async function printTypes(...tables: string[]) {
  const { code, stdout, stderr } = await runCommand(['types', ...tables], { url: database.url });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return stdout;
}

/** What the compiler says of code that follows the printed types, without the places. */
function compile(source: string) {
  const faults = findTypeFaults({ [path.join(projectRoot, 'printed.ts')]: source });
  return faults.map((fault) => fault.replace(/^.*?TS\d+: /, '').trim());
}

test('it prints the rows and relations of the tables that are named', async () => {
  expect(await printTypes('orders', 'customers', 'public.orders')).toBe(
    [
      '// Written by `pg-sieve types`. Run it again when the tables change.',
      "import type { Related } from 'pg-sieve';",
      '',
      'export interface Orders extends Related<{ customer_id: Customers }, object> {',
      '  id: number;',
      '  customer_id: number | null;',
      '  /** With tax, *\\/ and all */',
      '  total: string;',
      '}',
      '',
      'export interface Customers extends Related<object, { orders: Orders }> {',
      '  id: number;',
      '  name: string;',
      '}',
      '',
    ].join('\n'),
  );
  expect(await runCommand(['types', 'orders', 'ordrs'], { url: database.url })).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('"ordrs" does not exist'),
  });
});

test('the rows that the library returns have those types, and every table has a name of its own', async () => {
  const printed = await printTypes();
  const names = Array.from(printed.matchAll(/^export \w+ (\S+)/gm), ([, name]) => name);
  expect(names).toEqual(
    expect.arrayContaining(['Orders', 'ArchiveOrders', 'PublicOrders', 'PublicJson', '_2024Größe']),
  );
  expect(printed).not.toMatch(/EventsRest|unknown/);
  expect(printed).toContain('  grid: (number | null)[][] | null;');
  expect(printed).toContain('export interface Orders extends Related<{ customer_id: Customers }');

  const { results } = await createSieve(database.client).listRecords('samples');
  const faults = compile(`${printed}
    export const rows: Samples[] = ${JSON.stringify(results)};
    export const mood: Samples['mood'] = 'cross';`);
  expect(faults).toEqual([`Type '"cross"' is not assignable to type 'Mood | null'.`]);
});

test('a wrong column or relation is one short line', async () => {
  const mistakes = {
    [`orders.list({ select: ['id', 'totl'] })`]: `Did you mean '"total"'?`,
    [`orders.list({ order: [{ column: 'totl' }] })`]: `Did you mean '"total"'?`,
    [`orders.list({ select: [{ column: 'nme', via: ['customer_id'] }] })`]: `Did you mean '"name"'?`,
    [`orders.list({ select: [{ column: 'name', via: ['buyer'] }] })`]: `is not assignable to type '"customer_id"'.`,
    [`customers.list({ select: [{ as: 'a', relation: 'ordrs' }] })`]: `is not assignable to type '"orders"'.`,
    [`customers.list({ select: [{ as: 'a', relation: 'orders', select: ['totl'] }] })`]: `Did you mean '"total"'?`,
    [`orders.list({ filter: and(equal(col('totl'), 1)) })`]: 'There is no column totl',
    [`orders.delete({ filter: equal(col('totl'), 1) })`]: 'There is no column totl',
    [`orders.aggregate({ filter: equal(col('totl'), 1) })`]: 'There is no column totl',
    [`orders.list({ filter: contains(col('id'), '1') })`]: 'The column id is not string_like',
    [`customers.list({ filter: and(some('ordrs', true)) })`]: 'There is no relation ordrs',
    [`orders.list({ filter: equal(col('name', { via: 'buyer' }), 'Ada') })`]: 'There is no relation buyer',
  };
  const faults = compile(`${await printTypes('orders', 'customers')}
    import { and, col, contains, equal, some, type Sieve } from 'pg-sieve';
    declare const db: Sieve;
    const [orders, customers] = [db.table<Orders>('orders'), db.table<Customers>('customers')];
    ${Object.keys(mistakes).join(';\n')}`);
  expect(faults).toEqual(Object.values(mistakes).map((words) => expect.stringContaining(words)));
  for (const fault of faults) expect(fault).toMatch(/^.{1,170}$/);
});
