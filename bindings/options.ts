import type { Filter } from './expression/index.js';
import type { RawJson } from './json.js';

export interface TypeOptions {
  length?: number;
  precision?: number;
  scale?: number;
  /** An interval's fields, such as `day to second`. */
  fields?: string;
}

/** What a query may see of one table. None of these may be `undefined`. */
export interface Guards {
  allow_columns?: readonly string[];
  allow_relations?: Record<string, Guards>;
  /** A filter that always applies, exempt from the allow lists. */
  scope?: Filter | RawJson;
}

/** What a client may write: the columns for each kind of change, and whether it may delete. */
export interface AllowedWrites {
  insert?: readonly string[];
  update?: readonly string[];
  delete?: boolean;
}

/** A foreign key that the database does not know of, such as a view's. */
export interface DeclaredKey {
  /** What a query calls the relation. */
  name: string;
  table: string;
  columns: readonly string[];
  foreign_table: string;
  foreign_columns: readonly string[];
}

/** The options of the SQL functions, under the same keys. */
export interface Options extends Guards {
  /** The moment that relative input counts from. */
  now?: string | Date;
  /** An IANA name, or an ISO offset such as `+05:30`. */
  time_zone?: string;
  week_start?: 'monday' | 'tuesday' | 'wednesday' | 'thursday' | 'friday' | 'saturday' | 'sunday';
  date_order?: 'dmy' | 'mdy' | 'ymd';
  two_digit_year_max?: number;
  decimal_separator?: string;
  group_separator?: string;
  currency?: string;
  /** The month in which a fiscal year starts, from 1 to 12. */
  fiscal_year_start?: number;
  /** A code such as `de`: its months, weekdays and relative words are read beside English. */
  language?: string;
  /** Texts that mean NULL for every type but the string types, such as `NA`. */
  null_values?: readonly string[];
  /** Whether `12.5%` is 0.125 or 12.5. */
  percent?: 'fraction' | 'number';
  /** How a number becomes a date or a moment. */
  epoch_unit?: 'seconds' | 'milliseconds' | 'spreadsheet';
  /** The configuration for `full_text`, such as `english`; by default the connection's. */
  text_search_config?: string;
  /** In a filter, a string that meets JSON is JSON text, as Mathesar sends it. */
  json_as_text?: boolean;
  /** Round, cut or drop where a cast would otherwise refuse. */
  allow_loss?: boolean;
  /** In a type change, drop the views on the column and make them again. */
  rebuild_views?: boolean;
  /** In a type change, also change the columns that foreign keys tie to this one. */
  follow_keys?: boolean;
  type_options?: TypeOptions;
  /** How dates and times are written in results. */
  format?: 'canonical' | 'iso';
  /** The table alias that built SQL uses. */
  alias?: string;
  /** By table, the columns that tell apart the rows of a view or foreign table. The application vouches for them. */
  primary_keys?: Readonly<Record<string, readonly string[]>>;
  foreign_keys?: readonly DeclaredKey[];
  allow_functions?: readonly string[];
  max_limit?: number;
  /** Once a scope, an allow list or `fixed_values` is set, nothing else can be written. */
  allow_writes?: AllowedWrites;
  /** The most rows that an update or a delete may touch; 1 by default. */
  max_affected?: number;
  /** Written to every inserted and updated row, such as the tenant. A client may not send these columns. */
  fixed_values?: Readonly<Record<string, unknown>>;
  /** Leaves deferred constraints to the commit, for a transaction whose later calls will satisfy them. */
  keep_deferred?: boolean;
}
