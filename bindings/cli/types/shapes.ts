// What a table's columns are made of, which describe_table does not tell.
import { select, tableArgument } from '../../call.js';
import { runOn } from '../../connection/session.js';
import type { SieveClient } from '../../connection/types.js';
import type { TableDescription } from '../../methods/tables.js';

export interface Field {
  name: string;
  type: string;
  /** As declared, for an array; else 0. */
  dimensions: number;
}

/** A type. It refers to others by their OIDs. */
export interface Shape {
  schema: string;
  name: string;
  /** A domain's. */
  base: Omit<Field, 'name'> | null;
  /** An array's. */
  element: string | null;
  /** An enum's. */
  labels: string[] | null;
  /** A composite's. */
  fields: Field[] | null;
  /** PostgreSQL writes it through its own cast, as it does an hstore. */
  casts_to_json: boolean;
}

export interface Shapes {
  columns: Field[];
  types: Record<string, Shape>;
}

export interface TableShape {
  table: TableDescription;
  shapes: Shapes;
}

const listFields = (table: string): string => `(
  SELECT coalesce(json_agg(json_build_object('name', attname, 'type', atttypid::text, 'dimensions', attndims)
    ORDER BY attnum), '[]')
  FROM pg_attribute WHERE attrelid = ${table} AND attnum > 0 AND NOT attisdropped)`;

const findShapes = ([table = '']: string[]): string => `
  WITH RECURSIVE used(id) AS (
    SELECT atttypid FROM pg_attribute WHERE attrelid = ${table} AND attnum > 0
    UNION
    SELECT part FROM used JOIN pg_type ON oid = id, unnest(ARRAY[typbasetype, typelem]
      || ARRAY(SELECT atttypid FROM pg_attribute WHERE attrelid = typrelid AND attnum > 0)) part
  )
  SELECT json_build_object('columns', ${listFields(table)}, 'types', json_object_agg(id, json_build_object(
    'schema', nspname,
    'name', typname,
    'base', CASE typtype WHEN 'd' THEN json_build_object('type', typbasetype::text, 'dimensions', typndims) END,
    'element', CASE WHEN typsubscript = 'array_subscript_handler'::regproc THEN typelem::text END,
    'labels', CASE typtype WHEN 'e'
      THEN ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = id ORDER BY enumsortorder) END,
    'fields', CASE typtype WHEN 'c' THEN ${listFields('typrelid')} END,
    'casts_to_json', EXISTS (
      SELECT FROM pg_cast WHERE castsource = id AND casttarget = 'json'::regtype AND castmethod = 'f'))))
  FROM used JOIN pg_type t ON t.oid = id JOIN pg_namespace n ON n.oid = typnamespace`;

export async function readShapes(client: SieveClient, table: TableDescription): Promise<Shapes> {
  return JSON.parse((await select(runOn(client), [tableArgument(table)], findShapes)) ?? '') as Shapes;
}
