import { describe, expect, test } from 'vitest';
import { and, col, count, every, not, optional, or, some, type Filter } from '../../bindings/index.js';
import { is, ofTenant, useShop } from './shop.js';

const shop = useShop();

describe('get', () => {
  const orders = () =>
    shop.db.table('orders', { scope: ofTenant, allow_columns: ['id', 'status'], allow_functions: [] });

  test('gives the row with a key, or null if none is in scope', async () => {
    for (const key of [2, '2', 2n, { id: 2 }, { id: 2, status: 'open' }]) {
      expect(await orders().get(key)).toEqual({ id: 2, status: 'open' });
    }
    expect(await orders().get(2, { select: ['status'] }, { max_limit: 1 })).toEqual({ status: 'open' });
    for (const key of [4, 99, 2.5]) expect(await orders().get(key)).toBeNull();
  });

  test('refuses a key that is empty, hidden or not unique', async () => {
    for (const key of [{}, { id: undefined }, { id: 1, status: null }, undefined, { status: 'paid' }]) {
      await expect(orders().get(key as never)).rejects.toMatchObject({ code: 'invalid_argument', path: '/key' });
    }
    await expect(orders().get({ secret: 'classified' })).rejects.toMatchObject({ code: 'unknown_column' });
    await expect(orders().get(1, {}, { allow_columns: ['status'] })).rejects.toThrow(/no visible key/);
  });

  test('never takes a value for an expression', async () => {
    await expect(orders().get({ id: { column: 'id' } })).rejects.toMatchObject({ sqlstate: expect.any(String) });
  });
});

test('pages go backwards, and records() only forwards', async () => {
  const orders = shop.db.table('orders');
  const last = await orders.list({ select: ['id'], before: 'end', limit: 3, count: { up_to: 2 } });
  expect(last).toMatchObject({ results: [{ id: 2 }, { id: 3 }, { id: 4 }], count: 2, count_is_exact: false });
  expect((await orders.list({ select: ['id'], before: last.previous_cursor })).results).toEqual([{ id: 1 }]);
  await expect(orders.records({ before: 'end' } as never).next()).rejects.toMatchObject({ path: '/before' });
});

test('withSignal keeps the guards', async () => {
  const orders = shop.db.table('orders').narrow({ scope: ofTenant });
  expect((await orders.withSignal(new AbortController().signal).list()).count).toBe(3);
  await expect(orders.withSignal(AbortSignal.abort()).list()).rejects.toMatchObject({ code: 'aborted' });
});

describe('an optional condition', () => {
  const paid = is('status', 'paid');
  const idsOf = async (filter: Filter, allow_functions?: string[]) =>
    (await shop.db.table('orders').list({ filter }, allow_functions && { allow_functions })).results.map(
      ({ id }) => id,
    );

  test('counts when it is there', async () => {
    expect(await idsOf(and(ofTenant, optional(paid)))).toEqual([1, 3]);
  });

  test.each([undefined, null, false] as const)('is left out when it is %s, wherever it stands', async (nothing) => {
    const absent = optional(nothing);
    expect(await idsOf(absent, [])).toEqual([1, 2, 3, 4]);
    expect(await idsOf(and(paid, absent))).toEqual([1, 3, 4]);
    expect(await idsOf(or(paid, absent))).toEqual([1, 3, 4]);
    expect(await idsOf(or(paid, not(absent), and(absent, absent)))).toEqual([1, 3, 4]);
    expect(await idsOf(and(paid, or(absent, absent)))).toEqual([1, 3, 4]);
    expect(await idsOf(some('replaces', absent))).toEqual([1, 2, 4]);
    expect(await idsOf(every('replaces', absent))).toEqual([1, 2, 3, 4]);
    const measures = [{ as: 'n', expr: count(col('id'), { filter: absent }) }];
    expect((await shop.db.table('orders').aggregate({ measures })).results).toEqual([{ n: 4 }]);
  });

  test('is no other value, and an empty or() still matches nothing', async () => {
    for (const value of ['', 0, true]) expect(() => optional(value as never)).toThrow(/where an expression belongs/);
    expect(await idsOf(or())).toEqual([]);
  });
});
