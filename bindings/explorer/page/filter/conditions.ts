// What the catalogue says of a condition, and a tree of conditions as a filter.
import { tryParseJson, type Row, type Value } from '../data/json.js';
import { findField, findFunction, type Field, type Table } from '../data/table.js';
import type { Condition, FieldPath, Group } from '../data/view.js';
import { isJson, isList, isMoment } from '../values/kinds.js';

/** A value that a condition takes beside its field. */
export interface Slot {
  name: string;
  /** `field` is a value of the field's own type. */
  reads: 'field' | 'period' | 'json' | 'other';
  /** It takes any number of values: as a list of arguments, or as one array. */
  many?: 'list' | 'array';
  isOptional?: boolean;
}

/** The conditions that suit a field, under their names for its type. */
export function listTests({ catalogue }: Table, field: Field): { id: string; name: string }[] {
  return field.filters.map((id) => {
    const entry = catalogue.filters.find((filter) => filter.id === id);
    const alias = entry?.aliases.find(({ ui_types }) => ui_types.includes(field.ui_type))?.alias;
    return { id, name: alias ?? entry?.name ?? catalogue.functions.find((other) => other.id === id)?.name ?? id };
  });
}

export function listSlots(table: Table, field: Field, test: string): Slot[] {
  const { parameters = [], generics = [] } = findFunction(table, test) ?? {};
  const isGeneric = (accept: unknown): boolean => generics.some(({ name }) => name === accept);
  return parameters.slice(1).map(({ name, accept, optional, variadic }): Slot => {
    const item = typeof accept === 'string' ? accept : accept.accept;
    const isOwn = isGeneric(item);
    const slot: Slot = { name, reads: isOwn ? 'field' : 'other', isOptional: optional };
    if (typeof accept !== 'string' || variadic) slot.many = 'list';
    else if (item === 'array' || (isOwn && isList(field))) slot.many = 'array';

    if (item === 'json' || (isOwn && isJson(field))) slot.reads = 'json';
    else if (name === 'period' && isMoment(field)) slot.reads = 'period';
    return slot;
  });
}

/** A day or a moment is most often asked for by a period. */
export function startCondition(table: Table, field: Field): Condition {
  const takesPeriod = field.filters.find((id) => listSlots(table, field, id)[0]?.reads === 'period');
  return { field: field.path, test: takesPeriod ?? field.filters[0] ?? '', values: [] };
}

/** On the column that is most likely to be wanted. */
export function suggestCondition(table: Table): Condition {
  const { columns } = table;
  const field = columns.find(isMoment) ?? columns.find(({ isIdentifier }) => !isIdentifier) ?? columns[0];
  return field ? startCondition(table, field) : { field: [], test: '', values: [] };
}

/** A field as an order, an output, a facet and a predicate take it. */
export function refer(path: FieldPath): Row {
  return { column: path.at(-1) ?? '', ...(path.length > 1 && { via: path.slice(0, -1) }) };
}

/** A call on a field. `operands` has the `parameter` or the `parameters`. */
export function writeCall(id: string, path: FieldPath, operands: Row = {}): Value {
  return { [id]: { ...refer(path), ...operands } };
}

/** Undefined while a value is missing. */
function writeCondition(table: Table, { field: path, test, values }: Condition): Value | undefined {
  const field = findField(table, path);
  // The database says what is wrong with one that the table does not have.
  if (!field || !findFunction(table, test)) return writeCall(test, path, { parameters: values });

  const slots = listSlots(table, field, test);
  const operands: Value[] = [];
  for (const [place, { reads, many, isOptional }] of slots.entries()) {
    const isRest = many && place === slots.length - 1;
    const texts = values.slice(place, isRest ? undefined : place + 1).filter((text) => text !== '');
    if (texts.length === 0 && isOptional) break;
    if (texts.length === 0) return undefined;
    const given = texts.map((text) => (reads === 'json' ? (tryParseJson(text) ?? text) : text));
    operands.push(...(isRest && many === 'array' ? [given] : given));
  }
  if (operands.length === 0) return writeCall(test, path);
  const isSole = operands.length === 1 && slots[0]?.many !== 'list';
  return writeCall(test, path, isSole ? { parameter: operands[0] ?? null } : { parameters: operands });
}

export interface WrittenGroup {
  /** Undefined if no condition is complete. */
  filter?: Value;
  /** Where each complete condition is in the filter, as the paths of faults say it. */
  paths: Map<Condition, string>;
}

export function writeGroup(table: Table, { join, items }: Group): WrittenGroup {
  const parts = items
    .map((item): WrittenGroup => {
      if ('join' in item) return writeGroup(table, item);
      return { filter: writeCondition(table, item), paths: new Map([[item, '']]) };
    })
    .filter(({ filter }) => filter !== undefined);
  if (parts.length <= 1) return parts[0] ?? { paths: new Map() };

  const paths = parts.flatMap((part, place) =>
    [...part.paths].map(([condition, path]) => [condition, `/${join}/${place}${path}`] as const),
  );
  return { filter: { [join]: parts.map(({ filter }) => filter ?? null) }, paths: new Map(paths) };
}
