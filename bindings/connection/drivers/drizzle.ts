// Drizzle adds nothing that a call needs, so calls go to the driver's client beneath it, also in a transaction.

/** A Drizzle database for PostgreSQL, or one of its transactions. */
export interface Drizzle {
  readonly _: { readonly session: object };
  selectDistinctOn: unknown;
}

export function isDrizzle(client: object): client is Drizzle {
  return '_' in client && 'selectDistinctOn' in client;
}

export function findDrizzleClient(db: Drizzle): unknown {
  return (db._.session as { client?: unknown }).client;
}
