// What each route under a table does. Rows go out as the database's own JSON text, so no number is rounded.
import { callForText, jsonArgument, optionsArgument, select, tableArgument, type Argument } from '../call.js';
import { createCatalogueMethods } from '../methods/catalogue.js';
import { createExpressionMethods } from '../methods/expressions.js';
import { createTableMethods } from '../methods/tables.js';
import type { OpenTable } from '../table/guarded-table.js';
import { DEFAULT_LIMITS } from '../table/narrow-options.js';
import type { Body } from './body.js';
import { explainPeriod, explainValue } from './explain.js';
import { replyWithJson } from './faults.js';
import { streamCsv, type Download } from './stream-csv.js';

export interface Call extends OpenTable {
  /** An empty object for a GET. */
  body: Body;
  download: Download;
  showSql: boolean;
}

export interface Route {
  method: 'GET' | 'POST';
  isWrite?: true;
  answer: (call: Call) => Promise<Response>;
}

function listArguments({ context, table, body }: Call): Argument[] {
  return [tableArgument(table), jsonArgument(body.json), optionsArgument(context)];
}

function reading(sqlFunction: string): Route {
  const answer: Route['answer'] = async (call) =>
    replyWithJson(await callForText(call.context.read, sqlFunction, listArguments(call)));
  return { method: 'POST', answer };
}

function writing(verb: string): Route {
  const runChange = (placeholders: string[]): string => `sieve_internal.run_change('${verb}', ${placeholders.join()})`;
  const answer: Route['answer'] = async (call) =>
    replyWithJson((await select(call.context.write, listArguments(call), runChange)) ?? '');
  return { method: 'POST', isWrite: true, answer };
}

function telling(method: Route['method'], find: (call: Call) => Promise<unknown>): Route {
  return { method, answer: async (call) => replyWithJson(JSON.stringify(await find(call))) };
}

async function listCatalogue({ context, showSql }: Call): Promise<object> {
  const catalogue = createCatalogueMethods(context);
  return {
    functions: await catalogue.listFunctions(),
    filters: await catalogue.listFilters(),
    ui_types: await catalogue.listUiTypes(),
    max_limit: context.defaults.max_limit ?? DEFAULT_LIMITS.max_limit,
    shows_sql: showSql,
  };
}

/** By what follows the table's name in the path. */
export const ROUTES: ReadonlyMap<string, Route> = new Map(
  Object.entries({
    '': telling('GET', ({ context, table }) => createTableMethods(context).describeTable(table)),
    catalogue: telling('GET', listCatalogue),
    list: reading('list_records_as_text'),
    aggregate: reading('aggregate_records'),
    export: { method: 'POST', answer: (call) => streamCsv(call, call.body.json, call.download) },
    insert: writing('insert'),
    update: writing('update'),
    delete: writing('delete'),
    check: telling('POST', async ({ context, table, body }) => ({
      faults: await createExpressionMethods(context).checkFilter(table, body.json),
    })),
    explain: telling('POST', (call) => explainValue(call, call.body)),
    period: telling('POST', (call) => explainPeriod(call, call.body)),
    sql: telling('POST', async (call) => ({
      sql: await callForText(call.context.read, 'build_query', listArguments(call)),
    })),
  } satisfies Record<string, Route>),
);

/** What `list_tables` has for a table. */
export async function describeBriefly({ context, table }: OpenTable): Promise<object> {
  const heading = await select(context.read, [tableArgument(table)], ([rel = '']) => {
    return `sieve_internal.table_heading(${rel})`;
  });
  return JSON.parse(heading ?? '') as object;
}
