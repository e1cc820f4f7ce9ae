// A model may come from a client as JSON, so nothing in it is taken on trust. A path is a JSON Pointer into the model.
import { invalidArgument } from '../../error.js';
import type { Scalar } from './nodes.js';

export type Model = Readonly<Record<string, unknown>>;

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value !== 'object' || value === null || value instanceof Date) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

export function refuse(value: unknown, path: string, expected: string): never {
  throw invalidArgument(
    `${path ? `The value at ${path}` : 'The model'} is ${describe(value)}. Give ${expected}.`,
    path,
  );
}

export function isModel(value: unknown): value is Model {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function readObject(value: unknown, path: string): Model {
  return isModel(value) ? value : refuse(value, path, 'an object');
}

/** Reads each item of an array, and gives it its own path. */
export function readEach<Item>(list: unknown, path: string, read: (item: unknown, path: string) => Item): Item[] {
  if (!Array.isArray(list)) refuse(list, path, 'an array');
  return Array.from(list, (item, index) => read(item, `${path}/${index}`));
}

export function readScalar(value: unknown, path: string): Scalar {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  return refuse(value, path, 'text, a number, a boolean or a date');
}

export function readRowNumber(value: unknown, path: string, least = 0): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= least) return value;
  return refuse(value, path, `a whole number from ${least}`);
}

/** The table's own entry: `constructor` is no operator. */
export function lookUp<Entry>(table: Readonly<Record<string, Entry>>, key: unknown): Entry | undefined {
  return typeof key === 'string' && Object.hasOwn(table, key) ? table[key] : undefined;
}

export function readChoice<Entry>(table: Readonly<Record<string, Entry>>, key: unknown, path: string): Entry {
  return lookUp(table, key) ?? refuse(key, path, `one of: ${Object.keys(table).join(', ')}`);
}

export function isNumeric(value: unknown): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(String(value));
}
