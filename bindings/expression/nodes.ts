// Turns the arguments of builders into nodes. Only what a builder made counts as an expression, so data never does.
import { invalidArgument } from '../error.js';
import { EXACT_JSON, isPlainObject, readJson, writeStrictJson } from '../json.js';

// Shared between copies of the library, and out of reach for parsed JSON.
const BUILT = Symbol.for('pg-sieve.built');

export function markBuilt<Node extends object>(node: Node): Node {
  return Object.defineProperty(node, BUILT, { value: true });
}

export function isBuilt(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, BUILT);
}

function holdsBuilt(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return isBuilt(value) || (!('toJSON' in value) && Object.values(value).some(holdsBuilt));
}

export function toLiteral(value: unknown, path: string): object {
  const text = writeStrictJson(value, path);
  if (holdsBuilt(value)) {
    throw invalidArgument(`The value at ${path} holds an expression. A literal takes only plain values.`, path);
  }
  const node = markBuilt({ type: 'literal', value: readJson(text) });
  // Plain JSON has a huge number as a string, but inside a JSON column only the number would match.
  if (/\d{8}/.test(text) && JSON.stringify(node.value) !== text) {
    Object.defineProperty(node, EXACT_JSON, { value: `{"type":"literal","value":${text}}` });
  }
  return node;
}

export function toOperand(value: unknown, path: string): object {
  if (isBuilt(value)) return value;
  return Array.isArray(value) && value.some(isBuilt) ? toCall('list', value, toOperand) : toLiteral(value, path);
}

/** An expression in any spelling, which the database checks. */
export function toSpelled(value: unknown, path: string): object {
  if (isPlainObject(value)) return value as object;
  const written = writeStrictJson(value, path).slice(0, 60);
  throw invalidArgument(`The value at ${path} is ${written}, where an expression belongs. Give an object.`, path);
}

export function toCondition(value: unknown, path: string): object {
  return typeof value === 'boolean' ? toLiteral(value, path) : toSpelled(value, path);
}

/** A fault's path starts at the function's id, as in the call spelling. */
export function toCall(id: string, args: readonly unknown[], toNode: typeof toOperand): object {
  return markBuilt({ type: id, args: Array.from(args, (arg, place) => toNode(arg, `/${id}/${place}`)) });
}

/** `notNull('note')` tests a constant, and would hold for every row. */
export function refuseForgottenColumn(id: string, args: readonly unknown[]): void {
  const [first] = args;
  const isObject = isPlainObject(first);
  if ((typeof first !== 'string' && !isObject) || holdsBuilt(args)) return;
  const wayOut = isObject ? 'expression(…) for JSON that names one' : `col(${JSON.stringify(first)})`;
  throw invalidArgument(
    `"${id}" has only values and no column. Write ${wayOut}, or literal(…) for a constant.`,
    `/${id}/0`,
  );
}

export function requireName(name: unknown, what: string): string {
  if (typeof name === 'string' && name !== '') return name;
  throw invalidArgument(`${what} needs a name, not ${typeof name === 'string' ? 'empty text' : String(name)}.`);
}
