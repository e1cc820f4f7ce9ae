// The filter of one column.
import { isNumeric, readChoice, readEach, readObject, readScalar, type Model } from '../common/model.js';
import { call, compare, join, type GridExpression } from '../common/nodes.js';
import { ISO_DAY, ISO_DAY_OR_MOMENT } from '../common/spans.js';
import { paramsOf, type Column } from './columns.js';
import { readCondition, type SimpleFilterType } from './conditions.js';

type FilterReader = (model: Model, column: Column, path: string) => GridExpression;

function simpleFilter(type: SimpleFilterType): FilterReader {
  return (model, column, path) => {
    if ((model.operator ?? model.conditions ?? null) === null) return readCondition(type, model, column, path);
    const operator = readChoice({ AND: 'and', OR: 'or' } as const, model.operator, `${path}/operator`);
    const conditions = readEach(model.conditions, `${path}/conditions`, (condition, conditionPath) =>
      readCondition(type, readObject(condition, conditionPath), column, conditionPath),
    );
    return join(conditions.length > 0 ? operator : 'and', conditions);
  };
}

/** A set filter's keys are text, whatever the column holds. */
function matchKeys(keys: readonly string[], { cell, cellDataType, params }: Column): GridExpression {
  const showsDays = params.wholeDays === true || cellDataType === 'date' || cellDataType === 'dateString';
  if (showsDays && keys.every((key) => ISO_DAY.test(key))) return compare('in', call('truncate_to_day', cell), keys);
  // Read as the column's type, the key 1.5 finds 1.50.
  if (params.caseSensitive || keys.every((key) => isNumeric(key) || ISO_DAY_OR_MOMENT.test(key))) {
    return compare('in', cell, keys);
  }
  const text = call('to_text', cell);
  const lowered = keys.map((key) => key.toLowerCase());
  // A key finds itself also in a collation whose lower case is not JavaScript's.
  return call('or', compare('in', text, keys), compare('in', call('to_lowercase', text), lowered));
}

const readSetFilter: FilterReader = (model, column, path) => {
  const values = readEach(model.values, `${path}/values`, readScalar);
  const keys = values.filter((value) => value !== null).map(String);
  return join('or', [
    keys.length > 0 ? matchKeys(keys, column) : undefined,
    values.includes(null) ? call('blank', column.cell) : undefined,
  ]);
};

const readMultiFilter: FilterReader = (model, column, path) => {
  const models = readEach(model.filterModels ?? [], `${path}/filterModels`, (child) => child);
  const { filters, ...shared } = column.params;
  const conditions = models.map((child, place) => {
    const params = { ...shared, ...paramsOf(filters?.[place]) };
    return readFilter(child, { ...column, params }, `${path}/filterModels/${place}`);
  });
  return join('and', conditions);
};

const FILTER_TYPES: Record<string, FilterReader> = {
  text: simpleFilter('text'),
  number: simpleFilter('number'),
  bigint: simpleFilter('number'),
  date: simpleFilter('date'),
  set: readSetFilter,
  multi: readMultiFilter,
};

/** A filter that is not in use has no model. */
export function readFilter(given: unknown, column: Column, path: string): GridExpression | undefined {
  if (given === null || given === undefined) return undefined;
  const model = readObject(given, path);
  return readChoice(FILTER_TYPES, model.filterType, `${path}/filterType`)(model, column, path);
}
