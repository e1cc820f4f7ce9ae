import { callForJson, jsonArgument, optionsArgument, tableArgument, type Context } from '../call.js';
import type { Expression, Filter } from '../expression/index.js';
import type { Value } from '../expression/kinds.js';
import type { Json, RawJson } from '../json.js';
import type { AnyRow, ColumnName, Table } from '../names.js';
import type { Options } from '../options.js';

/** A value for each row: a column, one of a row that this one refers to, or an expression. */
type Subject<Row> =
  | { column: ColumnName<Row>; as?: string }
  | { column: string; via: readonly string[]; as?: string }
  | { expr: Expression<Row>; as: string };

export interface Measure<Row = AnyRow> {
  as: string;
  /** Any expression over aggregates and constants. */
  expr: Expression<Row>;
}

/** Names an entry of `by` that is a `truncate_to_…` or a `floor_to`. The ends stand for the steps that hold them. */
export type Fill = string | { column: string; from?: string | number | Date; to?: string | number | Date };

export interface AggregateQuery<Row = AnyRow> {
  /** Never `undefined`: for all rows, leave the key out or pass `and()`. */
  filter?: Filter<Row> | RawJson;
  by?: readonly (ColumnName<Row> | Subject<Row>)[];
  /** By default the count, as `count`. */
  measures?: readonly Measure<Row>[];
  /** A filter whose columns are the names in `by` and `measures`. */
  having?: Filter | RawJson;
  /** By those names too. */
  order?: readonly (({ column: string } | { expr: Expression }) & {
    direction?: 'asc' | 'desc';
    nulls?: 'first' | 'last';
    case_sensitive?: boolean;
    natural?: boolean;
  })[];
  limit?: number;
  offset?: number;
  fill?: Fill;
  totals?: boolean;
}

export interface Aggregation<Group = AnyRow> {
  columns: { name: string; type: string }[];
  results: Group[];
  /** The number of groups, also of those past `limit`. */
  count: number;
  /** The measures over all matching rows, if `totals` was set. */
  totals: Partial<Group> | null;
}

export type FacetQuery<Row = AnyRow> =
  | ColumnName<Row>
  | (Subject<Row> & {
      /** These narrow everything but this facet. */
      selected?: readonly Value[];
      search?: string;
      limit?: number;
    });

export interface Facet {
  values: { value: Json; count: number; selected: boolean }[];
  has_more: boolean;
}

export interface AggregateMethods {
  /** Measures such as sums, for each group of rows. */
  aggregateRecords<Row = AnyRow, Group = AnyRow>(
    table: Table,
    query?: AggregateQuery<NoInfer<Row>> | RawJson,
    options?: Options,
  ): Promise<Aggregation<Group>>;
}

export function createAggregateMethods(context: Context): AggregateMethods {
  return {
    aggregateRecords: async (table, query = {}, options) =>
      callForJson(context.read, 'aggregate_records', [
        tableArgument(table),
        jsonArgument(query),
        optionsArgument(context, options),
      ]),
  };
}
