// A read that has to wait for a rewrite sees the table as the rewrite leaves it.
import pg from 'pg';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
const preview = `SELECT sieve.preview_retype('t', 'v', 'smallint')`;
let other: pg.Client;

beforeEach(async () => {
  await database.rows(`DROP TABLE IF EXISTS t CASCADE;
    CREATE TABLE t (n integer, v text) PARTITION BY LIST (n); CREATE TABLE part PARTITION OF t DEFAULT;
    CREATE VIEW shown AS SELECT v FROM t; INSERT INTO t VALUES (1, '1'), (2, '70000')`);
  other = new pg.Client(database.url);
  await other.connect();
});
afterEach(async () => {
  await other.end();
  await database.rows('ROLLBACK');
});

async function readDuring(rewrite: string, read: string) {
  await other.query(`BEGIN; ${rewrite}`);
  const outcome = database.value(read).catch((error: unknown) => error);
  const waiting = `SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))`;
  await vi.waitFor(async () => expect((await other.query(waiting)).rowCount).toBe(1), { timeout: 20_000 });
  await other.query('COMMIT');
  return outcome;
}

const RETYPE = `SELECT sieve.retype_column('t', 'v', 'bigint')`;
const REWRITES = [
  `TRUNCATE t; INSERT INTO t VALUES (2, '70000')`,
  `TRUNCATE part; INSERT INTO part VALUES (2, '70000')`,
];

test.each([...REWRITES, `DROP VIEW shown; ${RETYPE}`])('a preview that waits for %s', async (rewrite) => {
  expect(await readDuring(rewrite, preview)).toMatchObject({ ok: false, failures: [{ value: '70000' }] });
});

test.each(REWRITES)('inference through a view that waits for %s', async (rewrite) => {
  expect(await readDuring(rewrite, `SELECT sieve.infer_column_types('shown')`)).toMatchObject({
    v: { type: 'integer' },
  });
});

test.each([`sieve.describe_columns('t') -> 1`, `sieve.infer_column_types('t') -> 'v'`])(
  '%s has the type that it waited for',
  async (read) => {
    expect(await readDuring(`DROP VIEW shown; ${RETYPE}`, `SELECT ${read}`)).toMatchObject({ type: 'bigint' });
  },
);

test.each(REWRITES)('a snapshot from before %s is refused', async (rewrite) => {
  await database.rows('BEGIN ISOLATION LEVEL REPEATABLE READ');
  expect(await readDuring(rewrite, preview)).toMatchObject({ code: '40001' });
});

test('a snapshot from before an ordinary write is not', async () => {
  await database.rows('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1');
  await other.query('DELETE FROM t');
  expect(await database.value(preview)).toMatchObject({ failed_count: 1 });
});
