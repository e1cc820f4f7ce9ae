import { invalidArgument } from '../error.js';

/** The condition of a WHERE clause, in parentheses, so that it can stand beside the app's own. */
export function readCondition(whereClause: string): string {
  if (typeof (whereClause as unknown) !== 'string' || !whereClause.startsWith('WHERE ')) {
    throw invalidArgument('This takes the text that buildWhereClause() gives, as in: await db.buildWhereClause(…).');
  }
  return `(${whereClause.slice('WHERE '.length)})`;
}
