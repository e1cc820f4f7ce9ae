// Calls a SQL function. Arguments go as text and the result comes back as JSON text, which every driver gets right.
import { bindSignal } from './connection/abort.js';
import type { Connection, Run } from './connection/types.js';
import { invalidArgument } from './error.js';
import { isPlainObject, readJson, writeExpression, writeJson } from './json.js';
import { keepMembers, listMembers, RESTRICTING_KEYS } from './members.js';
import { quoteTable, type Table } from './names.js';
import type { Options } from './options.js';

export interface Argument {
  /** A type in pg_catalog. */
  type: string;
  text: string | null;
}

/** What every group of methods is built on. */
export interface Context extends Connection {
  defaults: Options;
}

/** The same context, with calls that the signal cancels. */
export function withSignal(context: Context, signal: AbortSignal): Context {
  return { ...context, ...bindSignal(context, signal) };
}

export function tableArgument(table: Table): Argument {
  return { type: 'regclass', text: quoteTable(table) };
}

export function textArgument(text: string, parameter: string, type = 'text'): Argument {
  if (typeof (text as unknown) !== 'string') throw invalidArgument(`The ${parameter} must be a string.`);
  return { type, text };
}

export function jsonArgument(value: unknown, path = ''): Argument {
  return { type: 'jsonb', text: writeJson(value, path) };
}

export function expressionArgument(expression: unknown): Argument {
  return { type: 'jsonb', text: writeExpression(expression) };
}

function requireObject(options: Options): Options {
  if (isPlainObject(options)) return options;
  throw invalidArgument('Options must be an object. Leave them out for none.', '/options');
}

function readOptions(options: Options): Options {
  // An undefined guard stays, to be refused.
  const isSet = ([key, value]: [string, unknown]): boolean => value !== undefined || RESTRICTING_KEYS.has(key);
  return Object.fromEntries(listMembers(requireObject(options)).filter(isSet));
}

/** Options to keep for later calls. Their getters are read at each call, and all else is checked now. */
export function keepOptions(options: Options = {}): Options {
  const kept = keepMembers(requireObject(options));
  const fixed = Object.entries(Object.getOwnPropertyDescriptors(kept)).filter(([, property]) => 'value' in property);
  writeJson(Object.defineProperties({}, Object.fromEntries(fixed)), '/options');
  return kept;
}

/** A call's options over the defaults, key by key. */
export function mergeOptions(defaults: Options, options: Options = {}): Options {
  const merged = { ...readOptions(defaults), ...readOptions(options) };
  writeJson(merged, '/options');
  return merged;
}

export function optionsArgument({ defaults }: Pick<Context, 'defaults'>, options?: Options): Argument {
  return jsonArgument(mergeOptions(defaults, options), '/options');
}

/** Runs the SELECT that `build` makes from the arguments' placeholders. */
export function select(run: Run, args: Argument[], build: (placeholders: string[]) => string): Promise<string | null> {
  const placeholders = args.map(({ type }, index) => `$${index + 1}::pg_catalog.text::pg_catalog.${type}`);
  return run(
    `SELECT (${build(placeholders)})::pg_catalog.text AS result`,
    args.map(({ text }) => text),
  );
}

export async function callForText(run: Run, name: string, args: Argument[]): Promise<string> {
  return (await select(run, args, (placeholders) => `sieve.${name}(${placeholders.join(', ')})`)) ?? '';
}

export async function callForJson<Result>(run: Run, name: string, args: Argument[]): Promise<Result> {
  return readJson((await callForText(run, name, args)) || 'null') as Result;
}
