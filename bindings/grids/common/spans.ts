// A day or a minute is compared by its bounds, which suits a date and a timestamp alike, and which an index serves.
import { refuse } from './model.js';
import { call, compare, type GridExpression } from './nodes.js';

/** `end` is the start of the next one. Without an offset they are local times in the query's `time_zone`. */
export interface Span {
  start: string;
  end: string;
}

export const DAY_MS = 86_400_000;

export const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
export const ISO_DAY_OR_MOMENT = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

export function spanOfDay(day: string, path: string): Span {
  const next = new Date(Date.parse(day) + DAY_MS);
  if (Number.isNaN(next.getTime())) refuse(day, path, 'a date');
  // The day after 9999-12-31 is written with a sign and six digits.
  return { start: day, end: next.toISOString().replace(/^\+0|T.*/g, '') };
}

export const SPAN_TESTS = {
  equal: (cell, { start, end }) => call('and', compare('greater_or_equal', cell, start), compare('lesser', cell, end)),
  not_equal: (cell, { start, end }) =>
    call('or', compare('lesser', cell, start), compare('greater_or_equal', cell, end)),
  lesser: (cell, { start }) => compare('lesser', cell, start),
  lesser_or_equal: (cell, { end }) => compare('lesser', cell, end),
  greater: (cell, { end }) => compare('greater_or_equal', cell, end),
  greater_or_equal: (cell, { start }) => compare('greater_or_equal', cell, start),
} satisfies Record<string, (cell: GridExpression, span: Span) => GridExpression>;

export type Comparison = keyof typeof SPAN_TESTS;
