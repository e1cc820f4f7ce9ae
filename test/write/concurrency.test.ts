import pg from 'pg';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { col, createSieve, equal, type Options, type Sieve } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
const guards: Options = {
  scope: equal(col('owner'), 'ann'),
  fixed_values: { owner: 'ann' },
  allow_writes: { insert: ['id', 'state', 'count'], update: ['state', 'count'], delete: true },
  max_affected: 5,
  primary_keys: { by_trigger: ['id'] },
};
let other: pg.Client;
let db: Sieve;
let pid: number;

beforeAll(async () => {
  await database.rows(`
    CREATE TABLE jobs (id int PRIMARY KEY, owner text, state text, count int DEFAULT 0);
    CREATE VIEW by_trigger AS TABLE jobs;
    CREATE FUNCTION save_job() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      UPDATE jobs SET owner = NEW.owner, state = NEW.state, count = NEW.count WHERE id = OLD.id; RETURN NEW; END $$;
    CREATE TRIGGER save INSTEAD OF UPDATE ON by_trigger FOR EACH ROW EXECUTE FUNCTION save_job()`);
  db = createSieve(database.client, guards);
  pid = await database.value('SELECT pg_backend_pid()');
  other = new pg.Client(database.url);
  await other.connect();
});
beforeEach(() => database.rows(`DELETE FROM jobs; INSERT INTO jobs VALUES (1, 'ann', 'new'), (2, 'ann', 'new')`));
afterEach(() => Promise.all([other.query('ROLLBACK'), database.rows('ROLLBACK')]));
afterAll(() => other.end());

/** Starts the write while the other connection's statement is open, and commits that once the write waits for it. */
async function writeDuring(statement: string, write: () => Promise<unknown>) {
  await other.query(`BEGIN; ${statement}`);
  const outcome = write().catch((error: unknown) => error);
  const blocked = `SELECT FROM unnest(pg_blocking_pids(${pid}))`;
  await vi.waitFor(async () => expect((await other.query(blocked)).rowCount).toBe(1), {
    timeout: 20_000,
    interval: 10,
  });
  await other.query('COMMIT');
  return outcome;
}

const stored = () => database.value(`SELECT string_agg(concat_ws(' ', id, owner, state), ', ' ORDER BY id) FROM jobs`);
const finish = { set: { state: 'done' } };
const first = { key: { id: 1 } };
const bothNew = { filter: equal(col('state'), 'new') };

test.each([
  ['an update', () => db.updateRecords('jobs', { ...first, ...finish, expect: { state: 'new' } })],
  ['a delete', () => db.deleteRecords('jobs', { ...first, expect: { state: 'new' } })],
  ['a filter', () => db.updateRecords('jobs', { filter: equal(col('count'), 0), ...finish, expect: { state: 'new' } })],
  ['a view with a trigger', () => db.updateRecords('by_trigger', { ...first, ...finish, expect: { state: 'new' } })],
])('no update is lost to %s', async (_, write) => {
  expect(await writeDuring(`UPDATE jobs SET state = 'held' WHERE id = 1`, write)).toMatchObject({
    code: 'stale_record',
  });
  expect(await stored()).toBe('1 ann held, 2 ann new');
});

test('a change to another column is kept', async () => {
  const write = () => db.updateRecords('jobs', { ...first, ...finish, expect: { state: 'new' } });
  expect(await writeDuring('UPDATE jobs SET count = 7', write)).toMatchObject({
    results: [{ state: 'done', count: 7 }],
  });
});

test.each([
  ['an update', () => db.updateRecords('jobs', { ...first, ...finish }), 'record_not_found'],
  ['a delete', () => db.deleteRecords('jobs', first), 'record_not_found'],
  ['a view with a trigger', () => db.updateRecords('by_trigger', { ...first, ...finish }), 'record_not_found'],
  [
    'an upsert',
    () => db.insertRecords('jobs', { records: [{ id: 1, state: 'x' }], on_conflict: 'update' }),
    'outside_scope',
  ],
  [
    'an upsert on a view',
    () => db.insertRecords('by_trigger', { records: [{ id: 1, state: 'x' }], on_conflict: 'update' }),
    'outside_scope',
  ],
])('a row that leaves the scope meanwhile is safe from %s', async (_, write, code) => {
  expect(await writeDuring(`UPDATE jobs SET owner = 'bo' WHERE id = 1`, write)).toMatchObject({ code });
  expect(await stored()).toBe('1 bo new, 2 ann new');
});

test.each(['jobs', 'by_trigger'])('a filter on %s leaves a row that no longer matches', async (table) => {
  const write = () => db.updateRecords(table, { ...bothNew, ...finish });
  expect(await writeDuring(`UPDATE jobs SET state = 'held' WHERE id = 1`, write)).toMatchObject({ count: 1 });
  expect(await stored()).toBe('1 ann held, 2 ann done');
});

test('rows that come to match while a filter waits do not take it past max_affected', async () => {
  const write = () => db.deleteRecords('jobs', bothNew, { max_affected: 2 });
  const arrive = `UPDATE jobs SET count = 1; INSERT INTO jobs VALUES (3, 'ann', 'new')`;
  expect(await writeDuring(arrive, write)).toMatchObject({ count: 2 });
  expect(await stored()).toBe('3 ann new');
});

const upsert = (on_conflict: 'update' | 'skip') => () =>
  db.insertRecords('jobs', { records: [{ id: 4 }, { id: 3, state: 'ours' }], on_conflict, select: ['id', 'count'] });

test.each([
  ['update', 'ann', { results: [{ id: 4 }, { id: 3, count: 7 }] }, '3 ann ours, 4 ann'],
  ['skip', 'ann', { results: [{ id: 4 }] }, '3 ann theirs, 4 ann'],
  ['update', 'bo', { code: 'outside_scope', path: '/records/1' }, '3 bo theirs'],
] as const)('on_conflict %s meets a key that %s takes meanwhile', async (onConflict, owner, outcome, rows) => {
  const take = `INSERT INTO jobs VALUES (3, '${owner}', 'theirs', 7)`;
  expect(await writeDuring(take, upsert(onConflict))).toMatchObject(outcome);
  expect(await stored()).toBe(`1 ann new, 2 ann new, ${rows}`);
});

test('an upsert inserts a row that is deleted meanwhile', async () => {
  await database.rows(`INSERT INTO jobs VALUES (3, 'ann', 'old', 7)`);
  const outcome = await writeDuring('DELETE FROM jobs WHERE id = 3', upsert('update'));
  expect(outcome).toMatchObject({ results: [{ id: 4 }, { id: 3, count: 0 }] });
});

test('under REPEATABLE READ, a key that is taken meanwhile is a serialization failure', async () => {
  await database.rows('BEGIN ISOLATION LEVEL REPEATABLE READ');
  const outcome = await writeDuring(`INSERT INTO jobs VALUES (3, 'ann')`, upsert('update'));
  expect(outcome).toMatchObject({ sqlstate: '40001' });
});
