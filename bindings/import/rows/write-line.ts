/** Cells as a line of standard CSV, without its line end. */
export function writeLine(cells: (string | null)[], delimiter: string): string {
  const needsQuotes = (cell: string): boolean => /^$|^'|["\r\n]/.test(cell) || cell.includes(delimiter);
  return cells
    .map((cell) => (cell !== null && needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(delimiter);
}
