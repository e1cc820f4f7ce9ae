import pg from 'pg';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
const narrow = `SELECT sieve.retype_column('t', 'v', 'numeric', '{"type_options": {"precision": 5, "scale": 1}}')`;
const rebuild = `SELECT sieve.retype_column('t', 'v', 'float8', '{"rebuild_views": true}')`;
let other: pg.Client;

beforeEach(async () => {
  await database.rows(
    'DROP TABLE IF EXISTS t, c CASCADE; CREATE TABLE t (v numeric DEFAULT 1); INSERT INTO t VALUES (1.5)',
  );
  other = new pg.Client(database.url);
  await other.connect();
});
afterEach(async () => {
  await other.end();
  await database.rows('ROLLBACK');
});

async function waitForBlocked(count: number) {
  const waiting = `SELECT FROM pg_locks JOIN pg_database d ON d.oid = database
    WHERE NOT granted AND datname = current_database()`;
  await vi.waitFor(async () => expect((await other.query(waiting)).rowCount).toBe(count), { timeout: 20_000 });
}

/** Starts the change while the other connection's statement is open, and commits that once the change waits for it. */
async function changeDuring(statement: string, isolation: string) {
  await other.query(`BEGIN; ${statement}`);
  await database.rows(`BEGIN ISOLATION LEVEL ${isolation}`);
  const outcome = database.value(narrow).catch((error: unknown) => error);
  await waitForBlocked(1);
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

test.each(['ALTER TABLE t ALTER v SET DEFAULT 2.5', 'ALTER TABLE t ADD CHECK (v > 0)', 'CREATE INDEX ON t (v)'])(
  'a snapshot from before %s is refused',
  async (statement) => {
    expect(await changeDuring(statement, 'REPEATABLE READ')).toMatchObject({ code: '40001' });
  },
);

test.each(['GRANT SELECT ON shown TO PUBLIC', 'CREATE OR REPLACE VIEW shown AS SELECT v FROM t WHERE v > 0'])(
  'a view is not rebuilt from a snapshot from before %s',
  async (statement) => {
    await database.rows('CREATE VIEW shown AS TABLE t');
    await database.rows('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1');
    await other.query(statement);
    await expect(database.value(rebuild)).rejects.toMatchObject({ code: '40001' });
  },
);

test('a reader of a view waits for its rebuild, and does not deadlock with it', async () => {
  const reader = new pg.Client(database.url);
  await reader.connect();
  onTestFinished(() => reader.end());
  await database.rows('CREATE VIEW low AS TABLE t; CREATE VIEW high AS TABLE low');
  await other.query('BEGIN; TABLE t');
  const change = database.value(rebuild);
  await waitForBlocked(1);
  const read = reader.query('SELECT pg_typeof(v)::text AS type FROM high');
  await waitForBlocked(2);
  await other.query('COMMIT');
  expect(await change).toMatchObject({ type: 'double precision' });
  expect((await read).rows).toEqual([{ type: 'double precision' }]);
});

test('a table that follows is planned as it is once its lock is free', async () => {
  await database.rows('ALTER TABLE t ADD UNIQUE (v); CREATE TABLE c (v numeric REFERENCES t (v))');
  await other.query('BEGIN; LOCK c');
  const change = database.value(`SELECT sieve.retype_column('t', 'v', 'text', '{"follow_keys": true}')`);
  await waitForBlocked(1);
  await other.query('ALTER TABLE c ALTER v SET DEFAULT 1.5; COMMIT');
  await change;
  expect(await database.rows('INSERT INTO c DEFAULT VALUES RETURNING v')).toEqual([{ v: '1.5' }]);
});

test('an ALTER TABLE that was rolled back does not count', async () => {
  await other.query('BEGIN; ALTER TABLE t ALTER v SET DEFAULT 2.5; ROLLBACK');
  await database.rows('BEGIN ISOLATION LEVEL REPEATABLE READ');
  expect(await database.value(narrow)).toMatchObject({ default: '1.0' });
});
