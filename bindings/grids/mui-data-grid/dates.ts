import { readScalar, refuse } from '../common/model.js';
import { compare, type GridExpression } from '../common/nodes.js';
import { DAY_MS, ISO_DAY_OR_MOMENT, SPAN_TESTS, spanOfDay, type Comparison } from '../common/spans.js';

const MINUTE_MS = 60_000;

/** A Date, or what JSON makes of one. */
export function looksLikeDate(value: unknown): boolean {
  return value instanceof Date || (typeof value === 'string' && ISO_DAY_OR_MOMENT.test(value));
}

/** A time without an offset is counted as if in UTC, so that the zone of this machine plays no part. */
function readTime(value: unknown, path: string): { time: number; isLocal: boolean } {
  const text = String(readScalar(typeof value === 'number' ? new Date(value) : value, path));
  const isLocal = /[T ][\d:.]+$/.test(text);
  const time = ISO_DAY_OR_MOMENT.test(text) ? Date.parse(text.replace(' ', 'T') + (isLocal ? 'Z' : '')) : NaN;
  // JavaScript would take 30 February for a day in March.
  const day = text.slice(0, 10);
  if (Number.isNaN(time) || !new Date(day).toISOString().startsWith(day)) {
    refuse(value, path, 'a Date, or a date in ISO 8601');
  }
  return { time, isLocal };
}

/** A `date` column gives midnight UTC and means that day. A `dateTime` column gives a moment and means its minute. */
export function compareDate(
  id: Comparison,
  { cell, type, value, path }: { cell: GridExpression; type: string | undefined; value: unknown; path: string },
): GridExpression {
  const { time, isLocal } = readTime(value, path);
  if (type === 'date' || (type !== 'dateTime' && !isLocal && time % DAY_MS === 0)) {
    return SPAN_TESTS[id](cell, spanOfDay(new Date(time).toISOString().slice(0, 10), path));
  }
  const minuteOf = (moment: number): string => new Date(moment).toISOString().slice(0, 16) + (isLocal ? '' : 'Z');
  const start = minuteOf(time);
  // Only `is` and `not` drop the cell's seconds.
  if (id !== 'equal' && id !== 'not_equal') return compare(id, cell, start);
  return SPAN_TESTS[id](cell, { start, end: minuteOf(time + MINUTE_MS) });
}
