import { callForJson, jsonArgument, optionsArgument, tableArgument, textArgument } from '../call.js';
import type { Argument, Context } from '../call.js';
import type { Table } from '../names.js';
import type { Options, TypeOptions } from '../options.js';

export interface ColumnInfo {
  attnum: number;
  name: string;
  type: string;
  type_options: TypeOptions | null;
  ui_type: string;
  nullable: boolean;
  primary_key: boolean;
  /** As SQL. */
  default: string | null;
  /** An identity or generated column. */
  generated: boolean;
  valid_target_types: string[];
}

export interface TypeChange {
  type: string;
  /** How to read this column's values, such as its `date_order`. */
  options?: Options;
}

export interface InferredType extends Required<TypeChange> {
  notes: string[];
}

export interface RetypePreview {
  ok: boolean;
  failed_count: number;
  failures: { value: string; reason: string; count: number }[];
  sample: { value: string; result: string | null }[];
  /** What stands in the way besides values, such as a view. */
  obstacles: string[];
  /** False if row security or a missing privilege hid some. */
  all_rows_read: boolean;
  /** With `rebuild_views`: the views that would be made again, with their schemas. */
  rebuilds?: string[];
  /** With `follow_keys`: the columns that would change too. */
  follows?: { table: string; column: string }[];
}

export interface ColumnMethods {
  describeColumns(table: Table, options?: Options): Promise<ColumnInfo[]>;
  /** For each text column, a type that holds all its values without loss. */
  inferColumnTypes(table: Table, options?: Options): Promise<Record<string, InferredType>>;
  previewRetype(table: Table, column: string, type: string, options?: Options): Promise<RetypePreview>;
  retypeColumn(table: Table, column: string, type: string, options?: Options): Promise<ColumnInfo>;
  /** Takes what `inferColumnTypes` gives, rewrites the table once, and describes all its columns. */
  retypeColumns(table: Table, changes: Record<string, TypeChange>, options?: Options): Promise<ColumnInfo[]>;
  addColumn(table: Table, column: string, type: string, options?: Options): Promise<ColumnInfo>;
}

export function createColumnMethods(context: Pick<Context, 'read' | 'write' | 'defaults'>): ColumnMethods {
  const { read, write } = context;
  function tableArguments(table: Table, options: Options | undefined, ...between: Argument[]): Argument[] {
    return [tableArgument(table), ...between, optionsArgument(context, options)];
  }
  function columnArguments(table: Table, column: string, type: string, options?: Options): Argument[] {
    return tableArguments(table, options, textArgument(column, 'column'), textArgument(type, 'type'));
  }
  return {
    describeColumns: async (table, options) => callForJson(read, 'describe_columns', tableArguments(table, options)),
    inferColumnTypes: async (table, options) => callForJson(read, 'infer_column_types', tableArguments(table, options)),
    previewRetype: async (...args) => callForJson(read, 'preview_retype', columnArguments(...args)),
    retypeColumn: async (...args) => callForJson(write, 'retype_column', columnArguments(...args)),
    retypeColumns: async (table, changes, options) =>
      callForJson(write, 'retype_columns', tableArguments(table, options, jsonArgument(changes))),
    addColumn: async (...args) => callForJson(write, 'add_column', columnArguments(...args)),
  };
}
