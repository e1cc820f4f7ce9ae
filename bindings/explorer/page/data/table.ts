// What the page knows of a table. All of it comes from the table's description and the catalogue.
import type { FilterInfo, FunctionInfo, UiTypeInfo } from '../../../methods/catalogue.js';
import type { RelationInfo, TableColumnInfo, TableDescription, TableInfo } from '../../../methods/tables.js';
import { call } from './api.js';
import { isSame } from './json.js';
import type { FieldPath } from './view.js';

export interface ServedTable extends TableInfo {
  id: string;
}

export interface Catalogue {
  functions: FunctionInfo[];
  filters: FilterInfo[];
  ui_types: UiTypeInfo[];
}

/** A relation to a table that is served, by columns that are visible. */
export interface Relation extends RelationInfo {
  tableId: string;
  columns: string[];
  foreign_columns: string[];
}

/** A column of the table, or of one of its parents. */
export interface Field extends TableColumnInfo {
  path: FieldPath;
  title: string;
  /** The served table that has the column. */
  tableId: string;
  /** Its numbers name things, so they get neither separators nor totals. */
  isIdentifier: boolean;
  /** Its moments show their seconds even where these are zero, to line up with the others on the page. */
  showsSeconds?: boolean;
}

export interface Column extends Field {
  parent?: Relation;
  /** The parent's column that is shown in place of the key, and its name in a row. */
  label?: { field: Field; as: string };
}

export interface Table extends Omit<TableDescription, 'columns'> {
  id: string;
  catalogue: Catalogue;
  columns: Column[];
  /** The columns, and then those of the parents. */
  fields: Field[];
  children: Relation[];
}

const IDENTIFIER_NAME = /(^|[\s_])(id|year|zip|code|no)$/i;
const MAX_NAME_BYTES = 63;

function listFields({ columns, relations }: TableDescription, tableId: string, via?: Relation): Field[] {
  const keys = relations.flatMap((relation) => relation.columns ?? []);
  const prefix = via?.columns.join(', ').replace(/(?<=.)_id$/i, '');
  return columns.map((column) => ({
    ...column,
    path: via ? [via.name, column.name] : [column.name],
    title: prefix ? `${prefix} › ${column.name}` : column.name,
    tableId,
    isIdentifier: column.primary_key || keys.includes(column.name) || IDENTIFIER_NAME.test(column.name),
  }));
}

function listRelations({ relations }: TableDescription, served: ServedTable[]): Relation[] {
  return relations.flatMap(({ columns, foreign_columns, ...relation }) => {
    const table = served.find(({ schema, name }) => schema === relation.target.schema && name === relation.target.name);
    return table && columns && foreign_columns ? [{ ...relation, columns, foreign_columns, tableId: table.id }] : [];
  });
}

function linkColumn(field: Field, parents: Relation[], fields: Field[]): Column {
  const [parent] = parents
    .filter(({ columns }) => columns.includes(field.name))
    .sort((one, other) => one.columns.length - other.columns.length);
  if (parent?.columns.length !== 1 || parent.label_column === parent.foreign_columns[0]) return { ...field, parent };

  const label = fields.find(({ path }) => isSame(path, [parent.name, parent.label_column]));
  let as = `${field.name}_label`;
  if (new Blob([as]).size > MAX_NAME_BYTES) as = `label_${field.attnum}`;
  while (findField({ fields }, [as])) as += '_';
  return { ...field, parent, label: label && { field: label, as } };
}

let lastCatalogue: Catalogue | undefined;

/** All tables have the same one, so it is read again only for a function that has been registered since. */
async function loadCatalogue(id: string, { columns }: TableDescription, signal: AbortSignal): Promise<Catalogue> {
  const known = new Set(lastCatalogue?.functions.map((entry) => entry.id));
  if (lastCatalogue && columns.every(({ filters }) => filters.every((test) => known.has(test)))) return lastCatalogue;
  return (lastCatalogue = await call<Catalogue>([id, 'catalogue'], undefined, signal));
}

export async function loadTable(id: string, served: ServedTable[], signal: AbortSignal): Promise<Table> {
  const describe = (tableId: string): Promise<TableDescription> => call([tableId], undefined, signal);
  const description = await describe(id);
  const relations = listRelations(description, served);
  const parents = relations.filter(({ direction }) => direction === 'to_one');
  const own = listFields(description, id);
  const [catalogue, ...inherited] = await Promise.all([
    loadCatalogue(id, description, signal),
    ...parents.map(async (parent) => listFields(await describe(parent.tableId), parent.tableId, parent)),
  ]);
  const fields = [...own, ...inherited.flat()];
  return {
    ...description,
    id,
    catalogue,
    fields,
    columns: own.map((field) => linkColumn(field, parents, fields)),
    children: relations.filter(({ direction }) => direction === 'to_many'),
  };
}

export function findField({ fields }: Pick<Table, 'fields'>, path: FieldPath): Field | undefined {
  return fields.find((field) => isSame(field.path, path));
}

/** What the grid shows of a column, and so what it sorts and counts by. */
export function shownField(column: Column): Field {
  return column.label?.field ?? column;
}

export function findFunction({ catalogue }: Table, id: string): FunctionInfo | undefined {
  return catalogue.functions.find((entry) => entry.id === id);
}
