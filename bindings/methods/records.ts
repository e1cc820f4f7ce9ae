import {
  callForJson,
  callForText,
  jsonArgument,
  mergeOptions,
  optionsArgument,
  tableArgument,
  type Argument,
  type Context,
} from '../call.js';
import { invalidArgument } from '../error.js';
import { EXACT_JSON, isPlainObject, type RawJson } from '../json.js';
import { copyMembers } from '../members.js';
import type { AnyRow, Table } from '../names.js';
import type { Options } from '../options.js';
import type { Page, Query } from './query.js';

export interface RecordMethods {
  /** One page of rows, with their count and the next page's cursor. */
  listRecords<Row = AnyRow>(table: Table, query?: Query<NoInfer<Row>> | RawJson, options?: Options): Promise<Page<Row>>;
  /** Every matching row, fetched by cursor and never counted. `limit` is the size of each page. */
  records<Row = AnyRow>(
    table: Table,
    query?: Omit<Query<NoInfer<Row>>, 'count' | 'group' | 'before'>,
    options?: Options,
  ): AsyncGenerator<Row, void, undefined>;
  /** The SELECT for a page. */
  buildQuery<Row = AnyRow>(table: Table, query?: Query<NoInfer<Row>> | RawJson, options?: Options): Promise<string>;
}

const ROWS_PER_PAGE = 1000;

export function createRecordMethods(context: Context): RecordMethods {
  function listArguments(table: Table, query: object = {}, options?: Options): Argument[] {
    return [tableArgument(table), jsonArgument(query), optionsArgument(context, options)];
  }
  async function listRecords<Row>(table: Table, query?: object, options?: Options): Promise<Page<Row>> {
    return callForJson(context.read, 'list_records_as_text', listArguments(table, query, options));
  }

  async function* records<Row>(table: Table, query: Query<Row> = {}, options?: Options): AsyncGenerator<Row, void> {
    if (!isPlainObject(query) || EXACT_JSON in query) {
      throw invalidArgument('records() takes its query as an object, such as { filter }.', '');
    }
    if ((query.before ?? null) !== null) {
      throw invalidArgument('records() only goes forwards. Reverse the order in place of "before".', '/before');
    }
    const limit = query.limit ?? Math.min(ROWS_PER_PAGE, mergeOptions(context.defaults, options).max_limit ?? Infinity);
    let next: Query<Row> = { ...copyMembers(query), limit, count: 'none' };
    for (;;) {
      const page = await listRecords<Row>(table, next, options);
      yield* page.results;
      if (page.next_cursor === null || page.results.length === 0) return;
      next = { ...next, offset: undefined, after: page.next_cursor };
    }
  }

  return {
    listRecords,
    records,
    buildQuery: async (table, query, options) =>
      callForText(context.read, 'build_query', listArguments(table, query, options)),
  };
}
