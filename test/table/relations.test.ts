import { expect, test } from 'vitest';
import { col, greater, rawJson, type Guards, type Options } from '../../bindings/index.js';
import { is, ofTenant, useShop } from './shop.js';

const shop = useShop();
const opens = (allow_relations: Record<string, Guards>): Options => ({ allow_relations });

/** A related column of each order, or the code of the refusal. */
function reach(table: Options, call: Options, column: string, ...via: string[]) {
  return shop.db
    .table('orders', table)
    .list({ select: [{ as: 'value', column, via }] }, call)
    .then(
      ({ results }) => results.map(({ value }) => value),
      ({ code }) => code,
    );
}

test.each(['customer_id', 'customers', 'public.customers', 'orders_customer_id_fkey'])(
  'limits are joined when the call names the relation %s',
  async (name) => {
    const table = opens({ customer_id: { scope: ofTenant, allow_columns: ['id', 'name'] } });
    const call = opens({ [name]: { scope: greater(col('id'), 1), allow_columns: ['name', 'email'] } });
    expect(await reach(table, call, 'name', name)).toEqual([null, 'Bo', null, null]);
    for (const hidden of ['id', 'email']) expect(await reach(table, call, hidden, name)).toBe('unknown_column');
    expect(await reach(table, opens({ [name]: {} }), 'name', name)).toEqual(['Ada', 'Bo', null, null]);
  },
);

test('and so at any depth, where what the call leaves out stays as it is', async () => {
  const table = opens({ customers: opens({ regions: { scope: ofTenant } }) });
  const region = (call: Options) => reach(table, call, 'name', 'customers', 'regions');
  const narrower = opens({ customer_id: opens({ region_id: { scope: greater(col('id'), 1) } }) });
  expect(await region(narrower)).toEqual([null, 'South', null, null]);
  expect(await region(opens({ customer_id: {} }))).toEqual(['North', 'South', null, null]);
  expect(await region({ scope: is('id', 1) })).toEqual(['North']);
  expect(await region(opens({ customer_id: opens({}) }))).toBe('unknown_relation');
  expect(await region(opens({}))).toBe('unknown_relation');
});

test('a call opens no relation that the table leaves closed', async () => {
  const call = opens({ customers: opens({ regions: {} }) });
  for (const table of [{ scope: ofTenant }, { allow_columns: ['id'] }, opens({ replaces: {} })]) {
    expect(await reach(table, call, 'name', 'customers')).toBe('unknown_relation');
  }
  expect(await reach(opens({ customers: {} }), call, 'name', 'customers', 'regions')).toBe('unknown_relation');
  expect(await reach({ allow_functions: [] }, call, 'id', 'customers', 'regions')).toEqual([1, 2, 3, 3]);
});

test('nor the children that allow_functions hides', async () => {
  const list = (allow_functions: string[]) =>
    shop.db
      .table('customers', { allow_functions })
      .list({ select: [{ as: 'orders', relation: 'orders', select: ['id'] }], limit: 1 }, opens({ orders: {} }));
  await expect(list([])).rejects.toMatchObject({ code: 'unknown_relation' });
  expect((await list(['some'])).results).toEqual([{ orders: [{ id: 1 }] }]);
});

test("a call's limits on a way back to the table do not replace the table's", async () => {
  const table = { scope: ofTenant, allow_columns: ['id'], ...opens({ replaces: {} }) };
  const call = opens({ replaces: { scope: is('status', 'paid'), allow_columns: ['id', 'secret'] } });
  expect(await reach(table, call, 'id', 'replaces')).toEqual([null, 1, null]);
  expect(await reach(table, call, 'secret', 'replaces')).toBe('unknown_column');
});

test('a scope that comes after relations were narrowed holds on the way back too', async () => {
  const table = shop.db.table('orders', { scope: is('status', 'paid'), ...opens({ replaces: {} }) });
  const narrowed = table.narrow(opens({ replaces: {} }));
  const select = [{ as: 'replaced', column: 'id', via: ['replaces'] }];
  const read = (options?: Options) => narrowed.list({ select, filter: is('id', 1) }, options);
  expect((await read()).results).toEqual([{ replaced: 4 }]);
  expect((await read({ scope: ofTenant })).results).toEqual([{ replaced: null }]);
});

test("a call's now does not move a relation's scope", async () => {
  const scope = { within: { column: 'placed', parameter: 'this month' } };
  const table = { now: '2024-01-15', ...opens({ replaces: { scope } }) };
  for (const call of [{}, opens({ replaces: {} })]) {
    expect(await reach(table, { ...call, now: '2024-04-15' }, 'id', 'replaces')).toEqual([null, 1, null, null]);
  }
});

test('a number in a joined scope keeps its digits', async () => {
  const scope = rawJson('{"lesser": {"column": "id", "parameter": 1.00000000000000000001}}');
  const names = await reach(opens({ customers: { scope } }), opens({ customer_id: {} }), 'name', 'customers');
  expect(names).toEqual(['Ada', null, null, null]);
});

test("a written key must meet each relation's scope, also of one that the other side closes", async () => {
  const point = (table: Options, call: Options, customer_id: number) =>
    shop.db
      .table('orders', { ...table, allow_writes: { update: ['customer_id'] } })
      .update({ key: { id: 1 }, set: { customer_id } }, call);
  const [scoped, closed] = [opens({ customers: { scope: ofTenant } }), opens({})];
  for (const [table, call] of [
    [scoped, closed],
    [closed, scoped],
    [scoped, opens({ customer_id: {} })],
  ] as const) {
    await expect(point(table, call, 3)).rejects.toMatchObject({ code: 'constraint_violation' });
    expect((await point(table, call, 1)).count).toBe(1);
  }
  await expect(point(opens({ custmers: { scope: ofTenant } }), closed, 3)).rejects.toMatchObject({
    code: 'invalid_option',
  });
});

test('a write can read a way back to the table just where a query can', async () => {
  const change = { key: { id: 2 }, set: { replaces: 1 }, select: [{ column: 'status', via: ['replaces'] }] };
  const table = shop.db.table('orders', {
    scope: ofTenant,
    allow_writes: { update: ['replaces'] },
    ...opens({ replaces: {} }),
  });
  expect((await table.update(change, opens({ replaces: {} }))).results).toEqual([{ status: 'paid' }]);
  await expect(table.update(change, opens({}))).rejects.toMatchObject({ code: 'unknown_relation' });
  await expect(table.update({ key: { id: 2 }, set: { replaces: 4 } }, opens({}))).rejects.toMatchObject({
    code: 'constraint_violation',
  });
});
