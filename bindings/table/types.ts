import type { ExportSettings } from '../export/export-csv.js';
import type { RawJson } from '../json.js';
import type { AggregateQuery, Aggregation } from '../methods/aggregates.js';
import type { Output, Page, Query } from '../methods/query.js';
import type { TableDescription } from '../methods/tables.js';
import type { ChangeTarget, Fields, InsertChange, UpdateChange, WriteResult } from '../methods/writes.js';
import type { AnyRow } from '../names.js';
import type { Options } from '../options.js';
import type { Selected, Selecting } from './selected.js';

type Outputs = readonly Output[];

/** What an update takes besides its target. */
type Edits<Row> = Pick<UpdateChange<Row>, 'set' | 'reset' | 'expect'>;

/** A table with its options. The options of a call can narrow its guards, and never lift them. */
export interface GuardedTable<Row = AnyRow> {
  /** One page of rows, with their count and the next page's cursor. */
  list<const Select extends Outputs = ['*']>(
    query?: (Omit<Query<Row>, 'select'> & Selecting<Row, Select>) | RawJson,
    options?: Options,
  ): Promise<Page<Selected<Row, Select>>>;
  /** The row with a key, or null. The key is `{ column: value }`, or the value of a key of one column. */
  get<const Select extends Outputs = ['*']>(
    key: Fields<Row> | string | number | bigint | Date,
    query?: Selecting<Row, Select>,
    options?: Options,
  ): Promise<Selected<Row, Select> | null>;
  /** Every matching row, fetched by cursor and never counted. `limit` is the size of each page. */
  records<const Select extends Outputs = ['*']>(
    query?: Omit<Query<Row>, 'select' | 'count' | 'group' | 'before'> & Selecting<Row, Select>,
    options?: Options,
  ): AsyncGenerator<Selected<Row, Select>, void, undefined>;
  /** Measures such as sums, for each group of rows. */
  aggregate<Group = AnyRow>(query?: AggregateQuery<Row> | RawJson, options?: Options): Promise<Aggregation<Group>>;
  /** Its key, columns and relations, as far as the guards allow. */
  describe(options?: Options): Promise<TableDescription>;
  insert<const Select extends Outputs = ['*']>(
    change: (Omit<InsertChange<Row>, 'select'> & Selecting<Row, Select>) | RawJson,
    options?: Options,
  ): Promise<WriteResult<Selected<Row, Select>>>;
  update<const Select extends Outputs = ['*']>(
    change: (ChangeTarget<Row> & Edits<Row> & Selecting<Row, Select>) | RawJson,
    options?: Options,
  ): Promise<WriteResult<Selected<Row, Select>>>;
  delete<const Select extends Outputs = ['*']>(
    change: (ChangeTarget<Row> & Pick<Edits<Row>, 'expect'> & Selecting<Row, Select>) | RawJson,
    options?: Options,
  ): Promise<WriteResult<Selected<Row, Select>>>;
  /** Every matching row as CSV, in pieces of whole lines. It holds a connection until it is read to its end or left. */
  exportCsv(
    query?: Query<Row> | RawJson,
    options?: Options,
    settings?: ExportSettings,
  ): AsyncGenerator<string, void, undefined>;
  /** The same table under further options, such as one tenant's scope. */
  narrow(options: Options): GuardedTable<Row>;
  /** The same table, with calls that the signal cancels on the server. */
  withSignal(signal: AbortSignal): GuardedTable<Row>;
}
