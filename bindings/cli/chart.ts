import type { Aggregation } from '../methods/aggregates.js';
import { NUMBER_TYPE, showCell } from './page.js';
import { countOf, drawTable, type TableColumn } from './terminal.js';

/** The cells that all bars of a line share, and the fewest that one gets. */
const ROOM = 36;
const LEAST_ROOM = 8;
const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

/** A bar for each value, as long as its size. That of a negative one is shaded. */
function drawBars(cells: unknown[], room: number): string[] {
  const values = cells.map(Number).map((value) => (Number.isFinite(value) ? value : 0));
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return values.map((value) => {
    if (value === 0) return '';
    const eighths = Math.max(1, Math.round((Math.abs(value) / largest) * room * 8));
    if (value < 0) return '░'.repeat(Math.ceil(eighths / 8));
    return '█'.repeat(Math.floor(eighths / 8)) + (EIGHTHS[eighths % 8] ?? '');
  });
}

/** Groups as the lines of a table, and how many there are. The first `keys` columns are those of `by`. */
export function drawGroups(
  { columns, results, count, totals }: Aggregation,
  keys: number,
  withBars: boolean,
): string[] {
  const charted = withBars && keys > 0 ? columns.slice(keys).filter(({ type }) => NUMBER_TYPE.test(type)) : [];
  const room = Math.max(LEAST_ROOM, Math.floor(ROOM / charted.length));
  const hasTotals = totals !== null && keys > 0;

  const drawn = columns.flatMap((column, place): (TableColumn & { cells: string[] })[] => {
    const values = results.map((group) => group[column.name]);
    const total = place === 0 ? '(all)' : showCell(totals?.[column.name] ?? null);
    const cells = [...values.map(showCell), ...(hasTotals ? [total] : [])];
    const figures = { heading: column.name, alignsRight: NUMBER_TYPE.test(column.type), cells };
    return charted.includes(column) ? [figures, { heading: '', cells: drawBars(values, room) }] : [figures];
  });
  const lines = Array.from({ length: results.length + Number(hasTotals) }, (_, line) =>
    drawn.map(({ cells }) => cells[line] ?? ''),
  );
  const shown = results.length === count ? '' : `${results.length.toLocaleString('en-US')} of `;
  return [...drawTable(drawn, lines), ...(keys > 0 ? [`(${shown}${countOf(count, 'group')})`] : [])];
}
