import { isModel, lookUp, refuse } from './model.js';
import type { GridExpression } from './nodes.js';

/** A column's name, a column of a row that this one refers to, or any expression. */
export type FieldSource = string | { column: string; via?: string | readonly string[] } | object;

export interface FieldSettings {
  /** Where a field's value comes from. Any other field is the column of its name. */
  fieldMap?: Readonly<Record<string, FieldSource>>;
}

export function readField(field: unknown, path: string): string {
  return typeof field === 'string' && field !== '' ? field : refuse(field, path, "a field's name");
}

export function cellOf(field: string, { fieldMap = {} }: FieldSettings, fallback = field): GridExpression {
  const source = lookUp(fieldMap, field) ?? fallback;
  if (!isModel(source)) return { type: 'column', value: source };
  if (typeof source.column !== 'string') return source;
  return { type: 'column', value: source.column, ...(source.via !== undefined && { via: [source.via].flat() }) };
}
