// The tables that the explorer serves, each with its guards and in the browser's time zone.
import { SieveError } from '../error.js';
import type { Resolver } from '../http/index.js';
import type { Options } from '../options.js';
import type { Sieve } from '../sieve.js';

export const API_PREFIX = '/api';

export interface TableName {
  schema: string;
  name: string;
}

export interface Offer {
  /** Only these, and the relations among them. By default, all that the role may read. */
  tables?: readonly TableName[];
  canWrite: boolean;
}

/** By their names in the URL: the bare name where that is enough. */
function nameTables(tables: readonly TableName[]): Map<string, TableName> {
  const quote = (name: string): string => (/[."]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);
  const counts = new Map<string, number>();
  for (const { name } of tables) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Map(
    tables.map(({ schema, name }) => [
      counts.get(name) === 1 ? quote(name) : `${quote(schema)}.${quote(name)}`,
      { schema, name },
    ]),
  );
}

async function listTables(db: Sieve): Promise<TableName[]> {
  const tables = (await db.listTables()).filter(({ kind }) => kind !== 'partition');
  return tables.toSorted((one, other) => Number(other.schema === 'public') - Number(one.schema === 'public'));
}

async function findGuards(db: Sieve, table: TableName, { tables, canWrite }: Offer): Promise<Options> {
  if (!tables && !canWrite) return {};
  const { columns, relations } = await db.describeTable(table);
  const open = relations.filter(({ target }) =>
    tables?.some(({ schema, name }) => schema === target.schema && name === target.name),
  );
  return {
    ...(tables && { allow_relations: Object.fromEntries(open.map(({ name }) => [name, { allow_relations: {} }])) }),
    ...(canWrite && { allow_writes: { update: columns.filter(({ writable }) => writable).map(({ name }) => name) } }),
  };
}

/** The page names its zone and then its offset, since the database may lack a name that browsers use. */
async function findZone(db: Sieve, header: string): Promise<Options> {
  for (const time_zone of header.split(', ').filter(Boolean)) {
    try {
      await db.parsePeriod('today', { time_zone });
      return { time_zone };
    } catch (error) {
      if (!(error instanceof SieveError && error.sqlstate?.startsWith('22'))) throw error;
    }
  }
  return {};
}

async function remember(known: Map<string, Options>, key: string, find: () => Promise<Options>): Promise<Options> {
  const options = known.get(key) ?? (await find());
  known.set(key, options);
  return options;
}

export function createResolver(db: Sieve, offer: Offer): Resolver {
  const [guards, zones] = [new Map<string, Options>(), new Map<string, Options>()];
  let served: Map<string, TableName> | undefined;

  return async ({ url, headers }) => {
    const [wanted = ''] = new URL(url).pathname.slice(API_PREFIX.length + 1).split('/');
    // The page asks for the list when it loads, so a reload shows new tables and columns.
    if (!served || wanted === '') {
      served = nameTables(offer.tables ?? (await listTables(db)));
      guards.clear();
    }
    if (wanted === '') return Object.fromEntries([...served].map(([id, table]) => [id, db.table(table)]));

    const [id, table] = [...served].find(([name]) => encodeURIComponent(name) === wanted) ?? [];
    if (id === undefined || !table) return {};
    const zone = headers.get('time-zone') ?? '';
    const options = {
      ...(await remember(guards, id, () => findGuards(db, table, offer))),
      ...(await remember(zones, zone, () => findZone(db, zone))),
    };
    return { [id]: db.table(table, options) };
  };
}
