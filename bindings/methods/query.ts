import type { Expression, Filter } from '../expression/index.js';
import type { Json, RawJson } from '../json.js';
import type { AnyRow, ColumnName } from '../names.js';
import type { Facet, FacetQuery, Measure } from './aggregates.js';

export type OrderKey<Row = AnyRow> = (
  | { column: ColumnName<Row> }
  | { column: string; via: readonly string[] }
  | { attnum: number; via?: readonly string[] }
  | { expr: Expression<Row> }
) & {
  direction?: 'asc' | 'desc';
  nulls?: 'first' | 'last';
};

export interface Query<Row = AnyRow> {
  /** Never `undefined`: for all rows, leave the key out or pass `and()`. */
  filter?: Filter<Row> | RawJson;
  select?: readonly ColumnName<Row>[];
  order?: readonly OrderKey<Row>[];
  limit?: number;
  offset?: number;
  /** The previous page's `next_cursor`. */
  after?: string | null;
  count?: 'exact' | 'estimated' | 'none';
  duplicate_only?: readonly ColumnName<Row>[] | { columns: readonly ColumnName<Row>[]; among?: 'filtered' | 'all' };
  group?: {
    columns: readonly ColumnName<Row>[];
    /** For each column: nothing, a function's id, or an id and its further arguments. */
    preproc?: readonly (null | string | readonly [string, ...Json[]])[];
  };
  keys?: 'name' | 'attnum';
  totals?: readonly Measure<Row>[];
  facets?: readonly FacetQuery<Row>[];
}

export interface Group {
  id: number;
  /** Over all matching rows, also those on other pages. */
  count: number;
  results_eq: Record<string, Json>;
  result_indices: number[];
}

export interface Page<Row = AnyRow> {
  columns: { name: string; type: string; attnum?: number }[];
  results: Row[];
  count: number | null;
  next_cursor: string | null;
  grouping: { columns: string[]; preproc: Json; groups: Group[] } | null;
  /** Each of these two is there only if the query has it. */
  totals?: Record<string, Json>;
  facets?: Record<string, Facet>;
}
