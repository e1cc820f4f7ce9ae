import { callForJson, optionsArgument, tableArgument, type Context } from '../call.js';
import type { Table } from '../names.js';
import type { Options } from '../options.js';
import type { ColumnInfo } from './columns.js';

export interface TableInfo {
  schema: string;
  name: string;
  kind: 'table' | 'partition' | 'view' | 'materialized_view' | 'foreign_table';
  comment: string | null;
}

export interface TableColumnInfo extends ColumnInfo {
  comment: string | null;
  /** An enum's labels, in their order. */
  choices: string[] | null;
  /** The ids of the conditions that a menu can offer for it. */
  filters: string[];
  /** An update may set it. */
  writable: boolean;
  /** An insert may name it. */
  insertable: boolean;
}

export interface RelationInfo {
  /** For `via` if it leads to one row, and for `relation` if to many. */
  name: string;
  direction: 'to_one' | 'to_many';
  /** The other table, as SQL names it. */
  table: string;
  /** The same, as the methods take it. */
  target: { schema: string; name: string };
  /** The key's columns in this table and in the other; null where one of them is hidden. */
  columns: string[] | null;
  foreign_columns: string[] | null;
  /** The other table's, for `to_one`. */
  label_column: string | null;
}

export interface TableDescription extends TableInfo {
  /** The visible columns that tell rows apart. */
  key: string[] | null;
  /** The visible column that best names a row to a person. */
  label_column: string | null;
  writable: { insert: boolean; update: boolean; delete: boolean };
  columns: TableColumnInfo[];
  relations: RelationInfo[];
}

export interface TableMethods {
  /** The tables and views that the role may read. */
  listTables(options?: Options): Promise<TableInfo[]>;
  /** All that a client needs to show, filter and edit a table, as far as the guards allow. */
  describeTable(table: Table, options?: Options): Promise<TableDescription>;
}

export function createTableMethods(context: Context): TableMethods {
  return {
    listTables: async (options) => callForJson(context.read, 'list_tables', [optionsArgument(context, options)]),
    describeTable: async (table, options) =>
      callForJson(context.read, 'describe_table', [tableArgument(table), optionsArgument(context, options)]),
  };
}
