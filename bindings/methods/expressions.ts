import {
  callForJson,
  callForText,
  expressionArgument,
  optionsArgument,
  tableArgument,
  type Argument,
  type Context,
} from '../call.js';
import type { Fault } from '../error.js';
import type { Expression, Filter } from '../expression/index.js';
import type { RawJson } from '../json.js';
import type { AnyRow, Table } from '../names.js';
import type { Options } from '../options.js';
import { selectRows } from './rows.js';

export interface ExpressionMethods {
  /** Any expression, as SQL. */
  buildExpr<Row = AnyRow>(table: Table, expr: Expression<NoInfer<Row>> | RawJson, options?: Options): Promise<string>;
  /** A filter, as `WHERE …`. */
  buildWhereClause<Row = AnyRow>(
    table: Table,
    filter: Filter<NoInfer<Row>> | RawJson,
    options?: Options,
  ): Promise<string>;
  /** All matching rows at once, in no order. Hidden columns are null. */
  filterRows<Row = AnyRow>(table: Table, filter: Filter<NoInfer<Row>> | RawJson, options?: Options): Promise<Row[]>;
  /** Every fault of a filter, without reading the table. */
  checkFilter(table: Table, filter: unknown, options?: Options): Promise<Fault[]>;
  /** Any spelling of an expression, as a tree. */
  normalizeExpr(expr: unknown, options?: Options): Promise<Expression>;
}

export function createExpressionMethods(context: Context): ExpressionMethods {
  const { read } = context;
  function withOptions(expression: unknown, options?: Options): Argument[] {
    return [expressionArgument(expression), optionsArgument(context, options)];
  }
  return {
    buildExpr: async (table, expr, options) =>
      callForText(read, 'build_expr', [tableArgument(table), ...withOptions(expr, options)]),
    buildWhereClause: async (table, filter, options) =>
      callForText(read, 'build_where_clause', [tableArgument(table), ...withOptions(filter, options)]),
    filterRows: async (table, filter, options) =>
      selectRows(context, 'filter_rows', table, expressionArgument(filter), options),
    checkFilter: async (table, filter, options) =>
      callForJson(read, 'check_filter', [tableArgument(table), ...withOptions(filter, options)]),
    normalizeExpr: async (expr, options) => callForJson(read, 'normalize_expr', withOptions(expr, options)),
  };
}
