// JSON to and from the database, where JSON.stringify would drop a value or JSON.parse would round one.
import { invalidArgument, SieveError } from './error.js';
import { listMembers, RESTRICTING_KEYS } from './members.js';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** Under this key an object may keep the text to send for it, with digits that its own numbers cannot hold. */
export const EXACT_JSON = Symbol.for('pg-sieve.exact-json');

// PostgreSQL would refuse these while it reads the JSON, with no code and no path.
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const UNSTORABLE_TEXT = 'text with a NUL or half of a surrogate pair, which PostgreSQL cannot hold';

function checkStorable(key: string, value: unknown): unknown {
  if (UNSTORABLE.test(key) || (typeof value === 'string' && UNSTORABLE.test(value))) {
    throw new Error(`It has ${UNSTORABLE_TEXT}`);
  }
  return value;
}

/** JSON text that is sent as it is written. A spread copy has only an unknown key, so it is refused, not emptied. */
export class RawJson {
  constructor(readonly rawJson: string) {
    try {
      if (typeof (rawJson as unknown) !== 'string') throw new Error('rawJson() takes text');
      JSON.parse(rawJson, /\\u(0000|d[89a-f])|\p{Surrogate}/iu.test(rawJson) ? checkStorable : undefined);
    } catch (cause) {
      const message = `This is not valid JSON: ${(cause as Error).message}`;
      throw new SieveError(message, { sqlstate: '22023', code: 'invalid_json', cause });
    }
    Object.defineProperty(this, EXACT_JSON, { value: rawJson });
  }
}

/** Stands for a query, a filter or any part of one. Its numbers keep all their digits. */
export function rawJson(text: string): RawJson {
  return new RawJson(text);
}

/**
 * How an object is read. In `settings`, such as a query, a key that restricts nothing may be undefined. In a `guard`,
 * such as a filter, none may. A `value` is as strict, and has only its own properties, as in JSON.stringify.
 */
type Reading = 'settings' | 'guard' | 'value';

const VALUE_KEYS: ReadonlySet<string> = new Set(['value', 'literal', 'parameter', 'parameters']);

function readingOf(key: string, parent: Reading, parentPath: string): Reading {
  // A relation may have any name.
  if (parent === 'value' || (VALUE_KEYS.has(key) && parent === 'guard' && !parentPath.endsWith('/allow_relations'))) {
    return 'value';
  }
  return RESTRICTING_KEYS.has(key) ? 'guard' : parent;
}

// Past any filter that the database takes, and short of the call stack's end.
const MAX_DEPTH = 1000;

/** `Object`, `Array`, `Date`, `Map` and so on, also for a value from another realm. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isPlainObject(value: unknown): boolean {
  return tagOf(value) === 'Object';
}

function refuse(what: string, path: string): never {
  throw invalidArgument(`${path ? `The value at ${path}` : 'The argument'} is ${what}.`, path);
}

function writeObject(value: object, path: string, reading: Reading, depth: number): string {
  if (EXACT_JSON in value) return String(value[EXACT_JSON]);
  if (value instanceof Date && Number.isNaN(value.getTime())) refuse('an invalid Date', path);
  if (depth > MAX_DEPTH) {
    const message = 'The JSON is nested too deeply, or contains itself.';
    throw new SieveError(message, { sqlstate: '54000', code: 'too_deep', path });
  }
  if ('toJSON' in value && typeof value.toJSON === 'function') {
    return write((value as { toJSON: () => unknown }).toJSON(), path, reading, depth + 1);
  }
  if (Array.isArray(value)) {
    return `[${Array.from(value, (item, index) => write(item, `${path}/${index}`, reading, depth + 1)).join(',')}]`;
  }
  if (!isPlainObject(value)) refuse(`a ${tagOf(value)}, which JSON cannot hold`, path);

  const members: string[] = [];
  for (const [key, member] of reading === 'value' ? Object.entries(value) : listMembers(value)) {
    const memberReading = readingOf(key, reading, path);
    if (member === undefined && memberReading === 'settings') continue;
    const memberPath = `${path}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
    members.push(`${write(key, path, reading, depth)}:${write(member, memberPath, memberReading, depth + 1)}`);
  }
  return `{${members.join(',')}}`;
}

function write(value: unknown, path: string, reading: Reading, depth: number): string {
  switch (typeof value) {
    case 'string':
      return UNSTORABLE.test(value) ? refuse(UNSTORABLE_TEXT, path) : JSON.stringify(value);
    case 'boolean':
    case 'bigint':
      return String(value);
    case 'number':
      return Number.isFinite(value) ? String(value) : refuse(`${value}, which JSON cannot hold`, path);
    case 'object':
      return value === null ? 'null' : writeObject(value, path, reading, depth);
    case 'undefined':
      return refuse(path ? 'undefined. Give it a value, or leave it out' : 'undefined', path);
    default:
      return refuse(`a ${typeof value}, which JSON cannot hold`, path);
  }
}

/** Writes a query, options or the like, in which a key that restricts nothing may be undefined. */
export function writeJson(value: unknown, path = ''): string {
  return write(value, path, 'settings', 0);
}

/** Writes a filter or another expression, in which nothing may be undefined. */
export function writeExpression(expression: unknown): string {
  return write(expression, '', 'guard', 0);
}

/** Writes a value, in which nothing may be undefined. */
export function writeStrictJson(value: unknown, path = ''): string {
  return write(value, path, 'value', 0);
}

function significantDigits(number: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(number.replace(/e.*|\./gi, ''))?.[0] ?? '';
}

/** Reads PostgreSQL's JSON. A number that JavaScript would round arrives as a string, as bigint and numeric do. */
export function readJson(text: string): unknown {
  if (!/(?:^|[[:,]) ?-?[\d.]{16}/.test(text)) return JSON.parse(text);
  return JSON.parse(
    text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, (token) =>
      token.startsWith('"') || significantDigits(token) === significantDigits(String(Number(token)))
        ? token
        : `"${token}"`,
    ),
  );
}
