import type { Expression, Filter } from '../expression/index.js';
import type { Json, RawJson } from '../json.js';
import type { AnyRow, ColumnName } from '../names.js';
import type { Facet, FacetQuery, Measure } from './aggregates.js';

/** The keys to follow, from this table to the row that it refers to, and on from there. */
type Via = readonly string[];

/** An entry of `select`. */
export type Output<Row = AnyRow> =
  | ColumnName<Row>
  | '*'
  | { as: string; expr: Expression<Row> }
  | { as?: string; column: ColumnName<Row> }
  | { as?: string; column: string; via: Via }
  // The row that this one refers to, as an object.
  | { as: string; via: Via; select?: readonly Output[] }
  // The rows that refer to this one, as an array.
  | {
      as: string;
      relation: string;
      select?: readonly Output[];
      filter?: Filter | RawJson;
      order?: readonly OrderKey[];
      limit?: number;
    };

export type OrderKey<Row = AnyRow> = (
  | { column: ColumnName<Row> }
  | { column: string; via: Via }
  | { attnum: number; via?: readonly string[] }
  | { expr: Expression<Row> }
) & {
  direction?: 'asc' | 'desc';
  nulls?: 'first' | 'last';
  case_sensitive?: boolean;
  /** Puts `bay 2` before `bay 10`. */
  natural?: boolean;
};

export interface Query<Row = AnyRow> {
  /** Never `undefined`: for all rows, leave the key out or pass `and()`. */
  filter?: Filter<Row> | RawJson;
  select?: readonly Output<Row>[];
  order?: readonly OrderKey<Row>[];
  limit?: number;
  offset?: number;
  /** The previous page's `next_cursor`. */
  after?: string | null;
  /** A cursor, or `end`: the page that ends there. It excludes `after` and `offset`. */
  before?: string | null;
  count?: 'exact' | 'estimated' | 'none' | { up_to: number };
  duplicate_only?: readonly ColumnName<Row>[] | { columns: readonly ColumnName<Row>[]; among?: 'filtered' | 'all' };
  group?: {
    columns: readonly (ColumnName<Row> | { column: string; via: Via })[];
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
  /** Only with `count: { up_to }`. False if there are more rows than that. */
  count_is_exact?: boolean;
  next_cursor: string | null;
  /** Only with `before`. Null at the start. */
  previous_cursor?: string | null;
  grouping: { columns: string[]; preproc: Json; groups: Group[] } | null;
  /** Each of these two is there only if the query has it. */
  totals?: Record<string, Json>;
  facets?: Record<string, Facet>;
}
