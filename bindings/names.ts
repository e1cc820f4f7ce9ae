import { invalidArgument } from './error.js';

/** A table or view: its name as in SQL (`orders`, `shop."Orders"`), or the exact parts of that name. */
export type Table = string | { schema?: string; name: string };

/** A row whose type was not given. */
export type AnyRow = Record<string, unknown>;

export type ColumnName<Row> = keyof Row & string;

/** PostgreSQL cuts a longer name. */
export const MAX_NAME_BYTES = 63;

const NAME_PART = String.raw`"(?:[^"]|"")+"|[^."]+`;
const QUALIFIED_NAME = new RegExp(`^(?:(${NAME_PART})\\.)?(${NAME_PART})$`);
const BARE_IDENTIFIER = /^[a-z_\P{ASCII}][\w$\P{ASCII}]*$/iu;

export function quoteIdentifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

function readPart(part: string): string {
  if (part.startsWith('"')) return part.slice(1, -1).replaceAll('""', '"');
  // What SQL could not take without quotes, such as `Q1 sales`, is meant as it is written.
  return BARE_IDENTIFIER.test(part) ? part.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : part;
}

export function splitTableName(table: Table): Exclude<Table, string> {
  const given: unknown = typeof table === 'string' ? table : (table as Partial<typeof table> | undefined)?.name;
  if (typeof given !== 'string' || given === '') throw invalidArgument('A table needs a name, such as "orders".');
  if (typeof table !== 'string') return table;
  const [, schema, name] = QUALIFIED_NAME.exec(table) ?? [];
  if (name === undefined) {
    throw invalidArgument(`${table} is not a table's name. Write name or schema.name, with "quotes" around odd parts.`);
  }
  return { schema: schema === undefined ? undefined : readPart(schema), name: readPart(name) };
}

export function quoteTable(table: Table): string {
  const { schema, name } = splitTableName(table);
  return schema === undefined ? quoteIdentifier(name) : `${quoteIdentifier(schema)}.${quoteIdentifier(name)}`;
}
