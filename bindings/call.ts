// Calls a SQL function. Arguments go as text and the result comes back as JSON text, which every driver gets right.
import type { Connection, Run } from './connection/types.js';
import { invalidArgument } from './error.js';
import { isPlainObject, readJson, writeJson, writeStrictJson } from './json.js';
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
  return { type: 'jsonb', text: writeStrictJson(expression) };
}

/** A call's options over the defaults, key by key. */
export function mergeOptions(defaults: Options, options: Options = {}): Options {
  if (!isPlainObject(options)) {
    throw invalidArgument('Options must be an object. Leave them out for none.', '/options');
  }
  // This refuses an undefined guard, which the next line would drop.
  writeJson(options, '/options');
  return { ...defaults, ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) };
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
