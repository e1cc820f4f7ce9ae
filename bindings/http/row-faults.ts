// PostgreSQL does not say whose expression failed on a row: the client's, or one in a scope, a policy or a view.
import { jsonArgument, select } from '../call.js';
import { SieveError } from '../error.js';
import { col, count } from '../expression/index.js';
import { createAggregateMethods } from '../methods/aggregates.js';
import { createColumnMethods } from '../methods/columns.js';
import type { OpenTable } from '../table/guarded-table.js';
import type { Body } from './body.js';
import { clientFault } from './faults.js';

/** PostgreSQL's own message may quote a value that the client must not see. */
const CAUSES: ReadonlyMap<string, string> = new Map([
  ['22003', 'a number is out of range'],
  ['22008', 'a date or time is out of range'],
  ['22012', 'division by zero'],
  ['22015', 'a duration is out of range'],
  ['2201B', 'a regular expression is invalid or too complex'],
  ['22025', 'a pattern ends in its escape character'],
  ['22P02', 'a text cannot be read as the type that is needed'],
]);

/** Bad data, a limit of PostgreSQL's, and a RAISE in a registered function. In a write, a trigger may raise too. */
const READ_FAILURE = /^(22|54|P0001)/;
const WRITE_FAILURE = /^(22|54)/;

const COMPUTES = /"(filter|expr|having|preproc|fill)"\s*:/;

async function succeeds(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(
    () => true,
    () => false,
  );
}

/** Evaluates the scope and every visible column, with nothing of the client's. */
async function readAllRows({ context, table }: OpenTable): Promise<void> {
  const columns = await createColumnMethods(context).describeColumns(table);
  const measures = columns.map(({ name }) => ({ as: name, expr: count(col(name)) }));
  await createAggregateMethods(context).aggregateRecords(table, { measures }, { allow_functions: ['count'] });
}

/** Gives a fault for the client in place of an error without a code, if its body was the cause. Else the error. */
export async function blameBody(error: unknown, open: OpenTable, body: Body, isWrite: boolean): Promise<unknown> {
  if (!(error instanceof SieveError) || error.code !== undefined) return error;
  const { sqlstate = '' } = error;
  if (!(isWrite ? WRITE_FAILURE : READ_FAILURE).test(sqlstate)) return error;

  const jsonFailure = await select(
    open.context.read,
    [jsonArgument(body.json)],
    ([json = '']) => `${json} IS NULL`,
  ).then(
    () => undefined,
    (failure: unknown) => (failure as SieveError).sqlstate,
  );
  if (jsonFailure === sqlstate) {
    return clientFault('invalid_json', 'The JSON is nested too deeply, or has a value that PostgreSQL cannot hold.');
  }

  const parts = Object.keys(body.parsed).filter((key) => COMPUTES.test(JSON.stringify({ [key]: body.parsed[key] })));
  if (parts.length === 0 || !(await succeeds(readAllRows(open)))) return error;
  const cause = CAUSES.get(sqlstate) ?? 'a function cannot take its values';
  const path = parts.length === 1 ? `/${parts.join()}` : '';
  return clientFault('invalid_value', `An expression cannot be computed for one of the rows: ${cause}.`, path);
}
