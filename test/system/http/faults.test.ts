import { beforeAll, describe, expect, test } from 'vitest';
import { col, divide, greater, matches, toText, type Options } from '../../../bindings/index.js';
import { is, ofTenant, useShop } from '../../table/shop.js';
import { JSON_TYPE, serve, SERVERS } from '../../http/serve.js';

const shop = useShop();
beforeAll(() => shop.rows(`CREATE VIEW broken AS SELECT id, coalesce(email, '0')::integer AS number FROM customers`));

const FAILED = { status: 500, code: 'internal_error', message: 'The request failed.' };
const dividesByZero = greater(divide(1, col('total')), 0);

describe.each(SERVERS)('on $name', (server) => {
  const serveOrders = (options: Options = {}, table = 'orders') =>
    serve(server, () => ({ orders: shop.db.table(table, options) }), { maxBodyBytes: 200_000 });

  test('a body must be declared as JSON in UTF-8', async () => {
    const { ask } = await serveOrders();
    const statusFor = async (headers: Record<string, string>) => (await ask('/orders/list', {}, { headers })).status;
    for (const type of ['Application/JSON', 'application/json; charset="UTF-8"']) {
      expect(await statusFor({ 'content-type': type })).toBe(200);
    }
    const types = [
      'text/plain',
      'text/plain; application/json',
      'application/jsonp',
      'application/json; charset=latin1',
    ];
    for (const type of types) expect(await statusFor({ 'content-type': type })).toBe(415);
    expect(await statusFor({ ...JSON_TYPE, 'content-encoding': 'gzip' })).toBe(415);
  });

  test('it may be as large as stated and no larger, also in chunks', async () => {
    const { ask } = await serveOrders();
    const bodyOf = (size: number) => '{}'.padEnd(size);
    const inChunks = (size: number) => ({ body: new Blob([bodyOf(size)]).stream(), duplex: 'half' as const });
    expect(await ask('/orders/list', bodyOf(200_000))).toMatchObject({ status: 200 });
    expect(await ask('/orders/list', '', inChunks(200_000))).toMatchObject({ status: 200 });
    for (const size of [200_001, 3_000_000]) {
      const refusal = { status: 413, code: 'body_too_large', message: expect.stringContaining('200000') };
      expect(await ask('/orders/list', bodyOf(size))).toMatchObject(refusal);
      expect(await ask('/orders/list', '', inChunks(size))).toMatchObject(refusal);
    }
  });

  test('JSON that is broken, or that PostgreSQL cannot hold, is the fault of the client', async () => {
    const { ask, failures } = await serveOrders();
    const tooDeep = `{"filter": ${'['.repeat(90_000)}${']'.repeat(90_000)}}`;
    for (const body of [
      '',
      '{"filter":',
      '{"after": "\\u0000"}',
      '{"after": "\\ud800"}',
      '{"limit": 1e999999}',
      tooDeep,
    ]) {
      expect(await ask('/orders/list', body), body.slice(0, 30)).toMatchObject({ status: 400, code: 'invalid_json' });
    }
    const latin1 = Buffer.from('{"after": "é"}', 'latin1');
    expect(await ask('/orders/list', '', { body: latin1 })).toMatchObject({ status: 400, code: 'invalid_json' });
    for (const body of ['null', '[]', '1']) expect(await ask('/orders/list', body)).toMatchObject({ status: 400 });
    expect(await ask('/orders/list', '\uFEFF{}')).toMatchObject({ status: 200 });
    expect(failures).toEqual([]);
  });

  test.each(['list', 'aggregate', 'export'])('a faulty query for %s gets its code and path', async (route) => {
    const { ask } = await serveOrders({ scope: ofTenant, allow_columns: ['id', 'total'] });
    expect(await ask(`/orders/${route}`, { filter: is('secret', 'x') })).toEqual({
      status: 400,
      code: 'unknown_column',
      path: '/filter/args/0',
      message: expect.stringContaining('"secret"'),
    });
    for (const key of ['options', 'scope', 'optionsx']) {
      expect(await ask(`/orders/${route}`, { [key]: {} })).toMatchObject({ status: 400, path: `/${key}` });
    }
    expect(await ask(`/orders/${route}`, { filter: dividesByZero })).toEqual({
      status: 400,
      code: 'invalid_value',
      path: '/filter',
      message: 'An expression cannot be computed for one of the rows: division by zero.',
    });
  });

  test("so does any expression of the client's that fails on a row", async () => {
    const { ask, failures } = await serveOrders({ allow_writes: { delete: true }, max_affected: 9 });
    const fault = { status: 400, code: 'invalid_value' };
    const select = [{ as: 'share', expr: divide(1, col('total')) }];
    expect(await ask('/orders/list', { select })).toMatchObject({ ...fault, path: '/select' });
    expect(await ask('/orders/delete', { filter: dividesByZero })).toMatchObject(fault);
    await shop.rows(`UPDATE orders SET details = '"("' WHERE id = 1`);
    expect(await ask('/orders/list', { filter: matches('x', toText(col('details'))) })).toMatchObject(fault);
    expect(failures).toEqual([]);
  });

  test("the application's own faults show nothing, and go to onError", async () => {
    const mistakes: [Options, string?][] = [
      [{ scope: is('tenannt', 1) }],
      [{ scope: dividesByZero }],
      [{ time_zone: 'Europe/Pariss' }],
      [{}, 'no_such_table'],
      [{}, 'broken'],
    ];
    for (const [options, table] of mistakes) {
      const { ask, failures } = await serveOrders(options, table);
      for (const route of ['list', 'export']) {
        expect(await ask(`/orders/${route}`, { filter: greater(col('id'), 0) })).toEqual(FAILED);
      }
      expect(failures).toHaveLength(2);
    }
    const { ask } = await serveOrders({ scope: is('tenannt', 1), time_zone: 'Europe/Pariss' });
    expect(await ask('/orders/check', is('id', 1))).toEqual(FAILED);
    expect(await ask('/orders/period', { text: 'today' })).toEqual(FAILED);
    expect(await ask('/orders/explain', { text: 'today', type: 'date' })).toEqual(FAILED);
  });

  test("nor does a fault in a relation's scope, or in a fixed value", async () => {
    const { ask } = await serveOrders({
      allow_relations: { customers: { scope: is('tenannt', 1) } },
      allow_writes: { insert: ['id'] },
      fixed_values: { tenant: 'swordfish' },
    });
    const filter = greater(col('id', { via: 'customers' }), 0);
    expect(await ask('/orders/check', filter)).toEqual(FAILED);
    expect(await ask('/orders/list', { filter })).toEqual(FAILED);
    expect(await ask('/orders/insert', { records: [{ id: 9 }] })).toEqual(FAILED);
  });

  test("nor do the resolver's", async () => {
    const resolvers = [
      () => Promise.reject(new Error('The password is swordfish.')),
      () => shop.db.listRecords('customers', { select: ['pasword'] }),
      () => undefined,
      () => ({ orders: 'orders' }),
    ];
    for (const resolve of resolvers) {
      const { ask, failures } = await serve(server, resolve as never);
      expect(await ask('/orders/list', {})).toEqual(FAILED);
      expect(failures).toHaveLength(1);
    }
  });
});
