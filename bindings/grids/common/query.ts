import { readChoice } from './model.js';
import type { GridExpression } from './nodes.js';

export interface GridOrderKey {
  expr: GridExpression;
  direction: 'asc' | 'desc';
  nulls: 'first' | 'last';
  case_sensitive?: boolean;
}

/** A query for `listRecords`, or for a table's `list`. */
export interface GridQuery {
  filter: GridExpression;
  order: GridOrderKey[];
  offset?: number;
  limit?: number;
}

// To a grid NULL is the least value, and to PostgreSQL the greatest.
const DIRECTIONS = {
  asc: { direction: 'asc', nulls: 'first' },
  desc: { direction: 'desc', nulls: 'last' },
} as const;

export function orderBy(expr: GridExpression, direction: unknown, path: string): GridOrderKey {
  return { expr, ...readChoice<Omit<GridOrderKey, 'expr'>>(DIRECTIONS, direction, path) };
}
