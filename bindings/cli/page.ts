import type { Page } from '../methods/query.js';
import { countOf, drawTable } from './terminal.js';

export const NUMBER_TYPE = /^(smallint|integer|bigint|numeric|real|double precision|money|sieve\.decimal_money)$/;

export function showCell(value: unknown): string {
  if (value === null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** A page as the lines of a table, and how many rows there are. */
export function drawPage({ columns, results, count, next_cursor }: Page, isEstimate = false): string[] {
  const table = drawTable(
    columns.map(({ name, type }) => ({ heading: name, alignsRight: NUMBER_TYPE.test(type) })),
    results.map((row) => columns.map(({ name }) => showCell(row[name]))),
  );
  const isPart = count !== null && count !== results.length;
  const rows = isPart
    ? `${results.length.toLocaleString('en-US')} of ${isEstimate ? 'about ' : ''}${countOf(count, 'row')}`
    : countOf(results.length, 'row');
  return [...table, `(${rows}${count === null && next_cursor !== null ? ', and more follow' : ''})`];
}
