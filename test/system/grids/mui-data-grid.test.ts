// A real grid filters and sorts the rows, and its models go through the adapter, both as they are and as JSON.
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fromMuiDataGrid, type MuiColumn, type MuiFilterModel } from '../../../bindings/grids/mui-data-grid/index.js';
import { openPage, requireLibrary } from './libraries.js';
import { DAYS, draw, findDifferences, NUMBERS, oneOf, STATUSES, TIMES, useRows, WORDS, ZONES } from './rows.js';

// These builds are quicker, and do not warn of a page without a layout.
process.env.NODE_ENV = 'production';
const document = openPage();
const { createElement } = requireLibrary('react');
const { flushSync } = requireLibrary('react-dom');
const { createRoot } = requireLibrary('react-dom/client');
const { DataGrid, getGridDefaultColumnTypes } = requireLibrary('@mui/x-data-grid');
// The free grid cuts a model down to one item, and then gives it to these.
const { buildAggregatedFilterApplier, passFilterLogic } = requireLibrary(
  path.join(requireLibrary.resolve('@mui/x-data-grid'), '../hooks/features/filter/gridFilterUtils.js'),
);

const LABELS = ['Done', 'Waiting', 'Payé'];
const COLUMNS: MuiColumn[] = [
  { field: 'name' },
  { field: 'nickname', type: 'string' },
  { field: 'qty', type: 'number' },
  { field: 'price', type: 'number' },
  { field: 'paid', type: 'boolean' },
  { field: 'status', type: 'singleSelect', valueOptions: STATUSES.map((value, at) => ({ value, label: LABELS[at] })) },
  { field: 'day', type: 'date' },
  { field: 'at', type: 'date' },
  { field: 'local', type: 'dateTime' },
];

/** What the inputs of each type give. It is a function since a Date depends on the zone. */
function valuesOf(type: string): unknown[] {
  if (type === 'number') return [...NUMBERS, ...NUMBERS.map(String)];
  if (type === 'boolean') return [true, false, 'true', 'false'];
  if (type === 'singleSelect') return STATUSES;
  if (type === 'date') return DAYS.flatMap((day) => [new Date(day), day]);
  if (type !== 'dateTime') return WORDS;
  return DAYS.flatMap((day) => TIMES.flatMap((time) => [new Date(`${day}T${time}`), `${day}T${time}`]));
}

/** One for each operator that the library has for the column. */
function itemsOf({ field, type = 'string' }: MuiColumn) {
  const filled = oneOf(valuesOf(type));
  const single = fc.oneof({ weight: 8, arbitrary: filled }, oneOf([undefined, '']));
  const operators: string[] = getGridDefaultColumnTypes()[type].filterOperators.map(({ value }) => value);
  return operators.map((operator) =>
    (operator === 'isAnyOf' ? fc.array(filled, { maxLength: 3 }) : single).map((value) => ({ field, operator, value })),
  );
}

describe.each(ZONES)('in %s', (zone) => {
  const table = useRows('MUI X Data Grid', zone);

  function openGrid(props: object) {
    const apiRef: { current? } = { current: null };
    const root = createRoot(document.createElement('div'));
    const initialState = { pagination: { paginationModel: { pageSize: 1 } } };
    flushSync(() => root.render(createElement(DataGrid, { apiRef, rows: table.rows, initialState, ...props })));
    onTestFinished(() => root.unmount());
    return apiRef.current;
  }

  async function expectSameRows(models: MuiFilterModel[], props: object, settings?: object) {
    const api = openGrid(props);
    const privateApi = {
      current: Object.assign(Object.create(api), {
        rootProps: props,
        getPublicApi: () => api,
        ignoreDiacritics: 'ignoreDiacritics' in props,
      }),
    };
    function theirs(given: MuiFilterModel) {
      const model = { ...given, items: (given.items ?? []).map((item, id) => ({ id, ...item })) };
      const apply = buildAggregatedFilterApplier(model, api.getRowValue, privateApi, false);
      const cache = {};
      const passing = table.rows.filter((row) => {
        const result = { passingFilterItems: null, passingQuickFilterValues: null };
        apply(row, undefined, result);
        return passFilterLogic(
          [result.passingFilterItems],
          [result.passingQuickFilterValues],
          model,
          api.getRowValue,
          privateApi,
          cache,
        );
      });
      return passing.map(({ id }) => id);
    }
    function ours(filterModel: MuiFilterModel) {
      const query = fromMuiDataGrid({ filterModel }, settings);
      expect(fromMuiDataGrid(JSON.parse(JSON.stringify({ filterModel })), settings)).toEqual(query);
      return query;
    }
    expect(await findDifferences(table, models, theirs, ours)).toEqual([]);
  }

  const eachOperator = (column: MuiColumn, count: number) =>
    itemsOf(column).flatMap((item) => draw(item, count).map((one) => ({ items: [one] })));

  const tried = [...COLUMNS, { field: 'at', type: 'dateTime' }];
  test.each(tried.filter(({ type }) => zone === ZONES[0] || type?.startsWith('date')))(
    '$field as $type',
    async (column) => {
      const columns = [column];
      const models = eachOperator(column, column.field === 'name' ? 12 : 4);
      await expectSameRows(models, { columns });
      await expectSameRows(models, { columns }, { columns });
    },
  );

  test('a dateTime at midnight UTC is a minute, once the column is known', async () => {
    const columns = [{ field: 'at', type: 'dateTime' }];
    const item = (operator: string) => ({ items: [{ field: 'at', operator, value: new Date('2024-03-13') }] });
    await expectSameRows(['is', 'not', 'after', 'onOrBefore'].map(item), { columns }, { columns });
  });

  // The zone plays no part in the rest.
  if (zone !== ZONES[0]) return;

  test('ignoreDiacritics', async () => {
    const props = { columns: [{ field: 'name' }], ignoreDiacritics: true };
    const items = ['contains', 'doesNotContain', 'startsWith', 'endsWith', 'equals'].flatMap((operator) =>
      ['zoe', 'Zoë', 'ECOLE', 'éc', 'lé'].map((value) => ({ items: [{ field: 'name', operator, value }] })),
    );
    await expectSameRows([...items, { quickFilterValues: ['ECO'] }, { quickFilterValues: ['ë', 'z'] }], props, props);
  });

  test('items and the quick filter, under each logic operator', async () => {
    const columns = COLUMNS.filter(({ type }) => !type?.startsWith('date'));
    const props = { columns, columnVisibilityModel: { nickname: false } };
    const model = fc.record({
      items: fc.array(fc.oneof(...columns.flatMap(itemsOf)), { maxLength: 3 }),
      logicOperator: oneOf(['and', 'or', undefined]),
      quickFilterValues: fc.array(oneOf([...WORDS, '1.5', 'wait', 'payé', 'open', 'true']), { maxLength: 2 }),
      quickFilterLogicOperator: oneOf(['and', 'or', undefined]),
      quickFilterExcludeHiddenColumns: oneOf([true, false, undefined]),
    });
    await expectSameRows(draw(model, 100), props, props);
  });

  test('the quick filter without columns', async () => {
    const columns = COLUMNS.map((column) => ({ ...column, valueOptions: STATUSES }));
    const model = fc.record({
      quickFilterValues: fc.array(oneOf(['ann', 'N L', 'bob', '%', '_', '-1.5', 'open', "'"]), { maxLength: 2 }),
      quickFilterLogicOperator: oneOf(['and', 'or']),
    });
    await expectSameRows(draw(model, 30), { columns });
  });

  test.each(['asc', 'desc'])('a page in %s order', async (sort) => {
    const api = openGrid({ columns: COLUMNS });
    for (const field of ['qty', 'price', 'paid', 'status', 'day', 'at']) {
      const sortModel = [{ field, sort }];
      flushSync(() => api.setSortModel(sortModel));
      for (const page of [0, 2]) {
        const ids = await table.list(fromMuiDataGrid({ sortModel, paginationModel: { page, pageSize: 100 } }));
        const expected = api.getSortedRowIds().slice(page * 100, page * 100 + 100);
        expect(table.cells(ids, [field]), field).toEqual(table.cells(expected, [field]));
      }
    }
  });

  // The order of accents and signs is the collation's.
  test('plain words are sorted in any case', async () => {
    const api = openGrid({ columns: COLUMNS });
    const sortModel = [{ field: 'name', sort: 'asc' }];
    flushSync(() => api.setSortModel(sortModel));
    const words = (ids: number[]) =>
      ids.flatMap((id) => /^[a-z]+$/i.exec(table.rows[id]!.name ?? '')?.[0].toLowerCase() ?? []);
    expect(words(await table.list(fromMuiDataGrid({ sortModel })))).toEqual(words(api.getSortedRowIds()));
  });
});
