import { describe, expect, test } from 'vitest';
import { createHandler } from '../../bindings/http/index.js';
import { col, count, greater } from '../../bindings/index.js';
import { is, ofTenant, useShop } from '../table/shop.js';
import { serve, SERVERS } from './serve.js';

const shop = useShop();
const guards = { scope: ofTenant, allow_columns: ['id', 'status', 'total', 'placed', 'details'] };
const orders = () => shop.db.table('orders', guards);
const allow_writes = { insert: ['id', 'total', 'details'], update: ['total'], delete: true };

describe.each(SERVERS)('on $name', (server) => {
  test('GET describes the tables, and each as far as its guards allow', async () => {
    const { ask, send } = await serve(server, () => ({ 'sales/€': orders(), absent: undefined }));
    expect(await ask('/')).toEqual({
      status: 200,
      tables: [{ id: 'sales/€', schema: 'public', name: 'orders', kind: 'table', comment: 'What was ordered' }],
    });
    const path = `/${encodeURIComponent('sales/€')}`;
    expect(await ask(path)).toEqual({ status: 200, ...(await orders().describe()) });
    expect((await send(`${path}/`, undefined, { method: 'HEAD' })).status).toBe(200);
  });

  test('the catalogue has only the functions that are allowed', async () => {
    const { ask } = await serve(server, () => ({ orders: orders().narrow({ allow_functions: ['lesser'] }) }));
    const catalogue = await ask('/orders/catalogue');
    expect(catalogue).toMatchObject({ filters: [{ id: 'lesser' }], max_limit: 10000, shows_sql: false });
    expect(JSON.stringify(catalogue)).not.toContain('"greater"');
  });

  test('it lists, aggregates and exports the rows in scope', async () => {
    const { ask, send } = await serve(server, async () => ({ orders: orders() }));
    const query = { select: ['id'], filter: greater(col('total'), 5) };
    expect(await ask('/orders/list', query)).toMatchObject({ status: 200, count: 2, results: [{ id: 1 }, { id: 3 }] });
    expect(await ask('/orders/aggregate', { measures: [{ as: 'n', expr: count() }] })).toHaveProperty('results', [
      { n: 3 },
    ]);
    const file = await send('/orders/export', query);
    expect(file.headers.get('content-type')).toBe('text/csv; charset=utf-8');
    expect(file.headers.get('content-disposition')).toContain('filename="orders.csv"');
    expect(await file.text()).toBe('id\n1\n3\n');
  });

  test('it writes, and no digit is lost on the way in or out', async () => {
    const writable = shop.db.table('orders', { ...guards, allow_writes, fixed_values: { tenant: 1 } });
    const { ask, send } = await serve(server, () => ({ orders: writable }));
    const big = '9007199254740993.000000000000000001';
    const text = async (path: string, body: string) => (await send(path, body)).text();
    const exact = new RegExp(`"total": ?"${big}".*"n": ?${big}\\}`);

    const record = `{"id": 9, "total": ${big}, "details": {"n": ${big}}}`;
    expect(await text('/orders/insert', `{"records": [${record}]}`)).toMatch(exact);
    const filter = `{"equal": {"column": "total", "parameter": ${big}}}`;
    expect(await text('/orders/list', `{"filter": ${filter}}`)).toMatch(exact);

    expect(await ask('/orders/insert', { records: [{ id: 9 }] })).toMatchObject({
      status: 409,
      faults: [{ code: 'constraint_violation', path: '/records/0/id' }],
    });
    expect(await ask('/orders/update', { key: { id: 9 }, set: { total: 1 }, expect: { total: 2 } })).toMatchObject({
      status: 409,
      code: 'stale_record',
    });
    expect(await ask('/orders/update', { key: { id: 9 }, set: { total: 1 } })).toMatchObject({ status: 200, count: 1 });
    expect(await ask('/orders/delete', { key: { id: 4 } })).toMatchObject({ status: 404, code: 'record_not_found' });
    expect(await ask('/orders/delete', { key: { id: 9 } })).toMatchObject({ status: 200, count: 1 });
    expect(await writable.get(9)).toBeNull();
  });

  test('without allow_writes nothing is written, even to a table with no guard', async () => {
    const { ask } = await serve(server, () => ({ regions: shop.db.table('regions') }));
    const changes = {
      insert: { records: [{ id: 7, name: 'West', tenant: 1 }] },
      update: { key: { id: 1 }, set: { name: 'West' } },
      delete: { key: { id: 1 } },
    };
    for (const [verb, change] of Object.entries(changes)) {
      expect(await ask(`/regions/${verb}`, change)).toMatchObject({ status: 403, code: 'not_writable' });
    }
    expect(await ask('/regions')).toHaveProperty('writable', { insert: false, update: false, delete: false });
  });

  test('it checks a filter, and explains a value or a period', async () => {
    const { ask } = await serve(server, () => ({ orders: orders().narrow({ now: '2024-03-13', format: 'iso' }) }));
    expect(await ask('/orders/check', is('id', 1))).toEqual({ status: 200, faults: [] });
    expect(await ask('/orders/check', is('secret', 'x'))).toMatchObject({ faults: [{ code: 'unknown_column' }] });
    for (const as of [{ column: 'placed' }, { type: 'date' }]) {
      expect(await ask('/orders/explain', { text: 'yesterday', ...as })).toMatchObject({ value: '2024-03-12' });
    }
    expect(await ask('/orders/period', { text: 'last month' })).toMatchObject({ start: '2024-02-01T00:00:00Z' });

    const refusals: [string, object, string, string][] = [
      ['explain', { text: 'soon', column: 'placed' }, 'invalid_value', '/text'],
      ['explain', { text: 'x', column: 'secret' }, 'unknown_column', '/column'],
      ['explain', { text: 'x', type: 'grade' }, 'invalid_query', '/type'],
      ['explain', { text: 'x' }, 'invalid_query', ''],
      ['period', { text: 'soon' }, 'invalid_value', '/text'],
      ['explain', { text: '1'.repeat(1001), column: 'total' }, 'invalid_query', '/text'],
      ['explain', { text: 'lost', column: 'status' }, 'invalid_value', '/text'],
      ['period', { text: 1 }, 'invalid_query', '/text'],
      ['period', { text: 'today', zone: 'UTC' }, 'unknown_key', '/zone'],
    ];
    for (const [route, body, code, path] of refusals) {
      expect(await ask(`/orders/${route}`, body)).toMatchObject({ status: 400, code, path });
    }
  });

  test('it shows SQL only if told to', async () => {
    const closed = await serve(server, () => ({ orders: orders() }));
    expect(await closed.ask('/orders/sql', {})).toMatchObject({ status: 404 });
    const open = await serve(server, () => ({ orders: orders() }), { showSql: true });
    const { sql } = await open.ask('/orders/sql', { select: ['id'] });
    expect(await shop.rows(sql as string)).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
  });

  test('a path reaches only the tables that the resolver gave, under the prefix', async () => {
    const inherits = Object.assign(Object.create({ regions: shop.db.table('regions') }), { orders: orders() });
    const { ask, send } = await serve(server, () => inherits, { prefix: '/api/v1/' });
    expect(await ask('/api/v1')).toMatchObject({ tables: [{ id: 'orders' }] });
    expect(await ask('/api/v1/orders/list?x=1', {})).toMatchObject({ count: 3 });

    const tables = [
      'regions',
      'customers',
      'public.orders',
      'ORDERS',
      '__proto__',
      'constructor',
      '%E0',
      'x/orders',
      '',
    ];
    const routes = ['constructor', 'narrow', 'list/more'];
    const paths = [
      ...tables.map((table) => `/api/v1/${table}/list`),
      ...routes.map((route) => `/api/v1/orders/${route}`),
      ...['/orders/list', '/api/v12/orders/list', '/api'],
    ];
    for (const path of paths) expect(await ask(path, {}), path).toMatchObject({ status: 404, code: 'not_found' });

    const wrongMethod = await send('/api/v1/orders/delete');
    expect([wrongMethod.status, wrongMethod.headers.get('allow')]).toEqual([405, 'POST']);
    expect(await ask('/api/v1/orders', {})).toMatchObject({ status: 405 });
  });

  test('the resolver sees the request, and may refuse it', async () => {
    const { ask, send } = await serve(server, async ({ headers }) => {
      const tenant = headers.get('x-tenant');
      if (tenant) return { orders: shop.db.table('orders', { scope: is('tenant', tenant) }) };
      const cookies: [string, string][] = ['a=1', 'b=2'].map((cookie) => ['set-cookie', cookie]);
      return Response.json({ message: 'Sign in.' }, { status: 401, headers: cookies });
    });
    expect(await ask('/orders/list', {})).toEqual({ status: 401, message: 'Sign in.' });
    expect((await send('/')).headers.getSetCookie()).toEqual(['a=1', 'b=2']);
    const headers = { 'content-type': 'application/json', 'x-tenant': '2' };
    expect(await ask('/orders/list', {}, { headers })).toMatchObject({ results: [{ id: 4 }] });
  });
});

test("a getter's fault in the options is not the client's", async () => {
  const guards = {
    get scope() {
      return is('tenant', undefined as never);
    },
  };
  const failures: unknown[] = [];
  const resolve = () => ({ orders: shop.db.table('orders', guards) });
  const handler = createHandler(resolve, { onError: (error) => failures.push(error) });
  const response = await handler(new Request('http://localhost/orders'));
  expect(await response.json()).toEqual({ code: 'internal_error', message: 'The request failed.' });
  expect(failures).toMatchObject([{ cause: { code: 'invalid_argument' } }]);
});

test('a wrong setting is refused at once', () => {
  expect(() => createHandler({} as never)).toThrow(/takes a function/);
  expect(() => createHandler(() => ({}), { basePath: '/api' } as never)).toThrow(/Unknown setting "basePath".*prefix/);
  expect(() => createHandler(() => ({}), { showSql: 'false' } as never)).toThrow(/must be a boolean/);
  expect(() => createHandler(() => ({}), { maxBodyBytes: NaN })).toThrow(/from 1 to/);
});
