// The apostrophe that keeps a spreadsheet from running a cell, as write_csv_cell in sql/files/export adds it.
import type { Dialect, Row } from './row.js';

const FORMULA = /^'*(?:[\t\r]|[ \t\r\n]*[-=+@\uff0d\uff1d\uff0b\uff20])/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** Takes the guards off a row of an export, which quotes the cells that have one. Tells whether there were any. */
export function removeFormulaGuards({ cells, marks }: Row, { quotesSparingly }: Dialect): boolean {
  if (!marks || !quotesSparingly) return false;
  const isGuarded = (cell: string, at: number): boolean =>
    marks[at] === 'quoted' && cell.startsWith("'") && FORMULA.test(cell);
  if (!cells.some(isGuarded)) return false;
  cells.forEach((cell, at) => (cells[at] = isGuarded(cell, at) ? cell.slice(1) : cell));
  return true;
}
