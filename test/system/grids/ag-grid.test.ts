// A real grid with the client-side row model filters and sorts the rows, and its models go through the adapter.
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fromAgGrid, type AgGridFilterParams } from '../../../bindings/grids/ag-grid/index.js';
import { openPage, requireLibrary } from './libraries.js';
import { DAYS, draw, findDifferences, NUMBERS, oneOf, TIMES, useRows, WORDS, ZONES } from './rows.js';

const document = openPage();
const { createGrid, ModuleRegistry, AllCommunityModule } = requireLibrary('ag-grid-community');
ModuleRegistry.registerModules([AllCommunityModule]);

const TEXT = ['equals', 'notEqual', 'contains', 'notContains', 'startsWith', 'endsWith', 'blank', 'notBlank'];
const SCALAR = ['equals', 'notEqual', 'lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual'].concat([
  'inRange',
  'blank',
  'notBlank',
]);
const PRESETS = ['today', 'yesterday', 'tomorrow', 'yearToDate', 'last7Days', 'last30Days', 'last90Days']
  .concat(['last6Months', 'last12Months', 'last24Months'])
  .concat(['Week', 'Month', 'Quarter', 'Year'].flatMap((unit) => ['this', 'last', 'next'].map((at) => at + unit)));

const ascending = <Value>(values: Value[]) =>
  fc.uniqueArray(oneOf(values), { minLength: 2, maxLength: 2 }).map((pair) => pair.sort((a, b) => (a < b ? -1 : 1)));
const text = (type: string) => oneOf(WORDS).map((filter) => ({ filterType: 'text', type, filter }));
const number = (type: string) =>
  ascending(NUMBERS).map(([filter, filterTo]) => ({ filterType: 'number', type, filter, filterTo }));
const bigint = (type: string) =>
  ascending([-3, 0, 2, 12]).map(([from, to]) => ({ filterType: 'bigint', type, filter: `${from}`, filterTo: `${to}` }));
const date = (times: string[]) => (type: string) =>
  ascending(DAYS.flatMap((day) => times.map((time) => day + time))).map(([dateFrom, dateTo]) => ({
    filterType: 'date',
    type,
    dateFrom,
    dateTo,
  }));

type Condition = (type: string) => fc.Arbitrary<{ filterType: string }>;

/** Each option alone, and some pairs. */
function drawModels(field: string, options: string[], condition: Condition, each: number) {
  const any = oneOf(options).chain(condition);
  const combined = fc
    .tuple(oneOf(['AND', 'OR']), any, any)
    .map(([operator, ...conditions]) => ({ filterType: conditions[0].filterType, operator, conditions }));
  const models = [...options.flatMap((type) => draw(condition(type), each)), ...draw(combined, 2 * each)];
  return models.map((model) => ({ [field]: model }));
}

const WITH_TIMES = TIMES.flatMap((time) => [` ${time}`, `T${time}`]);
const SIMPLE_FILTERS: [field: string, filter: string, cellDataType: string | false, string[], Condition][] = [
  ['name', 'agTextColumnFilter', 'text', TEXT, text],
  ['qty', 'agNumberColumnFilter', 'number', SCALAR, number],
  ['price', 'agNumberColumnFilter', 'number', SCALAR, number],
  ['qty', 'agBigIntColumnFilter', false, SCALAR, bigint],
  ['day', 'agDateColumnFilter', 'date', SCALAR, date(['', ' 00:00:00'])],
  ['at', 'agDateColumnFilter', 'dateTime', SCALAR, date(['', ...WITH_TIMES])],
  ['local', 'agDateColumnFilter', 'dateTime', SCALAR, date(WITH_TIMES)],
];

const OTHER_PARAMS: AgGridFilterParams[] = [
  { caseSensitive: true, inRangeInclusive: true, includeBlanksInEquals: true, includeBlanksInLessThan: true },
  { includeBlanksInNotEqual: true, includeBlanksInGreaterThan: true, includeBlanksInRange: true },
];

// Drawing would take most of the time.
const DRAWING_NOTHING = {
  defaultColDef: { hide: true },
  rowBuffer: 0,
  animateRows: false,
  pagination: true,
  paginationPageSize: 1,
  paginationPageSizeSelector: false,
};

describe.each(ZONES)('in %s', (zone) => {
  const table = useRows('AG Grid', zone);

  function openGrid(columnDefs: object[]) {
    const options = { columnDefs, rowData: table.rows, enableFilterHandlers: true, theme: 'legacy' };
    const api = createGrid(document.createElement('div'), { ...options, ...DRAWING_NOTHING });
    onTestFinished(() => api.destroy());
    function shownIds() {
      const ids: number[] = [];
      api.forEachNodeAfterFilterAndSort((node) => ids.push(node.data.id));
      return ids;
    }
    async function filter(model: object) {
      api.setFilterModel(structuredClone(model));
      await new Promise((resolve) => setTimeout(resolve));
      return shownIds();
    }
    return { api, shownIds, filter };
  }

  async function expectSameRows(columnDefs: object[], models: object[], settings?: object) {
    const ours = (filterModel: object) => fromAgGrid({ filterModel }, settings);
    expect(await findDifferences(table, models, openGrid(columnDefs).filter, ours)).toEqual([]);
  }

  const filters = SIMPLE_FILTERS.filter(([, filter]) => zone === ZONES[0] || filter === 'agDateColumnFilter');
  test.each(filters)('%s under %s', async (field, filter, cellDataType, filterOptions, condition) => {
    const column = { field, filter, cellDataType, filterParams: { filterOptions } };
    await expectSameRows([column], drawModels(field, filterOptions, condition, condition === text ? 10 : 2));
    for (const params of OTHER_PARAMS) {
      const columnDefs = [{ children: [{ ...column, filterParams: { filterOptions, ...params } }] }];
      await expectSameRows(columnDefs, drawModels(field, filterOptions, condition, condition === text ? 2 : 1), {
        columnDefs,
      });
    }
  });

  test.each(['day', 'at', 'local'])('the presets on %s', async (field) => {
    const column = { field, filter: 'agDateColumnFilter', filterParams: { filterOptions: PRESETS } };
    await expectSameRows(
      [column],
      drawModels(field, PRESETS, (type) => fc.constant({ filterType: 'date', type }), 1),
    );
  });

  test('wholeDays is a comparator that drops the time', async () => {
    const comparator = (day: Date, cell: Date) => new Date(cell).setHours(0, 0, 0, 0) - day.getTime();
    const column = { field: 'at', filter: 'agDateColumnFilter', filterParams: { filterOptions: SCALAR, comparator } };
    await expectSameRows([column], drawModels('at', SCALAR, date(['', ' 00:00:00']), 3), { wholeDays: true });
  });

  // The zone plays no part in the rest.
  if (zone !== ZONES[0]) return;

  test('a text filter on a number, which is the default where the grid knows no types', async () => {
    const digits = (type: string) =>
      oneOf(['2', '12', '-', '0']).map((filter) => ({ filterType: 'text', type, filter }));
    await expectSameRows([{ field: 'qty', filter: 'agTextColumnFilter' }], drawModels('qty', TEXT, digits, 3));
  });

  test('a boolean column', async () => {
    const models = ['true', 'false'].map((type) => ({ paid: { filterType: 'text', type } }));
    await expectSameRows([{ field: 'paid', cellDataType: 'boolean', filter: 'agTextColumnFilter' }], models);
  });

  test('blocks come in the order of the grid', async () => {
    const fields = ['name', 'qty', 'price', 'paid', 'status', 'day', 'at'];
    const { api, shownIds } = openGrid(fields.map((field) => ({ field })));
    const item = fc.record({ colId: oneOf(fields), sort: oneOf(['asc', 'desc']) });
    for (const sortModel of draw(
      fc.uniqueArray(item, { minLength: 1, maxLength: 3, selector: ({ colId }) => colId }),
      25,
    )) {
      const state = sortModel.map((key, sortIndex) => ({ ...key, sortIndex }));
      api.applyColumnState({ state, defaultState: { sort: null } });
      const sorted = sortModel.map(({ colId }) => colId);
      const ids = await table.list(fromAgGrid({ startRow: 10, endRow: 240, sortModel }));
      expect(table.cells(ids, sorted), JSON.stringify(sortModel)).toEqual(
        table.cells(shownIds().slice(10, 240), sorted),
      );
    }
  });

  test('an absolute sort', async () => {
    const { shownIds } = openGrid([{ field: 'price', sort: { type: 'absolute', direction: 'desc' } }]);
    const ids = await table.list(fromAgGrid({ sortModel: [{ colId: 'price', sort: 'desc', type: 'absolute' }] }));
    const sizes = (of: number[]) => table.cells(of, ['price']).map(([price]) => price && Math.abs(price));
    expect(sizes(ids)).toEqual(sizes(shownIds()));
  });
});
