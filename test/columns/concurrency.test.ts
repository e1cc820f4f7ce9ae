import pg from 'pg';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
const narrow = `SELECT sieve.retype_column('t', 'v', 'numeric', '{"type_options": {"precision": 5, "scale": 1}}')`;
let other: pg.Client;

beforeEach(async () => {
  await database.rows('DROP TABLE IF EXISTS t; CREATE TABLE t (v numeric DEFAULT 1); INSERT INTO t VALUES (1.5)');
  other = new pg.Client(database.url);
  await other.connect();
});
afterEach(async () => {
  await other.end();
  await database.rows('ROLLBACK');
});

/** Starts the change while the other connection's statement is open, and commits that once the change waits for it. */
async function changeDuring(statement: string, isolation: string) {
  await other.query(`BEGIN; ${statement}`);
  await database.rows(`BEGIN ISOLATION LEVEL ${isolation}`);
  const outcome = database.value(narrow).catch((error: unknown) => error);
  const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = 't'::regclass`;
  await vi.waitFor(async () => expect((await other.query(waiting)).rowCount).toBe(1), { timeout: 20_000 });
  await other.query('COMMIT');
  return outcome;
}

test.each(['READ COMMITTED', 'REPEATABLE READ'])('a row written meanwhile is not rounded under %s', async (level) => {
  expect(await changeDuring('INSERT INTO t VALUES (1.239)', level)).toMatchObject({
    code: '22000',
    message: expect.stringContaining('1.239'),
  });
  await database.rows('ROLLBACK');
  expect(await database.rows('SELECT v FROM t ORDER BY v')).toEqual([{ v: '1.239' }, { v: '1.5' }]);
});

test('a row that an old snapshot misses does not change under a publication', async () => {
  await database.rows(`ALTER TABLE t ALTER v DROP DEFAULT, ALTER v TYPE text; CREATE PUBLICATION feed FOR TABLE t`);
  expect(await changeDuring(`INSERT INTO t VALUES ('02.5')`, 'REPEATABLE READ')).toMatchObject({
    code: '2BP01',
    message: expect.stringContaining('publication feed'),
  });
});

test('a default set meanwhile is kept', async () => {
  expect(await changeDuring('ALTER TABLE t ALTER v SET DEFAULT 2.5', 'READ COMMITTED')).toMatchObject({
    default: '2.5',
  });
});

test('a snapshot from before an ALTER TABLE is refused', async () => {
  expect(await changeDuring('ALTER TABLE t ALTER v SET DEFAULT 2.5', 'REPEATABLE READ')).toMatchObject({
    code: '40001',
  });
});

test('an ALTER TABLE that was rolled back does not count', async () => {
  await other.query('BEGIN; ALTER TABLE t ALTER v SET DEFAULT 2.5; ROLLBACK');
  await database.rows('BEGIN ISOLATION LEVEL REPEATABLE READ');
  expect(await database.value(narrow)).toMatchObject({ default: '1.0' });
});
