import { readFileSync } from 'node:fs';
import pg from 'pg';
import { afterAll, beforeAll } from 'vitest';
import { col, createSieve, equal, type Sieve } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

export const is = (column: string, value: string | number) => equal(col(column), value);
export const ofTenant = is('tenant', 1);

/** The tables of shop.sql, and the library on a pool. */
export function useShop() {
  const shop = Object.assign(useDatabase(), {
    pool: undefined as unknown as pg.Pool,
    db: undefined as unknown as Sieve,
  });
  beforeAll(async () => {
    await shop.rows(readFileSync(new URL('shop.sql', import.meta.url), 'utf8'));
    shop.pool = new pg.Pool({ connectionString: shop.url, max: 3 }).on('error', () => undefined);
    shop.db = createSieve(shop.pool);
  });
  afterAll(() => shop.pool.end());
  return shop;
}
