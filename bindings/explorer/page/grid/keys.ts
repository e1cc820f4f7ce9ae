// The grid is one stop for the Tab key, and the arrow keys move within it.
const PAGE_STEP = 10;

/** The cell that a key leads to, if it is one that moves. */
export function findNextCell(cell: HTMLTableCellElement, { key, ctrlKey }: KeyboardEvent): HTMLElement | undefined {
  const rows = Array.from(cell.closest('table')?.rows ?? []);
  const [row, column] = [rows.indexOf(cell.parentElement as HTMLTableRowElement), cell.cellIndex];
  const moves: Record<string, [number, number] | undefined> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - PAGE_STEP, column],
    PageDown: [row + PAGE_STEP, column],
    Home: [ctrlKey ? 0 : row, 0],
    End: [ctrlKey ? Infinity : row, Infinity],
  };
  const move = moves[key];
  if (!move) return undefined;
  const nearest = <Item>(items: ArrayLike<Item>, place: number): Item | undefined =>
    items[Math.max(0, Math.min(place, items.length - 1))];
  return nearest(nearest(rows, move[0])?.cells ?? [], move[1]);
}
