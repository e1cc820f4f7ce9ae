import { get, request } from 'node:http';
import { once } from 'node:events';
import pg from 'pg';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createHandler } from '../../../bindings/http/index.js';
import { col, createSieve, divide, subtract } from '../../../bindings/index.js';
import { useShop } from '../../table/shop.js';
import { JSON_TYPE, serve, SERVERS } from '../../http/serve.js';

const shop = useShop();
beforeAll(() =>
  shop.rows(`
    CREATE VIEW slow AS SELECT 1 AS id FROM pg_sleep(600);
    CREATE TABLE numbers AS SELECT n, repeat('x', 200) AS text FROM generate_series(1, 3000) n;
    ALTER TABLE numbers ADD PRIMARY KEY (n);
    ANALYZE numbers;
    CREATE FUNCTION pause_at_end(n integer) RETURNS text STABLE
      RETURN CASE n WHEN 3000 THEN pg_sleep(600)::text ELSE '' END;
    CREATE VIEW stalls AS SELECT *, pause_at_end(n) FROM numbers`),
);

/** What the pool's connections are waiting for, unless they are idle. */
const activity = () =>
  shop.value(`SELECT array(SELECT coalesce(wait_event, 'running') FROM pg_stat_activity
    WHERE datname = current_database() AND backend_type = 'client backend'
      AND pid <> pg_backend_pid() AND state <> 'idle')`);
const PATIENCE = { timeout: 10_000 };

async function expectAllFreed() {
  await expect.poll(activity, PATIENCE).toEqual([]);
  await expect.poll(() => shop.pool.totalCount - shop.pool.idleCount, PATIENCE).toBe(0);
}

describe.each(SERVERS)('on $name', (server) => {
  const serveTable = (name: string) =>
    serve(server, () => ({ rows: shop.db.table(name, { primary_keys: { stalls: ['n'] } }) }));

  test.each(['list', 'aggregate', 'export'])('the query for %s is cancelled when the client leaves', async (route) => {
    const { send, failures } = await serveTable('slow');
    const leaving = new AbortController();
    const sent = send(`/rows/${route}`, {}, { signal: leaving.signal });
    await expect.poll(activity, PATIENCE).toEqual(['PgSleep']);
    leaving.abort();
    await expect(sent).rejects.toThrow(/aborted/);
    await expectAllFreed();
    expect(failures).toEqual([]);
  });

  test('an export streams, and is cancelled in the middle of a fetch', async () => {
    const { send, failures } = await serveTable('stalls');
    const leaving = new AbortController();
    const response = await send('/rows/export', {}, { signal: leaving.signal });
    let received = 0;
    const reading = response.body!.pipeTo(new WritableStream({ write: (chunk) => void (received += chunk.length) }));
    await expect.poll(activity, PATIENCE).toEqual(['PgSleep']);
    await expect.poll(() => received, PATIENCE).toBeGreaterThan(0);
    leaving.abort();
    await expect(reading).rejects.toThrow(/aborted/);
    await expectAllFreed();
    expect(failures).toEqual([]);
  });

  test('an export that fails later breaks off, and does not look whole', async () => {
    const { send, failures } = await serveTable('numbers');
    const response = await send('/rows/export', {
      select: [{ as: 'x', expr: divide(1, subtract(col('n'), 2900)) }, 'text'],
    });
    expect(response.status).toBe(200);
    await expect(response.text()).rejects.toThrow(/terminated/);
    expect(failures).toMatchObject([{ sqlstate: '22012' }]);
    await expectAllFreed();
  });

  test('a client that leaves in the middle of its body is no failure', async () => {
    let seen: Request | undefined;
    const { url, ask, failures } = await serve(server, (sent) => ((seen ??= sent), { rows: shop.db.table('orders') }));
    const upload = request(`${url}/rows/list`, { method: 'POST', headers: JSON_TYPE }).on('error', () => undefined);
    upload.write('{');
    await expect.poll(() => seen, PATIENCE).toBeDefined();
    upload.destroy();
    await expect.poll(() => seen?.signal.aborted, PATIENCE).toBe(true);
    expect(await ask('/rows/list', {})).toMatchObject({ status: 200 });
    expect(failures).toEqual([]);
  });

  test('a timeout is a 503', async () => {
    const pool = new pg.Pool({ connectionString: shop.url, statement_timeout: 100 });
    onTestFinished(() => pool.end());
    const { ask } = await serve(server, () => ({ rows: createSieve(pool).table('slow') }));
    expect(await ask('/rows/list', {})).toMatchObject({ status: 503, code: 'timeout' });
  });
});

test('an export that nobody reads gives its connection back', async () => {
  const handler = createHandler(() => ({ rows: shop.db.table('numbers') }), { maxStallMs: 50 });
  const response = await handler(
    new Request('http://localhost/rows/export', { method: 'POST', headers: JSON_TYPE, body: '{}' }),
  );
  expect(shop.pool.totalCount - shop.pool.idleCount).toBe(1);
  await expectAllFreed();
  await expect(response.text()).rejects.toThrow(/cut off/);
});

test('on node:http, a Host that is no host cannot change the path or end the server', async () => {
  const { url } = await serve(SERVERS[0]!, () => ({ orders: shop.db.table('orders') }));
  const statusFor = async (host: string) =>
    (await once(get(`${url}/nothing`, { headers: { host } }), 'response'))[0].statusCode;
  expect(await statusFor('a b')).toBe(400);
  expect(await statusFor('localhost/orders?')).toBe(404);
});
