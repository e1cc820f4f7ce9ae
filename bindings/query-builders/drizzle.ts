import { sql, type SQL } from 'drizzle-orm';
import { readCondition } from './condition.js';

/** What `buildWhereClause` gave, as a condition for Drizzle's `where()`. */
export function toDrizzle(whereClause: string): SQL {
  return sql.raw(readCondition(whereClause));
}
