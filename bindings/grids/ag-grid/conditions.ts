// One condition of a text, number, bigint or date filter.
import { readChoice, readScalar, refuse, type Model } from '../common/model.js';
import { call, compare, orNull, type FunctionId, type GridExpression, type Scalar } from '../common/nodes.js';
import { SPAN_TESTS, spanOfDay, type Comparison } from '../common/spans.js';
import type { AgGridFilterParams, Column } from './columns.js';

/** `valueOf` reads the condition's first or second input. */
type Option = (column: Column, valueOf: (input: 0 | 1) => Input) => GridExpression;

interface Input {
  value: Scalar;
  path: string;
}

const COMMON_OPTIONS: Record<string, Option> = {
  // "Choose one", which filters nothing.
  empty: () => call('and'),
  blank: ({ cell }) => call('blank', cell),
  notBlank: ({ cell }) => call('not_blank', cell),
};

// The text filter is the grid's default, also for numbers and dates, which it reads as text.
function matchText(id: 'equal' | 'contains' | 'not_contains' | 'starts_with' | 'ends_with'): Option {
  return ({ cell, params }, valueOf) => {
    const type: FunctionId = params.caseSensitive ? id : `${id}_case_insensitive`;
    return compare(type, call('to_text', cell), String(valueOf(0).value));
  };
}

const TEXT_OPTIONS: Record<string, Option> = {
  equals: matchText('equal'),
  notEqual: (column, valueOf) => orNull(column.cell, call('not', matchText('equal')(column, valueOf))),
  contains: matchText('contains'),
  notContains: matchText('not_contains'),
  startsWith: matchText('starts_with'),
  endsWith: matchText('ends_with'),
  // A boolean column has a text filter with these two options.
  true: ({ cell }) => compare('equal', cell, true),
  false: ({ cell }) => compare('equal', cell, false),
  ...COMMON_OPTIONS,
};

function compareScalar(id: Comparison, { cell, params }: Column, { value, path }: Input): GridExpression {
  const day = params.wholeDays && /^(\d{4}-\d\d-\d\d)([T ]00:00:00)?$/.exec(String(value))?.[1];
  return day ? SPAN_TESTS[id](cell, spanOfDay(day, path)) : compare(id, cell, value);
}

function includingBlanks(param: keyof AgGridFilterParams, option: Option): Option {
  return (column, valueOf) => {
    const condition = option(column, valueOf);
    return column.params[param] ? orNull(column.cell, condition) : condition;
  };
}

function comparison(id: Comparison, blanks: keyof AgGridFilterParams): Option {
  return includingBlanks(blanks, (column, valueOf) => compareScalar(id, column, valueOf(0)));
}

const SCALAR_OPTIONS: Record<string, Option> = {
  equals: comparison('equal', 'includeBlanksInEquals'),
  notEqual: comparison('not_equal', 'includeBlanksInNotEqual'),
  lessThan: comparison('lesser', 'includeBlanksInLessThan'),
  lessThanOrEqual: comparison('lesser_or_equal', 'includeBlanksInLessThan'),
  greaterThan: comparison('greater', 'includeBlanksInGreaterThan'),
  greaterThanOrEqual: comparison('greater_or_equal', 'includeBlanksInGreaterThan'),
  inRange: includingBlanks('includeBlanksInRange', (column, valueOf) => {
    const { inRangeInclusive } = column.params;
    const from = compareScalar(inRangeInclusive ? 'greater_or_equal' : 'greater', column, valueOf(0));
    return call('and', from, compareScalar(inRangeInclusive ? 'lesser_or_equal' : 'lesser', column, valueOf(1)));
  }),
  ...COMMON_OPTIONS,
};

// They stay relative, so that they follow the query's `now`, `time_zone` and `week_start`.
function preset(period: string): Option {
  return ({ cell }) => compare('within', cell, period);
}

const DATE_OPTIONS: Record<string, Option> = {
  ...SCALAR_OPTIONS,
  today: preset('today'),
  yesterday: preset('yesterday'),
  tomorrow: preset('tomorrow'),
  thisWeek: preset('this week'),
  lastWeek: preset('last week'),
  nextWeek: preset('next week'),
  thisMonth: preset('this month'),
  lastMonth: preset('last month'),
  nextMonth: preset('next month'),
  thisQuarter: preset('this quarter'),
  lastQuarter: preset('last quarter'),
  nextQuarter: preset('next quarter'),
  thisYear: preset('this year'),
  lastYear: preset('last year'),
  nextYear: preset('next year'),
  // These are whole days up to the end of today, where the periods of the same names end now.
  yearToDate: preset('this year to today'),
  last7Days: preset('7 days ago to today'),
  last30Days: preset('30 days ago to today'),
  last90Days: preset('90 days ago to today'),
  last6Months: preset('6 months ago to today'),
  last12Months: preset('12 months ago to today'),
  last24Months: preset('24 months ago to today'),
};

const FILTERS = {
  text: { options: TEXT_OPTIONS, inputs: ['filter', 'filterTo'] },
  number: { options: SCALAR_OPTIONS, inputs: ['filter', 'filterTo'] },
  date: { options: DATE_OPTIONS, inputs: ['dateFrom', 'dateTo'] },
} as const;

export type SimpleFilterType = keyof typeof FILTERS;

export function readCondition(type: SimpleFilterType, condition: Model, column: Column, path: string): GridExpression {
  const { options, inputs } = FILTERS[type];
  const option = readChoice(options, condition.type, `${path}/type`);
  return option(column, (input) => {
    const value = condition[inputs[input]];
    const valuePath = `${path}/${inputs[input]}`;
    // The grid keeps a half-filled condition out of its model.
    if ((value ?? '') === '') refuse(value, valuePath, 'a value to compare with');
    return { value: readScalar(value, valuePath), path: valuePath };
  });
}
