// How an export writes its cells, as write_csv_cell in sql/files/export does. Only a file that is written just so gets
// the readings that undo it: "" as empty text, a CR as the cell's own, and no apostrophe before a formula.
import type { Dialect, Row } from './row.js';

const NEEDS_QUOTES = /^$|^[ #\ufeff]|[",;|\t\r\n\\]/;
const FORMULA = /^(?!-\d+(?:\.\d+)?$)'*(?:[\t\r]|[ \t\r\n]*[-=+@\uff0d\uff1d\uff0b\uff20])/;

/** Puts an apostrophe before text that a spreadsheet would run. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

function isGuarded(cell: string, isQuoted: boolean): boolean {
  return isQuoted && cell.startsWith("'") && FORMULA.test(cell.slice(1));
}

function isQuotedAsExported(cell: string, isQuoted: boolean): boolean {
  return cell === '' || isQuoted === NEEDS_QUOTES.test(cell) || isGuarded(cell, isQuoted);
}

function lacksGuard(cell: string, isQuoted: boolean): boolean {
  // Values such as -Infinity and -P1D have a sign, but are not text.
  return FORMULA.test(cell) && !isGuarded(cell, isQuoted) && (isQuoted || !/^[-+]/.test(cell));
}

/** Whether an export could have written these rows, and if so, whether one that is not raw could. */
export function compareWithExport(rows: Row[], dialect: Dialect): Pick<Dialect, 'mayBeExport' | 'guardsFormulas'> {
  const { delimiter, quote, escape, isPadded } = dialect;
  const everyCell = (test: (cell: string, isQuoted: boolean) => boolean): boolean =>
    rows.every(({ cells, marks }) => cells.every((cell, at) => test(cell, marks?.[at] === 'quoted')));
  const isStandard = delimiter === ',' && quote === '"' && escape === undefined && !isPadded;
  const mayBeExport = isStandard && !rows.some(({ end }) => end.includes('\r')) && everyCell(isQuotedAsExported);
  return { mayBeExport, guardsFormulas: everyCell((cell, isQuoted) => !lacksGuard(cell, isQuoted)) };
}

/** Takes the guards off a row of an export. Tells whether there were any. */
export function removeFormulaGuards({ cells, marks }: Row, { mayBeExport, guardsFormulas }: Dialect): boolean {
  if (!marks || !mayBeExport || !guardsFormulas) return false;
  const hasGuard = (cell: string, at: number): boolean => isGuarded(cell, marks[at] === 'quoted');
  if (!cells.some(hasGuard)) return false;
  cells.forEach((cell, at) => (cells[at] = hasGuard(cell, at) ? cell.slice(1) : cell));
  return true;
}
