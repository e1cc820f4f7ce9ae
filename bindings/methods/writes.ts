import { optionsArgument, select, tableArgument, type Context } from '../call.js';
import type { Filter } from '../expression/index.js';
import { EXACT_JSON, isPlainObject, readJson, writeJson, writeStrictJson, type RawJson } from '../json.js';
import { copyMembers } from '../members.js';
import type { AnyRow, ColumnName, Table } from '../names.js';
import type { Options } from '../options.js';
import type { Query } from './query.js';
import type { InputValue } from './values.js';

/** Values by column, typed or as people write them. One that is `undefined` counts as absent. */
export type Fields<Row = AnyRow> = Partial<Record<ColumnName<Row>, Row[keyof Row] | InputValue>>;

export interface InsertChange<Row = AnyRow> extends Pick<Query<Row>, 'select'> {
  /** An absent field gets its default, and `null` is NULL. */
  records: readonly Fields<Row>[];
  /** What to do with a record whose key is taken. By default that is an error. */
  on_conflict?: 'update' | 'skip';
  /** The unique key for `on_conflict`; by default the primary key. */
  key?: readonly ColumnName<Row>[];
}

/** One row by a whole unique key, or the rows that match a filter, of which `max_affected` allows one by default. */
export type ChangeTarget<Row = AnyRow> =
  { key: Fields<Row>; filter?: never } | { filter: Filter<Row> | RawJson; key?: never };

export type DeleteChange<Row = AnyRow> = ChangeTarget<Row> &
  Pick<Query<Row>, 'select'> & {
    /** Values that the rows must still have. Otherwise the call fails with the code `stale_record`. */
    expect?: Fields<Row>;
  };

export type UpdateChange<Row = AnyRow> = DeleteChange<Row> & {
  /** An absent field stays as it is. */
  set?: Fields<Row>;
  /** Columns that get their default. */
  reset?: readonly ColumnName<Row>[];
};

export interface WriteResult<Row = AnyRow> {
  count: number;
  /** The rows as they were written or removed, as a page shows them. */
  results: Row[];
}

/** Each call writes all or nothing. The `faults` of its error name the records and fields. */
export interface WriteMethods {
  /** Adds records, or with `on_conflict` updates or skips those that exist. */
  insertRecords<Row = AnyRow>(
    table: Table,
    change: InsertChange<NoInfer<Row>> | RawJson,
    options?: Options,
  ): Promise<WriteResult<Row>>;
  /** Changes the row with a key, or the rows that match a filter. */
  updateRecords<Row = AnyRow>(
    table: Table,
    change: UpdateChange<NoInfer<Row>> | RawJson,
    options?: Options,
  ): Promise<WriteResult<Row>>;
  /** Removes the row with a key, or the rows that match a filter. */
  deleteRecords<Row = AnyRow>(
    table: Table,
    change: DeleteChange<NoInfer<Row>> | RawJson,
    options?: Options,
  ): Promise<WriteResult<Row>>;
}

function isWrittenByKeys(value: unknown): value is object {
  return isPlainObject(value) && !(EXACT_JSON in (value as object)) && !('toJSON' in (value as object));
}

/** A record holds data, so a column called `filter` or `key` is like any other, and may be undefined. */
function asRecord(record: unknown, path: string): object {
  const given = isWrittenByKeys(record)
    ? Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined))
    : record;
  return { [EXACT_JSON]: writeStrictJson(given, path) };
}

function writeChange(change: unknown): string {
  if (!isWrittenByKeys(change)) return writeJson(change);
  const parts: { records?: unknown; set?: unknown } = copyMembers(change);
  if (Array.isArray(parts.records)) {
    parts.records = Array.from(parts.records, (record, index) => asRecord(record, `/records/${index}`));
  }
  if (parts.set !== undefined) parts.set = asRecord(parts.set, '/set');
  return writeJson(parts);
}

export function createWriteMethods(context: Context): WriteMethods {
  // The public functions give jsonb, which takes longer and sorts a row's keys.
  const writer =
    (verb: 'insert' | 'update' | 'delete') =>
    async <Row>(table: Table, change: object, options?: Options): Promise<WriteResult<Row>> => {
      const args = [
        tableArgument(table),
        { type: 'jsonb', text: writeChange(change) },
        optionsArgument(context, options),
      ];
      const call = (placeholders: string[]): string =>
        `sieve_internal.run_change('${verb}', ${placeholders.join(', ')})`;
      return readJson((await select(context.write, args, call)) ?? '') as WriteResult<Row>;
    };
  return { insertRecords: writer('insert'), updateRecords: writer('update'), deleteRecords: writer('delete') };
}
