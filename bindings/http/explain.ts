// Tells a client what a value or a period that someone typed is understood as.
import { SieveError } from '../error.js';
import { createColumnMethods } from '../methods/columns.js';
import { createValueMethods, type Explanation, type Period } from '../methods/values.js';
import type { OpenTable } from '../table/guarded-table.js';
import type { Body } from './body.js';
import { clientFault } from './faults.js';

/** With any type's name, a client could learn the labels of an enum that only hidden columns have. */
const OPEN_TYPES: readonly string[] = [
  ...['boolean', 'smallint', 'integer', 'bigint', 'numeric', 'real', 'double precision', 'money', 'text', 'uuid'],
  ...['date', 'time', 'timetz', 'timestamp', 'timestamptz', 'interval', 'sieve.decimal_money'],
  ...['time', 'timestamp'].flatMap((type) => [`${type} with time zone`, `${type} without time zone`]),
];

/** Text such as `{1e99999,1e99999}` stands for far more than its length. */
const MAX_TEXT_LENGTH = 1000;

function readText({ parsed }: Body, keys: string[]): string {
  const unknown = Object.keys(parsed).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    const path = `/${unknown.replaceAll('~', '~0').replaceAll('/', '~1')}`;
    throw clientFault('unknown_key', `Unknown key ${JSON.stringify(unknown)}. The keys are: ${keys.join(', ')}.`, path);
  }
  if (typeof parsed.text === 'string' && parsed.text.length <= MAX_TEXT_LENGTH) return parsed.text;
  throw clientFault('invalid_query', `"text" must be a string of at most ${MAX_TEXT_LENGTH} characters.`, '/text');
}

async function findType({ context, table }: OpenTable, { parsed: { column, type } }: Body): Promise<string> {
  if ((column === undefined) === (type === undefined)) {
    throw clientFault('invalid_query', 'Give either a "column" or a "type" to read the text as.');
  }
  if (column === undefined) {
    if (typeof type === 'string' && OPEN_TYPES.includes(type)) return type;
    throw clientFault('invalid_query', `Give a "column", or one of these types: ${OPEN_TYPES.join(', ')}.`, '/type');
  }
  const found = (await createColumnMethods(context).describeColumns(table)).find(({ name }) => name === column);
  if (!found) throw clientFault('unknown_column', `There is no column ${JSON.stringify(column)}.`, '/column');
  return found.type;
}

/** A cast's refusal has no code. It speaks only of the text, since no row is read. */
async function blameText(error: unknown, { context }: OpenTable): Promise<never> {
  if (!(error instanceof SieveError) || error.code !== undefined || !/^2[23]/.test(error.sqlstate ?? '')) throw error;
  // An unknown time zone in the options fails in the same way, whatever the text.
  await createValueMethods(context).explainInput('1', 'integer');
  throw clientFault('invalid_value', error.message, '/text');
}

export async function explainValue(open: OpenTable, body: Body): Promise<Explanation> {
  const text = readText(body, ['text', 'column', 'type']);
  const type = await findType(open, body);
  return createValueMethods(open.context)
    .explainInput(text, type)
    .catch((error: unknown) => blameText(error, open));
}

export async function explainPeriod(open: OpenTable, body: Body): Promise<Period | null> {
  const text = readText(body, ['text']);
  return createValueMethods(open.context)
    .parsePeriod(text)
    .catch((error: unknown) => blameText(error, open));
}
