// A page of rows.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { toText, type Row } from '../data/json.js';
import { listShownColumns } from '../data/query.js';
import { useScreen } from '../data/screen.js';
import type { Column } from '../data/table.js';
import { Icon } from '../parts/icon.js';
import { ViewLink } from '../parts/view-link.js';

import { isMoment } from '../values/kinds.js';
import { hasSeconds } from '../values/moments.js';
import { canEdit } from './edit.js';
import { alignmentOf, Heading } from './heading.js';
import { findNextCell } from './keys.js';
import { CellValue, follow, nameChildren, nameRow } from './relations.js';

interface Props {
  rows: Row[];
  /** The grid scrolls to its top when this changes. */
  pageKey: string;
  onOpen: (row: Row) => void;
  onEdit: (row: Row, column: Column) => void;
}

function ChildLinks({ row }: { row: Row }): JSX.Element {
  const { table, open } = useScreen();
  return (
    <>
      {table.children.map((relation) => {
        const to = follow(relation, row, nameRow(table, row));
        return (
          to && (
            <ViewLink class="child" to={to} open={open} tabIndex={-1}>
              {nameChildren(table, relation)}
            </ViewLink>
          )
        );
      })}
    </>
  );
}

export function Grid({ rows, pageKey, onOpen, onEdit }: Props): JSX.Element {
  const { table, view } = useScreen();
  const columns = listShownColumns(table, view).map((column) => ({
    ...column,
    showsSeconds: isMoment(column) && rows.some((row) => hasSeconds(toText(row[column.name] ?? ''))),
  }));
  const hasChildren = table.children.length > 0;
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => scroller.current?.scrollTo({ top: 0 }), [pageKey]);

  // Row 0 has the headings, and column 0 the buttons that open a row.
  const [focus, setFocus] = useState({ row: 0, column: 1 });
  const stop = { row: Math.min(focus.row, rows.length), column: Math.min(focus.column, columns.length) };
  const tabIndex = (row: number, column: number): number => (row === stop.row && column === stop.column ? 0 : -1);
  const findCell = ({ target }: Event): HTMLTableCellElement | null => (target as Element).closest('th, td');
  const findRow = (cell: Element): number => (cell.parentElement as HTMLTableRowElement).rowIndex;

  function onKeyDown(event: KeyboardEvent): void {
    const cell = findCell(event);
    if (!cell || event.altKey || event.metaKey) return;
    const [row, column] = [rows[findRow(cell) - 1], columns[cell.cellIndex - 1]];
    const next = findNextCell(cell, event);
    const link = cell.querySelector('a');
    const { key, shiftKey } = event;

    if (next) next.focus();
    else if (!['Enter', ' ', 'F2'].includes(key)) return;
    else if (!row) cell.dispatchEvent(new MouseEvent('click', { shiftKey }));
    else if (key === 'Enter' && link) link.click();
    else if (key !== ' ' && column && canEdit(table, column)) onEdit(row, column);
    else onOpen(row);
    event.preventDefault();
  }

  function onFocusIn(event: FocusEvent): void {
    const cell = findCell(event);
    if (cell) setFocus({ row: findRow(cell), column: cell.cellIndex });
  }

  return (
    <div class="scroller" ref={scroller}>
      <table role="grid" aria-label={`Rows of ${table.name}`} onKeyDown={onKeyDown} onFocusIn={onFocusIn}>
        <thead>
          <tr>
            <th scope="col" class="opener" tabIndex={tabIndex(0, 0)}>
              <span class="unseen">Row</span>
            </th>
            {columns.map((column, place) => (
              <Heading column={column} tabIndex={tabIndex(0, place + 1)} />
            ))}
            {hasChildren && (
              <th scope="col" class="related" tabIndex={-1}>
                Related
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr>
              <td class="opener" tabIndex={tabIndex(index + 1, 0)}>
                <button type="button" tabIndex={-1} aria-label="Open row" title="Open row" onClick={() => onOpen(row)}>
                  <Icon name="expand" />
                </button>
              </td>
              {columns.map((column, place) => (
                <td
                  class={alignmentOf(column)}
                  tabIndex={tabIndex(index + 1, place + 1)}
                  title={isMoment(column) ? toText(row[column.name] ?? '') : undefined}
                  onDblClick={() => (canEdit(table, column) ? onEdit(row, column) : onOpen(row))}
                >
                  <CellValue column={column} row={row} isInCell />
                </td>
              ))}
              {hasChildren && (
                <td tabIndex={-1}>
                  <ChildLinks row={row} />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
