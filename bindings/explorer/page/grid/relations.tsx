// Links along relations: from a key to its parent, and from a row to its children.
import type { JSX } from 'preact';
import { toText, type Row } from '../data/json.js';
import { useScreen } from '../data/screen.js';
import type { Column, Relation, Table } from '../data/table.js';
import type { View } from '../data/view.js';
import { ViewLink } from '../parts/view-link.js';
import { formatValue } from '../values/format.js';
import { ShownValue } from '../values/value.js';

const LABEL_LENGTH = 80;

/** The related rows, or undefined where the key is empty. `label` names the parent of the two. */
export function follow(relation: Relation, row: Row, label?: string): Pick<View, 'table' | 'selected'> | undefined {
  const values = relation.columns.map((name) => row[name] ?? null);
  if (values.includes(null)) return undefined;
  const selected = relation.foreign_columns.map((name, place) => ({
    field: [name],
    values: [values[place] ?? null],
    ...(values.length === 1 && label && { label: label.slice(0, LABEL_LENGTH) }),
  }));
  return { table: relation.tableId, selected };
}

/** What a person would call a row, if that is more than its key. */
export function nameRow({ columns, label_column }: Table, row: Row): string | undefined {
  const column = columns.find(({ name, primary_key }) => name === label_column && !primary_key);
  const value = column && row[column.name];
  return column && value ? formatValue(column, value) : undefined;
}

export function describeRow(table: Table, row: Row): string {
  const key = table.key?.map((name) => toText(row[name] ?? null)).join(', ');
  return nameRow(table, row) ?? `${table.name} ${key ?? ''}`;
}

export function nameChildren({ children }: Table, { target, tableId, foreign_columns }: Relation): string {
  const isOnlyWay = children.filter((other) => other.tableId === tableId).length === 1;
  return isOnlyWay ? target.name : `${target.name} by ${foreign_columns.join(', ')}`;
}

/** A column's value in a row. A key is shown by its parent's label, and leads there. */
export function CellValue({ column, row, isInCell }: { column: Column; row: Row; isInCell?: boolean }): JSX.Element {
  const { open } = useScreen();
  const { parent, label } = column;
  const value = row[column.name] ?? null;
  const labelValue = label && row[label.as];
  const name = label && labelValue ? formatValue(label.field, labelValue) : undefined;
  const to = parent && follow(parent, row, name);
  if (!to) return <ShownValue field={column} value={value} isInCell={isInCell} />;
  return (
    <>
      <ViewLink to={to} open={open} tabIndex={isInCell ? -1 : undefined}>
        {name ?? formatValue(column, value)}
      </ViewLink>
      {name && <span class="key"> {formatValue(column, value)}</span>}
    </>
  );
}
