import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { readCondition } from './condition.js';

/** What `buildWhereClause` gave, as a condition for Kysely's `where()`. */
export function toKysely(whereClause: string): RawBuilder<SqlBool> {
  return sql.raw<SqlBool>(readCondition(whereClause));
}
