// What the libraries cannot judge. test/system/grids compares the answers with theirs.
import { beforeAll, describe, expect, test } from 'vitest';
import { fromAgGrid } from '../../bindings/grids/ag-grid/index.js';
import { fromMuiDataGrid } from '../../bindings/grids/mui-data-grid/index.js';
import { fromQueryBuilder } from '../../bindings/grids/react-querybuilder/index.js';
import { col, createSieve, multiply, type Query } from '../../bindings/index.js';
import { read } from '../docs/pages.js';
import { useDatabase } from '../support/database.js';

const ag = (filter: unknown) => fromAgGrid({ filterModel: { 'a/b': filter } });
const mui = (item: object) => fromMuiDataGrid({ filterModel: { items: [{ field: 'a', operator: 'is', ...item }] } });
const rule = (given: object) =>
  fromQueryBuilder({ combinator: 'and', rules: [{ field: 'a', operator: '=', value: 1, ...given }] });
const RULE = { field: 'a', operator: 'null' };

test.each<[path: string, () => unknown]>([
  ['', () => fromAgGrid(null as never)],
  ['/filterModel', () => fromAgGrid({ filterModel: [] })],
  ['/filterModel/filterType', () => fromAgGrid({ filterModel: { filterType: 'join', type: 'OR', conditions: [] } })],
  ['/filterModel/a~1b/filterType', () => ag({ value: 'of a custom filter' })],
  ['/filterModel/a~1b/type', () => ag({ filterType: 'text', type: 'constructor', filter: 'x' })],
  ['/filterModel/a~1b/type', () => ag({ filterType: 'number', type: 'today' })],
  ['/filterModel/a~1b/filterTo', () => ag({ filterType: 'number', type: 'inRange', filter: 1, filterTo: null })],
  ['/filterModel/a~1b/filter', () => ag({ filterType: 'text', type: 'equals', filter: { column: 'secret' } })],
  ['/filterModel/a~1b/operator', () => ag({ filterType: 'text', operator: 'XOR', conditions: [] })],
  ['/filterModel/a~1b/conditions', () => ag({ filterType: 'text', operator: 'OR', condition1: {}, condition2: {} })],
  ['/filterModel/a~1b/values', () => ag({ filterType: 'set' })],
  [
    '/filterModel/a~1b/filterModels/1/type',
    () => ag({ filterType: 'multi', filterModels: [null, { filterType: 'text' }] }),
  ],
  ['/sortModel/0/sort', () => fromAgGrid({ sortModel: [{ colId: 'a', sort: 'up' }] })],
  ['/endRow', () => fromAgGrid({ startRow: 100, endRow: 50 })],
  ['/groupKeys/0', () => fromAgGrid({ groupKeys: ['open'] } as never)],
  ['/filterModel/items/0/operator', () => mui({ operator: 'between' })],
  ['/filterModel/items/0/field', () => mui({ field: undefined })],
  ['/filterModel/items/0/value', () => mui({ operator: 'contains', value: ['a'] })],
  ['/filterModel/items/0/value', () => mui({ operator: 'isAnyOf', value: 'a' })],
  ['/filterModel/items/0/value', () => mui({ operator: 'after', value: '3/4/2024' })],
  ['/filterModel/items/0/value', () => mui({ value: '2024-02-30' })],
  ['/filterModel/items/0/value', () => mui({ value: new Date(NaN) })],
  ['/filterModel/logicOperator', () => fromMuiDataGrid({ filterModel: { logicOperator: 'xor' } })],
  ['/paginationModel/pageSize', () => fromMuiDataGrid({ paginationModel: { page: 0, pageSize: -1 } })],
  ['/rules', () => fromQueryBuilder({} as never)],
  ['/combinator', () => fromQueryBuilder({ combinator: 'xor', rules: [] })],
  ['/rules/1', () => fromQueryBuilder({ rules: [RULE, RULE] })],
  ['/rules/1', () => fromQueryBuilder({ combinator: 'and', rules: [RULE, 'or', RULE] })],
  ['/rules/0/operator', () => rule({ operator: 'like' })],
  ['/rules/0/valueSource', () => rule({ valueSource: 'parameter' })],
  ['/rules/0/lhs', () => rule({ lhs: { kind: 'func' } })],
  ['/rules/0/match/mode', () => rule({ match: { mode: 'most' }, value: { rules: [] } })],
  ['/rules/0/match/threshold', () => rule({ match: { mode: 'exactly' }, value: { rules: [] } })],
])('%#: what is not known at %j is an error', (path, translate) => {
  expect(translate).toThrow(expect.objectContaining({ name: 'SieveError', code: 'invalid_argument', path }));
});

test('an error names what was given and what is known', () => {
  expect(() => fromQueryBuilder({ combinator: 'xor', rules: [] })).toThrow(
    'The value at /combinator is "xor". Give one of: and, or.',
  );
});

test("a data source's rows count before its page", () => {
  const request = { paginationModel: { page: 0, pageSize: 10 }, start: 30, end: 49 };
  expect(fromMuiDataGrid(request)).toMatchObject({ offset: 30, limit: 20 });
  expect(fromMuiDataGrid({ ...request, start: 'a cursor' })).toMatchObject({ offset: 0, limit: 10 });
});

describe('on a table', () => {
  interface Order {
    id: number;
    total: string;
  }
  const database = useDatabase();
  beforeAll(() => database.rows(read('docs/example.sql')));

  async function idsOf(query: Query<Order>) {
    const { results } = await createSieve(database.client).listRecords<Order>('orders', query);
    return results.map(({ id }) => id);
  }

  test('an empty model gives every row', async () => {
    for (const query of [fromAgGrid({}), fromMuiDataGrid({}), { filter: fromQueryBuilder({ rules: [] }) }]) {
      expect(await idsOf(query)).toEqual([1, 2, 3]);
    }
  });

  test('a field is mapped to a column, a related column or an expression', async () => {
    const fieldMap = {
      state: 'status',
      buyer: { column: 'name', via: 'customer_id' },
      double: multiply(col('total'), 2),
    };
    const filterModel = { state: { filterType: 'set', values: ['PAID'] } };
    expect(
      await idsOf(fromAgGrid({ filterModel, sortModel: [{ colId: 'buyer', sort: 'desc' }] }, { fieldMap })),
    ).toEqual([3, 1]);

    const request = { filterModel: { quickFilterValues: ['nord'] }, sortModel: [{ field: 'double', sort: 'asc' }] };
    expect(await idsOf(fromMuiDataGrid(request, { fieldMap, columns: [{ field: 'buyer' }] }))).toEqual([2, 1]);

    const rules = [
      { field: 'id', operator: '<', value: 'double', valueSource: 'field' },
      'and',
      { field: 'buyer', operator: 'beginsWith', value: 'Harb' },
    ];
    expect(await idsOf({ filter: fromQueryBuilder({ rules }, { fieldMap }) })).toEqual([3]);
  });

  test("a column's params count before the default column's, and those before the settings", async () => {
    const request = { filterModel: { id: { filterType: 'number', type: 'inRange', filter: 1, filterTo: 3 } } };
    const settings = { inRangeInclusive: true, defaultColDef: { filterParams: { inRangeInclusive: false } } };
    const columnDefs = [{ field: 'id', filterParams: { inRangeInclusive: true } }];
    expect(await idsOf(fromAgGrid(request, { inRangeInclusive: true }))).toEqual([1, 2, 3]);
    expect(await idsOf(fromAgGrid(request, settings))).toEqual([2]);
    expect(await idsOf(fromAgGrid(request, { ...settings, columnDefs }))).toEqual([1, 2, 3]);
  });

  test("a new rule on a number is dropped if the field's input is known, and else refused", async () => {
    const group = { rules: [{ field: 'total', operator: '=', value: '' }] };
    const fields = [{ options: [{ name: 'total', inputType: 'number' }] }];
    expect(await idsOf({ filter: fromQueryBuilder(group, { fields }) })).toEqual([1, 2, 3]);
    await expect(idsOf({ filter: fromQueryBuilder(group) })).rejects.toMatchObject({ code: 'invalid_value' });
  });

  test('the last day of 9999 has an end', async () => {
    expect(await idsOf(mui({ field: 'placed_at', operator: 'onOrBefore', value: '9999-12-31' }))).toEqual([1, 2, 3]);
  });

  test('a rule that equals null tests for NULL', async () => {
    const filterFor = (operator: string) => fromQueryBuilder({ rules: [{ field: 'note', operator, value: null }] });
    expect(await idsOf({ filter: filterFor('=') })).toEqual([1, 3]);
    expect(await idsOf({ filter: filterFor('!=') })).toEqual([2]);
  });
});

test('a whole number keeps the digits that a double cannot hold', () => {
  expect(JSON.stringify(mui({ operator: '=', value: '9007199254740993' }))).toContain('"9007199254740993"');
  expect(JSON.stringify(rule({ value: 9007199254740993n }))).toContain('"9007199254740993"');
});
