// Compiled by types.test.ts, never run. Each @ts-expect-error fails the test unless its line is refused.
import * as s from '../../bindings/index.js';
import {
  and,
  col,
  contains,
  equal,
  greater,
  within,
  type Filter,
  type Sieve,
  type Tree,
} from '../../bindings/index.js';

interface Order {
  id: bigint;
  qty: number;
  total: string;
  discount: number | null;
  name: string;
  note?: string | null;
  status: 'open' | 'shipped';
  paid: boolean;
  placed_at: string;
  due: Date | null;
  tags: string[];
  doc: { color: string };
  extra: unknown;
  'odd name': number;
}
interface Item {
  price: number;
}

declare const db: Sieve;
declare const text: string;
declare const maybe: string | undefined;
declare const record: Record<string, unknown>;
declare const opaque: object;
declare const item: Item;
declare const mixed: string | number | boolean;
declare function orders(filter: Filter<Order>): void;
declare function anyRows(filter: Filter): void;

export async function theExample() {
  const page = await db.listRecords<Order>('orders', {
    filter: and(greater(col('total'), 100), within(col('placed_at'), 'last 30 days')),
  });
  page.results satisfies Order[];
  // @ts-expect-error a wrong name
  await db.listRecords<Order>('orders', { filter: and(greater(col('totl'), 100), col('paid')) });
  // @ts-expect-error contains on a number
  await db.listRecords<Order>('orders', { filter: and(contains(col('qty'), '1')) });
  await db.listRecords('orders', { filter: and(contains(col('qty'), '1'), col('whatever')) });

  const filter = contains(col('nme'), 'a');
  db.records('orders', { filter });
  // @ts-expect-error a filter that was built earlier is checked where it is used
  db.records<Order>('orders', { filter });
  // @ts-expect-error in filterRows too
  await db.filterRows<Order>('orders', filter);
  await db.listRecords<Order>('orders', { order: [{ expr: s.length(col('name')) }, { expr: col('qty') }] });
  // @ts-expect-error and in an order
  await db.listRecords<Order>('orders', { order: [{ expr: s.length(col('qty')) }] });
  await db.listRecords<Order>('orders', { filter: s.rawJson('{}') }, { scope: equal(col('tenant'), 1) });
}

// Columns that suit their place.
orders(and(contains(col('note'), 'a'), s.startsWith(col('status'), 'op'), contains(col('extra'), 'a')));
orders(s.or(greater(col('id'), 1n), greater(col('discount'), '7,5'), greater(col('odd name'), col('total'))));
orders(and(within(col('due'), 'today'), greater(col('due'), new Date()), greater(col('placed_at'), new Date())));
orders(greater(s.add(col('due'), '2 days'), s.currentDate()));
orders(greater(s.extract(s.subtract(col('due'), col('placed_at')), 'day'), s.round(s.divide(col('total'), 3), 2)));
orders(and(col('paid'), s.not(col('paid')), equal(col('paid'), true), true));
orders(and(s.isIn(col('qty'), [1, null]), s.notIn(col('name'), ['a', col('note')]), s.isIn('red', col('tags'))));
orders(and(s.arrayContains(col('tags'), 'red'), s.arrayOverlaps(col('tags'), ['a'] as const), s.isIn(col('due'), [])));
orders(and(s.jsonContains(col('doc'), item), contains(s.jsonGet(col('doc'), 'a', 0), 'x'), equal(col('doc'), {})));
orders(and(s.distinctFrom(col('note'), null), contains(s.coalesce(col('note'), col('name'), ''), 'a')));
orders(s.emailDomainEquals(s.toLowercase(col('name')), 'example.com'));
orders(and(equal(col('qty'), JSON.parse(text)), equal(col('qty'), mixed), s.isIn(col('qty'), JSON.parse(text))));
orders(and(contains(col(text), 'a'), contains(s.attnum(2), 'a'), s.call('is_even', col('qty'), 2)));
orders(and(s.some('items', greater(col('price'), 1)), contains(col('city', { via: ['customer'] }), 'a')));
orders(s.every<Item>('items', greater(col('price'), 1)));
orders(col('paid'));
orders(and());

// @ts-expect-error a nullable number is still a number
orders(contains(col('discount'), '1'));
// @ts-expect-error also as the second argument
orders(contains(col('name'), col('id')));
// @ts-expect-error at any depth
orders(s.not(s.or(col('paid'), equal(s.toLowercase(s.trim(col('qty'))), 'a'))));
// @ts-expect-error through coalesce
orders(contains(s.coalesce(col('discount'), 0), '1'));
// @ts-expect-error a wrong name in a list
orders(s.isIn(col('qty'), [1, col('qti')]));
// @ts-expect-error a wrong name in an optional argument
orders(greater(s.round(col('total'), col('qti')), 1));
// @ts-expect-error a wrong name in a call
orders(s.call('is_even', col('qti')));
// @ts-expect-error a wrong name in the other table
orders(s.none<Item>('items', greater(col('qty'), 1)));
// @ts-expect-error a number is no moment
orders(within(col('qty'), 'today'));
// @ts-expect-error nor compared with one
orders(greater(col('qty'), new Date()));
// @ts-expect-error a Date is not among numbers
orders(s.isIn(col('due'), [1, 2]));
// @ts-expect-error a boolean has no sum
orders(greater(s.add(col('paid'), 1), 1));
// @ts-expect-error text is no array
orders(s.arrayContains(col('name'), 'a'));
// @ts-expect-error text is no condition
orders(col('name'));
// @ts-expect-error nor inside and
orders(and(col('paid'), col('qty')));

// Filters put together step by step.
const parts: Filter<Order>[] = [col('paid'), greater(col('qty'), 1), { null: { column: 'note' } }];
const loose: Filter = greater(col('qty'), 1);
orders(and(...parts, loose, s.or(...[1, 2].map((qty) => equal(col('qty'), qty)))));
orders(loose);
anyRows(and(...parts));
// @ts-expect-error a spread keeps its needs
orders(s.or(...['a', 'b'].map((word) => contains(col('qty'), word))));
// @ts-expect-error a filter for one table does not suit another
s.some<Item>('items', and(...parts));

export function forAnyRowType<Row>(given: Filter<Row>, name: keyof Row & string) {
  const filter: Filter = and(given, equal(col(name), 1));
  return db.listRecords<Row>('orders', { filter });
}

// What is wrong for any row.
// @ts-expect-error too few arguments
greater(col('a'));
// @ts-expect-error too many
s.round(col('a'), 1, 2);
// @ts-expect-error a variadic function may need one
s.jsonGet(col('a'));
// @ts-expect-error undefined
equal(col('a'), maybe);
// @ts-expect-error an undefined condition
and(col('a'), undefined);
// @ts-expect-error null is for isNull
equal(col('a'), null);
// @ts-expect-error contains on a number
contains(s.length(col('a')), '1');
// @ts-expect-error or with one
contains(col('a'), 1);
// @ts-expect-error one value is no list
s.isIn(col('a'), 1);
// @ts-expect-error a sum is no filter
anyRows(s.add(col('a'), 1));
// @ts-expect-error nor is a list of filters
anyRows([col('a')]);
// @ts-expect-error nor a builder that was not called
anyRows(and);

// JSON in any spelling.
const widened = { type: 'null', args: [{ type: 'column', value: 'qty' }] };
orders({ type: 'is_even', args: [{ type: 'column', value: 'qty' }] });
orders({ lesser: [{ column_reference: ['qty'] }, { literal: [3] }] });
orders({ type: 'lesser', lhs: col('qty'), rhs: { literal: { value: 3 } } });
orders(and({ lesser: { column: 'qty', parameter: 3 } }, widened, record, opaque, JSON.parse(text)));
orders(greater(s.expression({ length: { column: 'name' } }), 3));
[widened, record, opaque].forEach(orders);
orders(JSON.parse(text));

// The tree as a discriminated union.
const qty = { type: 'column', value: 'qty' } as const;
orders({ type: 'lesser', args: [qty, { type: 'literal', value: 3 }] } satisfies Tree<Order>);
and(greater(col('a'), 1), s.some('items', col('b', { via: 'c' }))) satisfies Tree;
// @ts-expect-error too few arguments
({ type: 'lesser', args: [qty] }) satisfies Tree;
// @ts-expect-error an unknown function
({ type: 'leser', args: [qty, qty] }) satisfies Tree;
// @ts-expect-error a wrong name
({ type: 'null', args: [{ type: 'column', value: 'qti' }] }) satisfies Tree<Order>;
// @ts-expect-error contains on a number
({ type: 'contains', args: [qty, { type: 'literal', value: '1' }] }) satisfies Tree<Order>;

export function narrowed(tree: Tree) {
  if (tree.type === 'between') tree.args.length satisfies 3;
  if (tree.type === 'some') tree.relation satisfies string;
  // @ts-expect-error a column has no arguments
  if (tree.type === 'column') return tree.args;
}
