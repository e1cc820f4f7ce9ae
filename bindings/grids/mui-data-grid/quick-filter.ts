import { cellOf } from '../common/fields.js';
import { isModel } from '../common/model.js';
import { call, compare, join, literal, type GridExpression, type Scalar } from '../common/nodes.js';
import type { MuiColumn, MuiDataGridSettings } from './settings.js';
import { matchText, parseNumber } from './text.js';

/** A value is one phrase, even with spaces in it. A phrase cannot hold a quote, so a quote parts two. */
function searchFor(text: string, ...cells: GridExpression[]): GridExpression {
  const phrases = text.split('"').map((phrase) => `"${phrase}"`);
  return call('search', literal(phrases.join(' ')), ...cells);
}

function findOptions(options: readonly unknown[], text: string, { ignoreDiacritics }: MuiDataGridSettings): Scalar[] {
  const fold = (label: string): string =>
    (ignoreDiacritics ? label.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : label).toLowerCase();
  return options.flatMap((option) => {
    const { value, label } = isModel(option) ? option : { value: option, label: option };
    return fold(String(label)).includes(fold(text)) ? [value as Scalar] : [];
  });
}

function findInColumn(text: string, column: MuiColumn, settings: MuiDataGridSettings): GridExpression | undefined {
  const { field, type, valueOptions } = column;
  const cell = cellOf(field, settings);
  if (type === 'boolean' || type === 'actions' || type === 'custom') return undefined;
  // The grid looks in a date as the browser's locale writes it, which the database cannot know.
  if (type === 'date' || type === 'dateTime') return searchFor(text, cell);
  if (type === 'number') {
    const number = parseNumber(text);
    return number === undefined ? undefined : compare('equal', cell, number);
  }
  if (type === 'singleSelect' && Array.isArray(valueOptions) && valueOptions.some(isModel)) {
    return compare('in', cell, findOptions(valueOptions, text, settings));
  }
  return matchText('contains_case_insensitive', cell, text, settings.ignoreDiacritics);
}

/** Whether a row has one of the quick filter's values. Without the grid's columns, `search` looks in the table's. */
export function findInRow(text: string, skipsHidden: boolean, settings: MuiDataGridSettings): GridExpression {
  const { columns, columnVisibilityModel } = settings;
  if (!columns) return searchFor(text);
  const searched = columns.filter(({ field }) => !skipsHidden || columnVisibilityModel?.[field] !== false);
  const matches = searched.map((column) => findInColumn(text, column, settings));
  return join('or', matches);
}
