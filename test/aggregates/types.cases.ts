// Compiled by test/expression/types.test.ts, never run. Each @ts-expect-error fails it unless its line is refused.
import { avg, col, contains, count, divide, greater, max, percentile, sum } from '../../bindings/index.js';
import type { AggregateQuery, Measure, Query, Tree } from '../../bindings/index.js';

interface Order {
  qty: number;
  name: string;
  paid: boolean;
  placed_at: Date;
}

declare function measure(expr: Measure<Order>['expr']): void;
declare function groups(query: AggregateQuery<Order>): void;
declare function page(query: Query<Order>): void;

measure(divide(sum(col('qty'), { filter: col('paid') }), count()));
measure(avg(col('placed_at')));
measure(contains(max(col('name')), 'a'));
measure(percentile(col('qty'), 0.9, { filter: { null: { column: 'name' } } }));
measure(sum(sum(col('price'), { relation: 'items', filter: col('shipped') })));
// @ts-expect-error a wrong name
measure(sum(col('qyt')));
// @ts-expect-error a wrong name in the filter
measure(count({ filter: greater(col('qyt'), 1) }));
// @ts-expect-error booleans have no sum
measure(sum(col('paid')));
// @ts-expect-error no fraction
measure(percentile(col('qty')));
// @ts-expect-error only count needs no value
measure(sum());
// @ts-expect-error a name without col()
measure(max('qty'));

groups({ by: ['name', { column: 'city', via: ['customer'] }], having: greater(col('count'), 1) });
// @ts-expect-error a wrong name
groups({ by: ['nmae'] });
page({ filter: greater(count({ relation: 'items' }), 2), facets: ['name', { column: 'qty', selected: [1, null] }] });
// @ts-expect-error a wrong name
page({ facets: [{ column: 'qyt' }] });

export const tree = { type: 'count', relation: 'items', args: [] } satisfies Tree<Order>;
