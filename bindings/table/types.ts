import type { ExportSettings } from '../export/export-csv.js';
import type { Filter } from '../expression/index.js';
import type { RawJson } from '../json.js';
import type { AggregateQuery, Aggregation } from '../methods/aggregates.js';
import type { OrderKey, Output, Page, Query } from '../methods/query.js';
import type { TableDescription } from '../methods/tables.js';
import type { Fields, InsertChange, UpdateChange, WriteResult } from '../methods/writes.js';
import type { AnyRow } from '../names.js';
import type { Options } from '../options.js';
import type { CheckedFilter, Finding, Selecting } from './checked.js';
import type { Selected } from './selected.js';

type Outputs = readonly Output[];
type Keys = readonly OrderKey[];

/** A `Query` without the keys in `Left`. */
type Reading<Row, Select extends Outputs, Test, Order extends Keys, Left extends keyof Query = never> = Omit<
  Query<Row>,
  'select' | 'filter' | 'order' | Left
> &
  Selecting<Row, Select> &
  Finding<Row, Test, Order>;

/** One row by a whole unique key, or the rows that match a filter. */
type Target<Row, Test> = { key: Fields<Row>; filter?: never } | { filter: CheckedFilter<Row, Test>; key?: never };

/** What an update takes besides its target. */
type Edits<Row> = Pick<UpdateChange<Row>, 'set' | 'reset' | 'expect'>;

/** A table with its options. The options of a call can narrow its guards, and never lift them. */
export interface GuardedTable<Row = AnyRow> {
  /** One page of rows, with their count and the next page's cursor. */
  list<const Select extends Outputs = ['*'], Test = never, const Order extends Keys = []>(
    query?: Reading<Row, Select, Test, Order> | RawJson,
    options?: Options,
  ): Promise<Page<Selected<Row, Select>>>;
  /** The row with a key, or null. The key is `{ column: value }`, or the value of a key of one column. */
  get<const Select extends Outputs = ['*']>(
    key: Fields<Row> | string | number | bigint | Date,
    query?: Selecting<Row, Select>,
    options?: Options,
  ): Promise<Selected<Row, Select> | null>;
  /** Every matching row, fetched by cursor and never counted. `limit` is the size of each page. */
  records<const Select extends Outputs = ['*'], Test = never, const Order extends Keys = []>(
    query?: Reading<Row, Select, Test, Order, 'count' | 'group' | 'before'>,
    options?: Options,
  ): AsyncGenerator<Selected<Row, Select>, void, undefined>;
  /** Measures such as sums, for each group of rows. */
  aggregate<Group = AnyRow, Test = Filter<Row> | RawJson>(
    query?: (Omit<AggregateQuery<Row>, 'filter'> & { filter?: CheckedFilter<Row, Test> }) | RawJson,
    options?: Options,
  ): Promise<Aggregation<Group>>;
  /** Its key, columns and relations, as far as the guards allow. */
  describe(options?: Options): Promise<TableDescription>;
  insert<const Select extends Outputs = ['*']>(
    change: (Omit<InsertChange<Row>, 'select'> & Selecting<Row, Select>) | RawJson,
    options?: Options,
  ): Promise<WriteResult<Selected<Row, Select>>>;
  update<const Select extends Outputs = ['*'], Test = never>(
    change: (Target<Row, Test> & Edits<Row> & Selecting<Row, Select>) | RawJson,
    options?: Options,
  ): Promise<WriteResult<Selected<Row, Select>>>;
  delete<const Select extends Outputs = ['*'], Test = never>(
    change: (Target<Row, Test> & Pick<Edits<Row>, 'expect'> & Selecting<Row, Select>) | RawJson,
    options?: Options,
  ): Promise<WriteResult<Selected<Row, Select>>>;
  /** Every matching row as CSV, in pieces of whole lines. It holds a connection until it is read to its end or left. */
  exportCsv<const Select extends Outputs = ['*'], Test = never, const Order extends Keys = []>(
    query?: Reading<Row, Select, Test, Order> | RawJson,
    options?: Options,
    settings?: ExportSettings,
  ): AsyncGenerator<string, void, undefined>;
  /** The same table under further options, such as one tenant's scope. */
  narrow(options: Options): GuardedTable<Row>;
  /** The same table, with calls that the signal cancels on the server. */
  withSignal(signal: AbortSignal): GuardedTable<Row>;
}
