import { createRequire } from 'node:module';
import { drizzle as drizzleOnPg } from 'drizzle-orm/node-postgres';
import { drizzle as drizzleOnPostgresJs } from 'drizzle-orm/postgres-js';
import createKnex from 'knex';
import { CamelCasePlugin, Kysely, ParseJSONResultsPlugin, PostgresDialect } from 'kysely';
import postgres from 'postgres';
import postgres3 from 'postgres-3';
import { createPool, type Open } from '../../binding/clients.js';

// Prisma is installed apart, so it has no types here. The packed package is checked against them.
const requirePrisma = createRequire(new URL('../../prisma/package.json', import.meta.url));

const quietly = { onnotice() {} };

/** The libraries that run on pg, and so have its query_timeout. */
export const ON_PG: Record<string, Open> = {
  async Kysely(url, settings) {
    const client = new Kysely({
      dialect: new PostgresDialect({ pool: createPool(url, settings) }),
      plugins: [new CamelCasePlugin({ upperCase: true }), new ParseJSONResultsPlugin()],
    });
    return { client, close: () => client.destroy(), transaction: (work) => client.transaction().execute(work) };
  },
  async 'Drizzle on pg'(url, settings) {
    const client = drizzleOnPg(createPool(url, settings));
    return { client, close: () => client.$client.end(), transaction: (work) => client.transaction(work) };
  },
  async Knex(url, { max = 1, query_timeout } = {}) {
    const connection = { connectionString: url, query_timeout };
    const client = createKnex({ client: 'pg', connection, pool: { min: 0, max }, log: { warn() {} } });
    return { client, close: () => client.destroy(), transaction: (work) => client.transaction(work) };
  },
  async Prisma(url, settings) {
    const { PrismaClient } = requirePrisma('@prisma/client');
    const { PrismaPg } = requirePrisma('@prisma/adapter-pg');
    const client = new PrismaClient({ adapter: new PrismaPg({ connectionString: url, max: 1, ...settings }) });
    return {
      client,
      close: () => client.$disconnect(),
      transaction: (work) => client.$transaction(work, { timeout: 600_000 }),
    };
  },
};

export const LIBRARIES: Record<string, Open> = {
  ...ON_PG,
  async 'postgres.js'(url, { max = 1 } = {}) {
    const client = postgres(url, { ...quietly, max, transform: postgres.pascal });
    return { client, close: () => client.end({ timeout: 0 }), transaction: (work) => client.begin(work) };
  },
  async 'postgres.js 3'(url, { max = 1 } = {}) {
    const client = postgres3(url, { ...quietly, max, transform: postgres3.pascal });
    return { client, close: () => client.end({ timeout: 0 }), transaction: (work) => client.begin(work) };
  },
  async 'Drizzle on postgres.js'(url, { max = 1 } = {}) {
    const client = drizzleOnPostgresJs(postgres(url, { ...quietly, max }));
    return { client, close: () => client.$client.end({ timeout: 0 }), transaction: (work) => client.transaction(work) };
  },
};
