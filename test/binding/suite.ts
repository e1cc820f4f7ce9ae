// What must hold on every driver.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { connect } from '../../bindings/connection/connect.js';
import type { Run } from '../../bindings/connection/types.js';
import { col, createSieve, equal, lesser, or, SieveError, type Sieve } from '../../bindings/index.js';
import { inTransaction, rollBackAfter, type OpenClient } from './clients.js';

export function testClient(open: () => Promise<OpenClient>) {
  let opened: OpenClient;
  let db: Sieve;
  let run: Run;
  const exists = async (table: string, on = run) =>
    (await on('SELECT to_regclass($1::text)::text AS result', [table])) !== null;

  beforeAll(async () => {
    opened = await open();
    db = createSieve(opened.client, { format: 'iso', time_zone: 'UTC' });
    run = connect(opened.client).read;
    await run(`CREATE TABLE orders (id bigint PRIMARY KEY, note text, total numeric, placed_at timestamptz)`);
    await run(`INSERT INTO orders VALUES (1, '', 5.50, '2024-03-13 14:00Z'), (2, 'O''Neil\\', 120, NULL),
      (9007199254740993, 'Zoë 🙂', 300.10, '2024-03-01 00:00Z')`);
  });
  afterAll(() => opened.close());

  test('lists a filtered page with exact values', async () => {
    const page = await db.listRecords('orders', {
      filter: or(lesser(col('total'), 100), equal(col('id'), 9007199254740993n)),
    });
    expect(page.count).toBe(2);
    expect(page.results).toEqual([
      { id: '1', note: '', total: '5.50', placed_at: '2024-03-13T14:00:00Z' },
      { id: '9007199254740993', note: 'Zoë 🙂', total: '300.10', placed_at: '2024-03-01T00:00:00Z' },
    ]);
  });

  test('follows the cursor', async () => {
    const notes: unknown[] = [];
    for await (const { note } of db.records('orders', { order: [{ column: 'total', direction: 'desc' }], limit: 1 })) {
      notes.push(note);
    }
    expect(notes).toEqual(['Zoë 🙂', "O'Neil\\", '']);
  });

  test('carries empty, missing and long values', async () => {
    const long = 'é🙂"\\'.repeat(100_000);
    for (const value of ['', null, long]) expect(await db.castToText(value)).toBe(value);
    expect(await db.castToInterval('an hour ago')).toBe('-P0Y0M0DT1H0M0S');
  });

  test('fails with a SieveError, and goes on working', async () => {
    const error = await db.listRecords('orders', { filter: lesser(col('totl'), 1) }).catch((error) => error);
    expect(error).toBeInstanceOf(SieveError);
    expect(error).toMatchObject({ sqlstate: '42703', code: 'unknown_column', cause: { code: expect.any(String) } });
    expect(error.path).toBe('/filter/args/0');
    expect(error.message).toMatch(/^[^$]*Did you mean "total"\?$/);
    expect(await db.castToInteger('1 234')).toBe(1234);
  });

  test.each(['22001', '22003', '22P02', '23502', '23503', '23505', '40001', '42501', '42P01', 'P0002'])(
    'keeps the message, code, path and faults of an error %s',
    async (sqlstate) => {
      const fault = { code: 'invalid_value', path: '/records/0/a', message: 'Why? $1' };
      await run(`CREATE OR REPLACE FUNCTION raise_fault() RETURNS boolean LANGUAGE plpgsql AS $$ BEGIN
        RAISE SQLSTATE '${sqlstate}' USING MESSAGE = 'No "way".', DETAIL = '${JSON.stringify({ ...fault, faults: [fault] })}';
      END $$`);
      await run('CREATE OR REPLACE VIEW failing AS SELECT raise_fault()');
      await expect(db.listRecords('failing')).rejects.toMatchObject({
        ...fault,
        sqlstate,
        message: 'No "way".',
        faults: [fault],
      });
    },
  );

  test('takes text that looks like a placeholder or a date as text', async () => {
    for (const text of ['why?', '??', '\\?', '$1', ':name', '2024-03-13T14:00:00.000Z', '{"a": 1}']) {
      expect(await db.castToText(text)).toBe(text);
    }
    await db.importCsv(Buffer.from('why?,$1\n1,2\n'), { table: 'what? $1' });
    expect(await db.filterRows('what? $1', equal(col('why?'), 1))).toEqual([{ 'why?': 1, $1: 2 }]);
  });

  test('reports an error that the commit raises', async () => {
    await run(`CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''refused at commit''; END'`);
    await run(`CREATE CONSTRAINT TRIGGER refuse AFTER INSERT ON sieve_internal.registered_ui_types
      INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION refuse()`);
    await expect(db.registerUiType({ identifier: 'code', name: 'Code', db_types: ['uuid'] })).rejects.toThrow(
      'refused at commit',
    );
  });

  test("stays inside the caller's transaction", async () => {
    await rollBackAfter(opened, async (client) => {
      const [db, run] = [createSieve(client), connect(client).read];
      await run('CREATE TABLE mine ()');
      await db.addColumn('mine', 'n', 'integer');
      await db.importCsv(Buffer.from('a\n1\n'), { table: 'imported' });
      await db.importCsv(Buffer.from('a\n1\n'), { dryRun: true });
      await expect(db.importCsv(Buffer.from('a\n1\n'), { table: 'orders' })).rejects.toMatchObject({
        code: 'table_exists',
      });
      expect([await exists('mine', run), await exists('imported', run)]).toEqual([true, true]);
    });
    expect([await exists('mine'), await exists('imported')]).toEqual([false, false]);
  });

  test("a failed import leaves the caller's transaction fit to commit", async () => {
    await inTransaction(opened, async (client) => {
      await connect(client).read('CREATE TABLE committed ()');
      await expect(createSieve(client).importCsv(Buffer.from('a\n1\n'), { table: 'orders' })).rejects.toThrow();
    });
    expect(await exists('committed')).toBe(true);
  });

  test('imports text as it is, and the rest with its type', async () => {
    const csv = 'n;day;text\n1,5;24.03.2021;"a\tb\nc"\n2;01.04.2021;\\.\n;;\\N\n3;;\n';
    expect(await db.importCsv(Buffer.from(csv), { table: 'Odd one' })).toMatchObject({
      table: '"Odd one"',
      rowCount: 4,
    });
    expect((await db.listRecords('Odd one')).results).toEqual([
      { n: '1.5', day: '2021-03-24', text: 'a\tb\nc' },
      { n: '2', day: '2021-04-01', text: '\\.' },
      { n: null, day: null, text: '\\N' },
      { n: '3', day: null, text: null },
    ]);
  });

  test('writes, and names the field behind a broken constraint', async () => {
    await run('CREATE TABLE tags (id integer PRIMARY KEY)');
    expect(await db.insertRecords('tags', { records: [{ id: 1 }] })).toMatchObject({ count: 1, results: [{ id: 1 }] });
    await expect(db.insertRecords('tags', { records: [{ id: 1 }] })).rejects.toMatchObject({
      sqlstate: '23505',
      code: 'constraint_violation',
      faults: [{ path: '/records/0/id' }],
    });
  });

  test('exports, and appends with a row that is rejected', async () => {
    await db.importCsv(Buffer.from('n\n1\n'), { table: 'growing' });
    const rejected: number[] = [];
    const onReject = ({ line }: { line: number }) => void rejected.push(line);
    await db.importCsv(Buffer.from('n\n2\nmany\n3\n'), { table: 'growing', append: true, onReject });
    let csv = '';
    for await (const piece of db.exportCsv('growing')) csv += piece;
    expect([csv, rejected]).toEqual(['n\n1\n2\n3\n', [3]]);
  });

  test('an import that fails half way leaves no table, and keeps other calls out of its transaction', async () => {
    const failing = db.importCsv(Buffer.from(`a,b\n${'1,filler text\n'.repeat(15_000)}2\n`), {
      table: 'ragged',
      onProgress: () => void (adding ??= db.addColumn('orders', 'extra', 'text')),
    });
    let adding: Promise<unknown> | undefined;
    await expect(failing).rejects.toMatchObject({ code: 'ragged_row', line: 15_002 });
    await adding;
    expect(await exists('ragged')).toBe(false);
    expect((await db.describeColumns('orders')).at(-1)?.name).toBe('extra');
  });

  test("installs again inside the caller's transaction, and keeps its settings", async () => {
    await rollBackAfter(opened, async (client) => {
      const run = connect(client).read;
      await run('CREATE TABLE public.uncommitted ()');
      await run("SET LOCAL search_path = ''");
      await createSieve(client).install();
      expect(await run("SELECT current_setting('search_path') AS result")).toBe('""');
    });
    expect(await exists('uncommitted')).toBe(false);
  });
}
