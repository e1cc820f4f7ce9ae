// Never run: the compiler must take all of this, and refuse each line that expects an error.
import { expectTypeOf } from 'vitest';
import { createHandler } from '../../bindings/http/index.js';
import { and, col, count, equal, multiply, optional, rawJson, some } from '../../bindings/index.js';
import type { Filter, Json, OrderKey, Query, Related, Sieve } from '../../bindings/index.js';

interface Customer extends Related<object, { orders: Order }> {
  id: number;
  name: string;
}
interface Order extends Related<{ customer_id: Customer }, object> {
  id: number;
  total: string;
  note: string | null;
}

declare const db: Sieve;
const orders = db.table<Order>('orders');
const customers = db.table<Customer>('customers');
declare function rowOf<Row>(result: Promise<{ results: Row[] }>): Row;

// `select` narrows the rows.
expectTypeOf(rowOf(orders.list())).toEqualTypeOf<Order>();
expectTypeOf(rowOf(orders.list(rawJson('{}')))).toEqualTypeOf<Order>();
expectTypeOf(rowOf(orders.list({ select: ['id', 'note'] }))).toEqualTypeOf<{ id: number; note: string | null }>();
expectTypeOf(rowOf(orders.list({ select: [{ column: 'total', as: 'sum' }] }))).toEqualTypeOf<{ sum: string }>();
expectTypeOf(rowOf(customers.list({ select: ['*', { as: 'n', expr: multiply(col('id'), 2) }] }))).toEqualTypeOf<{
  id: number;
  name: string;
  n: Json;
}>();
expectTypeOf(
  rowOf(
    orders.list({
      select: [
        { column: 'name', via: ['customer_id'] },
        { as: 'buyer', via: ['customer_id'], select: ['id', { as: 'all', relation: 'orders', select: ['total'] }] },
      ],
    }),
  ),
).toEqualTypeOf<{ name: string | null; buyer: { id: number; all: { total: string }[] } | null }>();
expectTypeOf(rowOf(db.table('any').list({ select: ['a', { as: 'b', relation: 'c', select: ['d'] }] }))).toEqualTypeOf<{
  a: unknown;
  b: { d: unknown }[];
}>();

// In every method that takes it.
type Id = { id: number };
expectTypeOf(orders.get(1, { select: ['id'] })).resolves.toEqualTypeOf<Id | null>();
expectTypeOf(orders.records({ select: ['id'] })).toEqualTypeOf<AsyncGenerator<Id, void, undefined>>();
expectTypeOf(rowOf(orders.insert({ records: [{ total: 5 }], select: ['id'] }))).toEqualTypeOf<Id>();
expectTypeOf(rowOf(orders.update({ key: { id: 1 }, set: { note: null }, select: ['id'] }))).toEqualTypeOf<Id>();
expectTypeOf(rowOf(orders.narrow({}).delete({ filter: equal(col('id'), 1), select: ['id'] }))).toEqualTypeOf<Id>();

// What is only known at run time promises less.
declare const names: ('id' | 'total')[];
declare const either: 'id' | 'total';
declare const [query, filter, order, text]: [Query<Order>, Filter<Order>, OrderKey<Order>[], string];
expectTypeOf(rowOf(orders.list({ select: names }))).toEqualTypeOf<{ id?: number; total?: string }>();
expectTypeOf(rowOf(orders.list({ select: ['note', either] }))).toEqualTypeOf<{
  note: string | null;
  id?: number;
  total?: string;
}>();
expectTypeOf(rowOf(orders.list(query)).id).toEqualTypeOf<number | undefined>();
void orders.list({ filter, order });
void orders.list(JSON.parse(text));
void orders.list({ filter: JSON.parse(text), order: JSON.parse(text) });
void orders.list({ filter: { equal: { column: 'id', parameter: 1 } } });
void customers.list({ filter: and(some(text, true), equal(col(text), 1), equal(col('id', { via: [text] }), 1)) });

// An expression's type does not depend on the relations that it follows.
const conditions = [and(equal(col('id'), 1))];
conditions.push(and(equal(col('id'), 1), some('orders', true)));
void customers.list({ filter: and(...conditions, optional(text !== '' && equal(col('name'), text))) });

void orders.list({ before: 'end', count: { up_to: 9 }, order: [{ column: 'note', natural: true, direction: 'desc' }] });
void orders.list({ group: { columns: ['id', { column: 'name', via: ['customer_id'] }] } });
void db.listRecords<Order>('orders', { select: ['*', { as: 'buyer', via: ['customer_id'] }] });
expectTypeOf<Parameters<Sieve['listRecords']>>().not.toBeNever();
createHandler(() => ({ orders, customers, regions: text ? db.table('regions') : undefined }));

// @ts-expect-error A column that was not selected.
void rowOf(orders.list({ select: ['id'] })).total;
// @ts-expect-error A parent is no child.
void orders.list({ select: [{ as: 'x', relation: 'customer_id' }] });
// @ts-expect-error An expression needs a name.
void orders.list({ select: [{ expr: col('id') }] });
// @ts-expect-error No such key.
void orders.list({ order: [{ column: 'id', descending: true }] });
// @ts-expect-error A child's filter is about the child.
void customers.list({ select: [{ as: 'x', relation: 'orders', filter: equal(col('name'), 'Ada') }] });
// @ts-expect-error No such relation.
void customers.list({ order: [{ expr: count({ relation: 'ordrs' }) }] });
// @ts-expect-error An optional condition is checked too.
void orders.list({ filter: optional(text !== '' && equal(col('totl'), 1)) });
// @ts-expect-error Empty text is not a way to leave one out.
void optional(text && equal(col('id'), 1));
// @ts-expect-error Text is no condition.
void orders.list({ filter: col('total') });
// @ts-expect-error Either a key or a filter.
void orders.delete({ key: { id: 1 }, filter });
// @ts-expect-error It only goes forwards.
void orders.records({ before: 'end' });
// @ts-expect-error A name is no table.
createHandler(() => ({ orders: 'orders' }));
