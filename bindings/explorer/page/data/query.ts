// A View as the queries that the routes take.
import { refer, writeCall, writeGroup } from '../filter/conditions.js';
import { isList } from '../values/kinds.js';
import type { Row, Value } from './json.js';
import { findField, shownField, type Column, type Table } from './table.js';
import type { FieldPath, Selection, View } from './view.js';
import { WORDS } from './words.js';

export function listShownColumns({ columns }: Table, { hidden }: View): Column[] {
  const shown = columns.filter(({ name }) => !hidden.includes(name));
  return shown.length > 0 ? shown : columns;
}

function writeSearch(table: Table, { search }: View): Value[] {
  if (search.trim() === '') return [];
  // With no values it looks in all columns, but a person also expects to find the parents' labels.
  const labelled = table.columns.filter(({ label }) => label);
  const fields = labelled.length > 0 ? [...table.columns, ...labelled.map(shownField)] : [];
  return [{ [WORDS.search]: [{ literal: search }, ...fields.map(({ path }) => writeColumn(path))] }];
}

function writeColumn(path: FieldPath): Value {
  return path.length > 1 ? { type: 'column', value: path.at(-1) ?? '', via: path.slice(0, -1) } : refer(path);
}

/** Without their `table`, none of the fields is taken for an array. */
export function writeSelections(selections: Selection[], table?: Table): Value[] {
  return selections.map(({ field: path, values }) => {
    const field = table && findField(table, path);
    if (!field || !isList(field)) return writeCall(WORDS.oneOf, path, { parameters: values });
    const hasElement = writeCall(WORDS.anyElement, path, { parameter: values.filter((value) => value !== null) });
    return values.includes(null) ? { or: [hasElement, writeCall(WORDS.noElement, path)] } : hasElement;
  });
}

/** The query's `filter`, or no key if nothing narrows the rows. */
export function writeFilter(table: Table, view: View): { filter?: Value } {
  const built = writeGroup(table, view.filter).filter;
  const parts = [...writeSearch(table, view), ...(built ? [built] : []), ...writeSelections(view.selected, table)];
  if (parts.length === 0) return {};
  return { filter: parts.length === 1 ? parts[0] : { and: parts } };
}

function writeSelect(columns: Column[]): Value[] {
  return columns.flatMap(({ name, label }) => (label ? [name, { as: label.as, ...refer(label.field.path) }] : [name]));
}

/** All matching rows in their order, with these columns. */
export function writeQuery(table: Table, view: View, columns: Column[]): Row {
  const isPlain = columns.length === table.columns.length && !columns.some(({ label }) => label);
  const mayBeEmpty = (path: FieldPath): boolean => path.length > 1 || findField(table, path)?.nullable === true;
  const order = view.sort.map(({ field, descending }) => ({
    ...refer(field),
    // Who sorts downwards wants to see the greatest values, and not the empty cells.
    ...(descending && { direction: 'desc', ...(mayBeEmpty(field) && { nulls: 'last' }) }),
  }));
  return {
    ...writeFilter(table, view),
    ...(order.length > 0 && { order }),
    ...(!isPlain && { select: writeSelect(columns) }),
  };
}

/** It has the hidden columns too, for links and edits. Counting is left to a later query, so that rows come first. */
export function writePageQuery(table: Table, view: View): Row {
  const { size, after, before } = view;
  const place: Row = before ? { before } : { ...(after && { after }) };
  return { ...writeQuery(table, view, table.columns), limit: size, count: 'none', ...place };
}
