import { expect, test } from 'vitest';
import { col, count, createSieve, greater, max, percentile, sum } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();

test('the builders give what the database takes', async () => {
  await database.rows('CALL create_bikes()');
  const db = createSieve(database.client);
  const { results, totals } = await db.aggregateRecords('bikes', {
    by: ['brand_id'],
    measures: [
      { as: 'n', expr: count() },
      { as: 'dear', expr: count({ filter: greater(col('price'), 5) }) },
      { as: 'p', expr: percentile(col('price'), 0.2, { filter: true }) },
    ],
    having: greater(col('dear'), 0),
    totals: true,
  });
  expect(results).toEqual([{ brand_id: 1, n: 2, dear: 1, p: '7' }]);
  expect(totals).toEqual({ n: 5, dear: 1, p: '4' });

  const page = await db.listRecords('brands', {
    filter: greater(sum(col('price'), { relation: 'bikes' }), 3),
    totals: [{ as: 'most', expr: max(count({ relation: 'bikes' })) }],
    facets: [{ column: 'name', limit: 1 }],
  });
  expect(page).toMatchObject({
    totals: { most: '2' },
    facets: { name: { values: [{ value: 'Aspen', count: 1, selected: false }], has_more: true } },
  });
});

test.each([
  ['a name without col()', () => count('price' as never), 'col("price")'],
  ['JSON without expression()', () => sum({ column: 'price' } as never), 'not "column"'],
  ['a filter that went missing', () => count({ filter: undefined }), '/count/filter'],
  ['a relation that went missing', () => count({ relation: undefined as never }), 'needs a name'],
])('%s is refused', (_, build, message) => {
  expect(build).toThrow(message);
});
