// Set and multi filters need AG Grid's commercial licence, so their rule is written out here: a row passes when the key
// of its cell is among the model's values.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromAgGrid } from '../../../bindings/grids/ag-grid/index.js';
import { DAYS, draw, findDifferences, NAMES, NUMBERS, oneOf, STATUSES, useRows, ZONES, type Row } from './rows.js';

type Keys = (string | null)[];

const keysOf = (keys: string[]) => fc.uniqueArray(oneOf([...keys, null]), { maxLength: Math.min(4, keys.length) });
// Swedish writes a local time in the order of ISO 8601.
const localTime = (moment: Date) => moment.toLocaleString('sv').replace(' ', 'T');

function keyOf(cell: Row[keyof Row], cellDataType: string) {
  if (cell instanceof Date) return localTime(cell).slice(0, cellDataType === 'date' ? 10 : undefined);
  return String(cell ?? '').trim() ? String(cell) : null;
}

function isAmong(key: string | null, values: Keys, caseSensitive = false) {
  const fold = (text: string | null) => (caseSensitive ? text : text?.toLowerCase());
  return values.map(fold).includes(fold(key));
}

describe.each(ZONES)('in %s', (zone) => {
  const table = useRows('AG Grid', zone);
  const idsWhere = (passes: (row: Row) => boolean) => table.rows.filter(passes).map(({ id }) => id);

  test.each<[keyof Row, string, string[]]>([
    ['name', 'text', NAMES.filter((name) => name.trim())],
    ['status', 'text', STATUSES],
    ['price', 'number', NUMBERS.map(String)],
    ['paid', 'boolean', ['true', 'false']],
    ['day', 'date', DAYS],
    ['at', 'date', DAYS],
    ['local', 'dateTime', DAYS.map((day) => `${day}T10:30:20`)],
  ])('a set filter on %s', async (field, cellDataType, keys) => {
    for (const caseSensitive of [false, true]) {
      const columnDefs = [{ field, cellDataType, filterParams: { caseSensitive } }];
      const differences = await findDifferences(
        table,
        draw(keysOf(keys), 15),
        (values) => idsWhere((row) => isAmong(keyOf(row[field], cellDataType), values, caseSensitive)),
        (values) => fromAgGrid({ filterModel: { [field]: { filterType: 'set', values } } }, { columnDefs }),
      );
      expect(differences).toEqual([]);
    }
  });

  test('a multi filter keeps the rows that pass each of its filters, under the params of that filter', async () => {
    const filters = [{ filterParams: { caseSensitive: true } }, {}];
    const columnDefs = [{ colId: 'who', field: 'name', filterParams: { filters } }];
    const models = fc.record({
      word: fc.option(oneOf(['A', 'an', 'o', 'N']), { freq: 3 }),
      values: fc.option(keysOf(['Ann', 'Anna', 'Bob', 'Zoë']), { freq: 3 }),
    });
    const differences = await findDifferences(
      table,
      draw(models, 30),
      ({ word, values }) =>
        idsWhere(({ name }) => (!word || !!name?.includes(word)) && (!values || isAmong(keyOf(name, 'text'), values))),
      ({ word, values }) => {
        const filterModels = [
          word && { filterType: 'text', type: 'contains', filter: word },
          values && { filterType: 'set', values },
        ];
        return fromAgGrid({ filterModel: { who: { filterType: 'multi', filterModels } } }, { columnDefs });
      },
    );
    expect(differences).toEqual([]);
  });
});
