// The catalogue's aggregates that make one number of many.
import type { FunctionInfo } from '../../../methods/catalogue.js';
import { isObject, toText, type Value } from '../data/json.js';
import type { Field, Table } from '../data/table.js';
import { formatValue } from '../values/format.js';
import { formatRounded } from '../values/numbers.js';

/** Those that are meant for numbers come first, and so the sum. */
export function listAggregates({ catalogue }: Table): FunctionInfo[] {
  const isForNumbers = ({ parameters }: FunctionInfo): number => Number(parameters[0]?.accept === 'numeric');
  return catalogue.functions
    .filter(({ role, parameters }) => role === 'aggregate' && parameters.length === 1)
    .filter(({ returns }) => typeof returns === 'string' && returns !== 'array')
    .sort((one, other) => isForNumbers(other) - isForNumbers(one));
}

export function formatMeasure(field: Field, value: Value): string {
  return value === null || isObject(value) ? formatValue(field, value) : formatRounded(toText(value));
}
