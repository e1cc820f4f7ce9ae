import { describe, expect, test } from 'vitest';
import { col, createSieve, greater, rawJson, within, type GuardedTable, type Options } from '../../bindings/index.js';
import { is, ofTenant, useShop } from './shop.js';

const shop = useShop();
const orders = (options?: Options) => shop.db.table('orders', options);
const idsOf = async (table: GuardedTable, options?: Options) =>
  (await table.list({ select: ['id'] }, options)).results.map(({ id }) => id);
const refused = (call: Promise<unknown>, code: string, path?: string) =>
  expect(call).rejects.toMatchObject(path === undefined ? { code } : { code, path });

describe('scopes', () => {
  test('those of the defaults, the table, narrow() and the call all hold', async () => {
    const table = createSieve(shop.pool, { scope: ofTenant }).table('orders', { scope: is('status', 'paid') });
    expect(await idsOf(table)).toEqual([1, 3]);
    expect(await idsOf(table, { scope: is('tenant', 2) })).toEqual([]);
    expect(await idsOf(table.narrow({ scope: rawJson('{"greater": {"column": "id", "parameter": 1}}') }))).toEqual([3]);
    expect(await idsOf(table)).toEqual([1, 3]);
  });

  test('they hold in every method', async () => {
    const table = orders({
      scope: ofTenant,
      allow_writes: { insert: ['id', 'tenant'], update: ['total'], delete: true },
    });
    const other = { scope: is('tenant', 2) };
    expect(await table.get({ id: 4 }, {}, other)).toBeNull();
    expect((await table.aggregate({}, other)).results).toEqual([{ count: 0 }]);
    expect((await table.records({}, other).next()).done).toBe(true);
    for await (const piece of table.exportCsv({ select: ['id'] }, other)) expect(piece).toBe('id\n');
    await refused(table.insert({ records: [{ id: 9, tenant: 2 }] }, other), 'outside_scope');
    await refused(table.update({ key: { id: 4 }, set: { total: 1 } }, other), 'record_not_found');
    await refused(table.delete({ key: { id: 4 } }, other), 'record_not_found');
  });

  test('later options change what a filter means, but not what an earlier scope does', async () => {
    const placed = (period: string) => within(col('placed'), period);
    const march = orders({ scope: placed('this month'), now: '2024-03-31T20:00:00Z', time_zone: 'UTC' });
    expect(await idsOf(march, { now: '2024-01-15' })).toEqual([3]);
    expect(await idsOf(march.narrow({ time_zone: 'Asia/Tokyo' }), { scope: ofTenant })).toEqual([3]);
    expect(await idsOf(march, { now: '2024-04-15', scope: placed('last month') })).toEqual([3]);
    expect((await march.list({ filter: placed('last month') }, { now: '2024-04-15' })).count).toBe(1);
    expect(await idsOf(orders({ scope: placed('this month') }), { now: '2024-01-15' })).toEqual([]);
    expect(await idsOf(orders({ scope: is('placed', '1/2/2024'), date_order: 'dmy' }), { date_order: 'mdy' })).toEqual([
      2,
    ]);
    await refused(idsOf(orders({ scope: rawJson('null') }), { now: '2024-01-15' }), 'invalid_option', '/options/scope');
  });

  test('getters are read at each call, also those of a class', async () => {
    let tenant = 1;
    class Guards {
      get scope() {
        return is('tenant', tenant);
      }
    }
    const tables = [
      orders(new Guards()),
      orders().narrow(new Guards()),
      createSieve(shop.pool, new Guards()).table('orders'),
    ];
    const first = tables.map((table) => idsOf(table, { scope: greater(col('id'), 2) }));
    tenant = 2;
    expect(await Promise.all(first)).toEqual([[3], [3], [3]]);
    expect(await Promise.all(tables.map((table) => idsOf(table)))).toEqual([[4], [4], [4]]);
  });
});

test('allow lists intersect', async () => {
  const table = orders({ allow_columns: ['id', 'total'], allow_functions: ['equal', 'lesser'] });
  const call = { allow_columns: ['id', 'secret'], allow_functions: ['equal', 'greater'] };
  expect((await table.list({ filter: is('id', 1) }, call)).results).toEqual([{ id: 1 }]);
  expect((await table.describe(call)).columns).toMatchObject([{ name: 'id', filters: ['equal'] }]);
});

test('limits take the smaller, and one that a guarded table leaves out is the default', async () => {
  await refused(orders({ max_limit: 2 }).list({ limit: 3 }, { max_limit: 9 }), 'limit_too_large');
  await refused(orders({ max_limit: 2 }).list({ limit: 3 }, { max_limit: null as never }), 'limit_too_large');
  await refused(orders({ max_limit: 9 }).list({ limit: 3 }, { max_limit: 2 }), 'limit_too_large');
  await refused(orders({ scope: ofTenant }).list({ limit: 10_001 }, { max_limit: 20_000 }), 'limit_too_large');

  const [all, many] = [{ filter: ofTenant, set: { details: null } }, { max_affected: 3 }];
  const allow_writes = { update: ['details'] };
  await refused(orders({ allow_writes, max_affected: 2 }).update(all, many), 'too_many_affected');
  await refused(orders({ allow_writes }).update(all, many), 'too_many_affected');
  expect((await orders({ allow_writes, ...many }).update(all)).count).toBe(3);
  expect((await orders().update(all, many)).count).toBe(3);
});

test('a call opens no write, but a table may where only the defaults have a scope', async () => {
  const everything = { allow_writes: { insert: ['id', 'tenant'], update: ['details', 'total'], delete: true } };
  const clear = { key: { id: 1 }, set: { details: null } };
  await refused(orders({ scope: ofTenant }).update(clear, everything), 'not_writable');

  const table = orders({ allow_writes: { update: ['details'] } });
  expect((await table.update(clear, everything)).count).toBe(1);
  await refused(table.update({ key: { id: 1 }, set: { total: 1 } }, everything), 'not_writable');
  await refused(table.insert({ records: [{ id: 9, tenant: 1 }] }, everything), 'not_writable');
  await refused(table.delete({ key: { id: 3 } }, everything), 'not_writable');
  await refused(orders(everything).delete({ key: { id: 3 } }, { allow_writes: {} }), 'not_writable');

  expect((await createSieve(shop.pool, { scope: ofTenant }).table('orders', everything).update(clear)).count).toBe(1);
  await refused(createSieve(shop.pool, { allow_writes: {} }).table('orders', everything).update(clear), 'not_writable');
});

test('fixed values add up, and none can be replaced', async () => {
  const table = orders({ allow_writes: { insert: ['id'], delete: true }, fixed_values: { tenant: 1 } });
  const change = { records: [{ id: 9 }], select: ['tenant', 'total'] };
  await refused(table.insert(change, { fixed_values: { tenant: 2 } }), 'invalid_option', '/options/fixed_values');
  expect((await table.insert(change, { fixed_values: { total: 5 } })).results).toEqual([{ tenant: 1, total: '5' }]);
  expect((await table.delete({ key: { id: 9 } }, { fixed_values: { tenant: 1 } })).count).toBe(1);
});

test('a call cannot declare a key that takes the name of an open relation', async () => {
  const key = {
    name: 'customers',
    table: 'orders',
    columns: ['id'],
    foreign_table: 'regions',
    foreign_columns: ['id'],
  };
  const query = { select: [{ column: 'name', via: ['customers'] }], limit: 1 };
  const table = orders({ allow_relations: { customers: {} } });
  await refused(table.list(query, { foreign_keys: [key] }), 'invalid_option', '/options/foreign_keys');
  await refused(table.list({}, { primary_keys: { orders: ['tenant'] } }), 'invalid_option', '/options/primary_keys');

  const declared = createSieve(shop.pool, { scope: ofTenant }).table('orders', {
    foreign_keys: [key],
    allow_relations: { customers: {} },
  });
  expect((await declared.list(query, { allow_relations: { regions: {} } })).results).toEqual([{ name: 'North' }]);
});

test('a guard of the wrong shape is an error on either side, and never lifts the other', async () => {
  const guards = {
    ...{ scope: ofTenant, allow_columns: ['id'], allow_functions: ['equal'], allow_relations: {} },
    ...{ allow_writes: {}, fixed_values: {}, max_affected: 1, max_limit: 5 },
  };
  for (const key of Object.keys(guards)) {
    for (const wrong of [undefined, 'id', [1], rawJson('["secret"]'), ...(key === 'max_limit' ? [] : [null])]) {
      const path = expect.stringMatching(`^/options/${key}`);
      await expect(orders(guards).list({}, { [key]: wrong }), key).rejects.toMatchObject({ path });
      await expect(async () => orders({ [key]: wrong }).list({}, guards), key).rejects.toMatchObject({ path });
    }
  }
});

test('narrow() refuses options that are missing', () => {
  for (const nothing of [undefined, null]) expect(() => orders().narrow(nothing as never)).toThrow(/options/i);
});
