import { invalidArgument } from '../error.js';
import { findDrizzleClient, isDrizzle, type Drizzle } from './drivers/drizzle.js';
import { connectKnex, isKnex, type Knex } from './drivers/knex.js';
import { connectKysely, isKysely, type Kysely } from './drivers/kysely.js';
import { connectPgPool, isPgPool, openPgSession } from './drivers/pg.js';
import { isPGlite, openPGliteSession } from './drivers/pglite.js';
import { connectPostgresJs, isPostgresJs, type PostgresJs } from './drivers/postgres-js.js';
import { connectPrisma, isPrisma, type Prisma } from './drivers/prisma.js';
import { connectTsPostgres, isTsPostgres } from './drivers/ts-postgres.js';
import { shareConnection } from './sharing.js';
import type { Connection, SieveClient } from './types.js';

/** What `createSieve` takes. Each is known by its shape, so none of these libraries has to be installed. */
export type DatabaseClient = SieveClient | PostgresJs | Kysely | Drizzle | Knex | Prisma;

function hasQuery(client: object): client is SieveClient {
  return 'query' in client && typeof client.query === 'function';
}

function refuse(): never {
  throw invalidArgument(
    'createSieve needs a pg Pool or Client, postgres.js, a ts-postgres Client, PGlite, Kysely, Drizzle, Knex, Prisma, ' +
      'or an object with query(sql, parameters).',
  );
}

export function connect(given: unknown): Connection {
  if (Object(given) !== given) refuse();
  const client = given as object;
  if (isPrisma(client)) return connectPrisma(client);
  if (isDrizzle(client)) return connect(findDrizzleClient(client));
  if (isKysely(client)) return connectKysely(client);
  if (isKnex(client)) return connectKnex(client);
  if (isPostgresJs(client)) return connectPostgresJs(client);
  if (!hasQuery(client)) refuse();
  if (isPgPool(client)) return connectPgPool(client);
  if (isTsPostgres(client)) return connectTsPostgres(client);
  const session = isPGlite(client) ? openPGliteSession(client) : openPgSession(client);
  return shareConnection(client, (work) => work(session));
}
