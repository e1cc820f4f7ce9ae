// The items of a filter model. Column types share operators, so without a type the value tells which is meant.
import { cellOf, readField } from '../common/fields.js';
import { isModel, isNumeric, readChoice, readEach, readObject, readScalar } from '../common/model.js';
import { call, compare, join, orNull, type FunctionId, type GridExpression, type Scalar } from '../common/nodes.js';
import type { Comparison } from '../common/spans.js';
import { compareDate, looksLikeDate } from './dates.js';
import type { MuiDataGridSettings } from './settings.js';
import { equalText, matchText, parseNumber } from './text.js';

interface Item {
  cell: GridExpression;
  /** Undefined if the app did not give the column. */
  type: string | undefined;
  value: unknown;
  /** The value's. */
  path: string;
  ignoreDiacritics: boolean | undefined;
}

/** Undefined for an item that is not filled in, which the grid skips. */
type Operator = (item: Item) => GridExpression | undefined;

function onText(test: (item: Item, text: string) => GridExpression): Operator {
  return (item) => (item.value ? test(item, String(readScalar(item.value, item.path)).trim()) : undefined);
}

function textMatch(id: FunctionId): Operator {
  return onText(({ cell, ignoreDiacritics }, text) => matchText(id, cell, text, ignoreDiacritics));
}

function numberComparison(id: FunctionId): Operator {
  return ({ cell, value, path }) => {
    const number = parseNumber(typeof value === 'object' ? readScalar(value, path) : value);
    return number === undefined ? undefined : compare(id, cell, number);
  };
}

function dateComparison(id: Comparison): Operator {
  return (item) => (item.value ? compareDate(id, item) : undefined);
}

function holdsDates({ type, value }: Item): boolean {
  return type === undefined ? looksLikeDate(value) : type === 'date' || type === 'dateTime';
}

/** A `singleSelect` may give its whole option. */
function readOption(option: unknown, path: string): Scalar {
  return readScalar(isModel(option) ? option.value : option, path);
}

function optionComparison(id: FunctionId): Operator {
  return ({ cell, value, path }) => ((value ?? '') === '' ? undefined : compare(id, cell, readOption(value, path)));
}

const is: Operator = (item) => {
  const { cell, type, value } = item;
  if (holdsDates(item)) return dateComparison('equal')(item);
  const word = String(value).toLowerCase();
  if (type === 'boolean' && word !== 'true' && word !== 'false') return undefined;
  const condition = optionComparison('equal')(item);
  // In a boolean column the grid takes NULL for false.
  return condition && word === 'false' && (type ?? 'boolean') === 'boolean' ? orNull(cell, condition) : condition;
};

const isAnyOf: Operator = ({ cell, type, value, path }) => {
  const values = readEach((value ?? '') === '' ? [] : value, path, readOption);
  if (values.length === 0) return undefined;
  if (type === 'number') {
    const numbers = values.flatMap((each) => parseNumber(each) ?? []);
    return compare('in', cell, numbers);
  }
  const hasWords = values.some((each) => typeof each === 'string' && !isNumeric(each));
  if (type === 'singleSelect' || (type === undefined && !hasWords)) return compare('in', cell, values);
  const matches = values.map((each) => equalText(cell, String(each).trim()));
  return join('or', matches);
};

// Unlike `blank`, it does not hold for white space.
function isEmpty({ cell, type }: Item): GridExpression {
  if (type === 'number' || type === 'date' || type === 'dateTime') return call('null', cell);
  return orNull(cell, compare('equal', call('to_text', cell), ''));
}

const OPERATORS: Record<string, Operator> = {
  contains: textMatch('contains_case_insensitive'),
  doesNotContain: textMatch('not_contains_case_insensitive'),
  startsWith: textMatch('starts_with_case_insensitive'),
  endsWith: textMatch('ends_with_case_insensitive'),
  equals: onText(({ cell }, text) => equalText(cell, text)),
  doesNotEqual: onText(({ cell }, text) => orNull(cell, call('not', equalText(cell, text)))),
  '=': numberComparison('equal'),
  '!=': numberComparison('distinct_from'),
  '>': numberComparison('greater'),
  '>=': numberComparison('greater_or_equal'),
  '<': numberComparison('lesser'),
  '<=': numberComparison('lesser_or_equal'),
  is,
  // Of the negations, only that of a date drops the NULL rows.
  not: (item) => (holdsDates(item) ? dateComparison('not_equal') : optionComparison('distinct_from'))(item),
  after: dateComparison('greater'),
  onOrAfter: dateComparison('greater_or_equal'),
  before: dateComparison('lesser'),
  onOrBefore: dateComparison('lesser_or_equal'),
  isEmpty,
  isNotEmpty: (item) => call('not', isEmpty(item)),
  isAnyOf,
};

export function readItem(item: unknown, path: string, settings: MuiDataGridSettings): GridExpression | undefined {
  const { field, operator, value } = readObject(item, path);
  const column = settings.columns?.find((each) => each.field === field);
  const apply = readChoice(OPERATORS, operator, `${path}/operator`);
  return apply({
    cell: cellOf(readField(field, `${path}/field`), settings),
    type: column && (column.type ?? 'string'),
    value,
    path: `${path}/value`,
    ignoreDiacritics: settings.ignoreDiacritics,
  });
}
