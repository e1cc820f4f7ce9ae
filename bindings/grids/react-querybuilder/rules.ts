// One rule, with the meaning that the library's own export to SQL gives it.
import { cellOf, readField } from '../common/fields.js';
import { isNumeric, readChoice, readEach, readScalar, refuse, type Model } from '../common/model.js';
import { call, compare, literal, type FunctionId, type GridExpression } from '../common/nodes.js';
import type { QueryBuilderSettings } from './settings.js';

/** What the builder holds for a field or an operator that is not chosen yet. */
export const PLACEHOLDER = '~';

const NON_TEXT_INPUTS = ['number', 'bigint', 'range', 'date', 'datetime-local', 'time'];

interface Rule {
  field: string;
  cell: GridExpression;
  value: unknown;
  /** The value's. */
  path: string;
  valueIsField: boolean;
  settings: QueryBuilderSettings;
}

/** Undefined for a rule that is not filled in, which the library drops. */
type Operator = (rule: Rule) => GridExpression | undefined;

function toOperand(value: unknown, { path, valueIsField, settings }: Rule): GridExpression {
  return valueIsField ? cellOf(readField(value, path), settings) : literal(readScalar(value, path));
}

function isUnfilled({ field, value, valueIsField, settings }: Rule): boolean {
  if (value === undefined || value === null || Number.isNaN(value)) return true;
  if (valueIsField) return value === '' || value === PLACEHOLDER;
  const fields = settings.fields?.flatMap((entry) => entry.options ?? entry);
  return value === '' && NON_TEXT_INPUTS.includes(fields?.find(({ name }) => name === field)?.inputType ?? '');
}

/** An array, or text with commas, in which `\,` is a comma of the value's own. */
function splitValues({ value, path }: Rule): unknown[] {
  if (typeof value === 'string') return value.split(/(?<!\\),/).map((part) => part.replaceAll('\\,', ',').trim());
  const values = typeof value === 'number' ? [value] : (value ?? []);
  return readEach(values, path, (each) => (typeof each === 'string' ? each.trim() : each));
}

function binary(id: FunctionId, withNull?: FunctionId): Operator {
  return (rule) => {
    if (withNull && rule.value === null && !rule.valueIsField) return call(withNull, rule.cell);
    return isUnfilled(rule) ? undefined : call(id, rule.cell, toOperand(rule.value, rule));
  };
}

function membership(id: FunctionId): Operator {
  return (rule) => {
    const values = splitValues(rule).filter((value) => value !== '' || Array.isArray(rule.value));
    if (values.length === 0) return undefined;
    if (!rule.valueIsField) return compare(id, rule.cell, readEach(values, rule.path, readScalar));
    return call(id, rule.cell, { type: 'list', args: values.map((value) => toOperand(value, rule)) });
  };
}

const between: Operator = (rule) => {
  const [first, second] = splitValues(rule);
  const bounds = [first, second];
  if (bounds.some((bound) => (bound ?? '') === '' || Number.isNaN(bound))) return undefined;
  const maySwap = !rule.valueIsField && !rule.settings.preserveValueOrder && bounds.every(isNumeric);
  if (maySwap && Number(second) < Number(first)) bounds.reverse();
  return call('between', rule.cell, ...bounds.map((bound) => toOperand(bound, rule)));
};

// As in SQL, a negation drops the NULL rows.
function negated(operator: Operator): Operator {
  return (rule) => {
    const condition = operator(rule);
    return condition && call('not', condition);
  };
}

const OPERATORS: Record<string, Operator> = {
  '=': binary('equal', 'null'),
  '!=': binary('not_equal', 'not_null'),
  '<': binary('lesser'),
  '>': binary('greater'),
  '<=': binary('lesser_or_equal'),
  '>=': binary('greater_or_equal'),
  contains: binary('contains'),
  beginsWith: binary('starts_with'),
  endsWith: binary('ends_with'),
  doesNotContain: negated(binary('contains')),
  doesNotBeginWith: negated(binary('starts_with')),
  doesNotEndWith: negated(binary('ends_with')),
  null: ({ cell }) => call('null', cell),
  notNull: ({ cell }) => call('not_null', cell),
  in: membership('in'),
  notIn: membership('not_in'),
  between,
  notBetween: negated(between),
};

/** The library reads its operators, combinators and match modes in any case. */
export function readName<Entry>(table: Readonly<Record<string, Entry>>, given: unknown, path: string): Entry {
  const known = Object.keys(table).find((name) => name.toLowerCase() === String(given).toLowerCase());
  return readChoice(table, typeof given === 'string' ? (known ?? given) : given, path);
}

export function readRule(rule: Model, path: string, settings: QueryBuilderSettings): GridExpression | undefined {
  if (rule.lhs) refuse(rule.lhs, `${path}/lhs`, 'a rule on a field, not on an expression');
  const field = readField(rule.field, `${path}/field`);
  const apply = readName(OPERATORS, rule.operator, `${path}/operator`);
  const valueIsField = readChoice({ value: false, field: true }, rule.valueSource ?? 'value', `${path}/valueSource`);
  const cell = cellOf(field, settings);
  return apply({ field, cell, value: rule.value, path: `${path}/value`, valueIsField, settings });
}
