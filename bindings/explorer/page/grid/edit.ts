// Changing one cell, without overwriting a change by someone else.
import { call, Failure, type Listing } from '../data/api.js';
import { isObject, printJson, toText, tryParseJson, type Row, type Value } from '../data/json.js';
import { writeSelections } from '../data/query.js';
import type { Column, Table } from '../data/table.js';
import { isJson, isList } from '../values/kinds.js';

export interface Cell {
  table: Table;
  row: Row;
  column: Column;
}

/** Only a key can say which row is meant. */
export function canEdit({ key }: Table, { writable }: Column): boolean {
  return writable && key !== null;
}

export function isTypedAsJson({ row, column }: Cell): boolean {
  return isJson(column) || isList(column) || isObject(row[column.name]);
}

export function toTyped(cell: Cell, value: Value): string {
  if (value === null) return '';
  return isTypedAsJson(cell) ? printJson(value) : toText(value);
}

/** A text area turns every line break into \n, so a text that had \r\n gets them back. */
function restoreLineBreaks({ row, column }: Cell, text: string): string {
  return toText(row[column.name] ?? '').includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text;
}

/** The database reads all but JSON itself, as it reads anything that people type. */
export function fromTyped(cell: Cell, text: string): Value {
  if (!isTypedAsJson(cell)) return restoreLineBreaks(cell, text);
  const value = text.trim() === '' ? null : tryParseJson(text);
  if (value !== undefined) return value;
  if (isJson(cell.column)) throw new Failure('This is not valid JSON. Put "quotes" around a text.');
  return text;
}

function listKey({ table, row }: Cell): [name: string, value: Value][] {
  return (table.key ?? []).map((name) => [name, row[name] ?? null]);
}

/** Fails with the code `stale_record` unless the cell still holds `seen`. */
export async function saveCell(cell: Cell, value: Value, seen: Value): Promise<void> {
  const { name } = cell.column;
  const change = { key: Object.fromEntries(listKey(cell)), set: { [name]: value }, expect: { [name]: seen } };
  await call([cell.table.id, 'update'], change);
}

export async function readCell(cell: Cell): Promise<Value> {
  const { name } = cell.column;
  const key = writeSelections(listKey(cell).map(([column, value]) => ({ field: [column], values: [value] })));
  const { results } = await call<Listing>([cell.table.id, 'list'], { select: [name], filter: { and: key } });
  return results[0]?.[name] ?? null;
}
