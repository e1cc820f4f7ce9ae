// Lays one set of options over another, so that the second can take away from the first one's guards but never add.
import { jsonArgument, mergeOptions, select, tableArgument } from '../call.js';
import type { Run } from '../connection/types.js';
import { SieveError } from '../error.js';
import { EXACT_JSON, isPlainObject, rawJson, writeStrictJson } from '../json.js';
import { copyMembers } from '../members.js';
import type { Table } from '../names.js';
import type { AllowedWrites, Guards, Options } from '../options.js';

/** What the options are for. */
export interface Use {
  read: Run;
  table: Table;
  isWrite: boolean;
}

/** As in the SQL package. */
export const DEFAULT_LIMITS = { max_limit: 10_000, max_affected: 1 };

const GUARDS = ['scope', 'allow_columns', 'allow_functions', 'allow_relations', 'allow_writes', 'fixed_values'];

function refuse(key: string, complaint: string): never {
  const fault = { sqlstate: '22023', code: 'invalid_option', path: `/options/${key}` };
  throw new SieveError(`Option ${key} ${complaint}.`, fault);
}

function requireNames(names: unknown, key: string): string[] {
  const isNames = Array.isArray(names) && names.every((name) => typeof name === 'string');
  return isNames ? names : refuse(key, 'must be a list of names');
}

function requireMembers<Members extends object>(value: Members | undefined, key: string): Members {
  if (value && isPlainObject(value) && !(EXACT_JSON in value) && !('toJSON' in value)) return copyMembers(value);
  return refuse(key, 'must be a plain object');
}

function intersect(outer: unknown, inner: unknown, key: string): string[] {
  const kept = new Set(requireNames(inner, key));
  return requireNames(outer, key).filter((name) => kept.has(name));
}

/** Null means "not set" for max_limit, as in SQL. */
function readLimit(options: Options, key: keyof typeof DEFAULT_LIMITS): number | undefined {
  const limit: unknown = options[key];
  if (limit === undefined || (limit === null && key === 'max_limit')) return undefined;
  return Number.isInteger(limit) || typeof limit === 'bigint' ? Number(limit) : refuse(key, 'must be a whole number');
}

function intersectWrites(outer: AllowedWrites, inner: AllowedWrites): AllowedWrites {
  // A key that belongs in neither stays, for the database to refuse.
  const joined = { ...outer, ...inner, delete: outer.delete === true && (inner.delete ?? false) };
  for (const verb of ['insert', 'update'] as const) {
    if (verb in outer && verb in inner) joined[verb] = intersect(outer[verb], inner[verb], `allow_writes/${verb}`);
    else Reflect.deleteProperty(joined, verb);
  }
  return joined;
}

function isSame(one: unknown, other: unknown): boolean {
  return writeStrictJson(one ?? null) === writeStrictJson(other ?? null);
}

function uniteValues(outer: Record<string, unknown>, inner: Record<string, unknown>): Record<string, unknown> {
  const replaced = Object.keys(inner).find((name) => Object.hasOwn(outer, name) && !isSame(outer[name], inner[name]));
  if (replaced !== undefined) refuse('fixed_values', `already sets "${replaced}", which cannot be replaced`);
  return { ...outer, ...inner };
}

/** Only the database knows which names mean one relation, and which relations lead back to the table. */
async function intersectRelations({ read, table, isWrite }: Use, outer: Options, inner: Options): Promise<unknown> {
  const args = [
    tableArgument(table),
    jsonArgument(outer, '/options'),
    jsonArgument(inner, '/options'),
    { type: 'bool', text: String(isWrite) },
  ];
  const call = (placeholders: string[]): string =>
    `sieve_internal.narrow_relations(${placeholders.join(', ')}, pg_catalog.current_schemas(true))`;
  return rawJson((await select(read, args, call)) ?? '');
}

/** `isSealed`: what `outer` closes by saying nothing, such as writes under a scope, stays closed too. */
async function join(use: Use, outer: Options, inner: Options, isSealed: boolean): Promise<Options> {
  const joined: Record<string, unknown> = { ...outer, ...inner };
  const inBoth = (key: keyof Options): boolean => key in outer && key in inner;

  if (inBoth('scope')) joined.scope = { type: 'and', args: [outer.scope, inner.scope] };
  for (const key of ['allow_columns', 'allow_functions'] as const) {
    if (inBoth(key)) joined[key] = intersect(outer[key], inner[key], key);
  }
  for (const key of ['max_limit', 'max_affected'] as const) {
    if (!(key in inner)) continue;
    const most = readLimit(outer, key) ?? (isSealed ? DEFAULT_LIMITS[key] : undefined);
    if (most !== undefined) joined[key] = Math.min(most, readLimit(inner, key) ?? most);
  }
  if (inBoth('fixed_values')) {
    const key = 'fixed_values';
    joined[key] = uniteValues(requireMembers(outer[key], key), requireMembers(inner[key], key));
  }
  if ('allow_writes' in inner && (isSealed || 'allow_writes' in outer)) {
    const key = 'allow_writes';
    joined[key] = intersectWrites(key in outer ? requireMembers(outer[key], key) : {}, requireMembers(inner[key], key));
  }
  if (isSealed || 'allow_relations' in outer) {
    // A new key could take the name of an open relation, and lead it to any table.
    for (const key of ['primary_keys', 'foreign_keys'] as const) {
      if (key in inner && !isSame(outer[key], inner[key]))
        refuse(key, 'must be given with the first guards, not later');
    }
    if ('allow_relations' in inner) joined.allow_relations = await intersectRelations(use, outer, inner);
  }
  return joined;
}

/** Not the guards, limits and keys: those have rules of their own. */
function isReadingOption(key: string): boolean {
  return ![...GUARDS, ...Object.keys(DEFAULT_LIMITS), 'primary_keys', 'foreign_keys'].includes(key);
}

/** Has each scope in `guards`, those of relations too, read with these options. */
function pinScopes(guards: Guards, read_with: object): Guards {
  const pinned: Record<string, unknown> = { ...guards };
  if (guards.scope) pinned.scope = { scope: guards.scope, read_with };
  if ('allow_relations' in guards) {
    const relations = Object.entries(requireMembers(guards.allow_relations, 'allow_relations'));
    pinned.allow_relations = Object.fromEntries(
      relations.map(([name, limits]) => [name, pinScopes(requireMembers(limits, 'allow_relations'), read_with)]),
    );
  }
  return pinned;
}

/** A later `now` would move a scope such as `last 30 days`, and a later `date_order` one such as `1/2/2024`. */
function keepMeanings(layers: readonly Options[]): Options[] {
  const merge = (some: readonly Options[]): Record<string, unknown> => Object.assign({}, ...some) as never;
  const last = merge(layers);
  return layers.map((layer, place) => {
    const own = merge(layers.slice(0, place + 1));
    const changed = Object.keys(last).filter((key) => isReadingOption(key) && own[key] !== last[key]);
    if (changed.length === 0) return layer;
    return pinScopes(layer, Object.fromEntries(changed.map((key) => [key, own[key] ?? null])));
  });
}

/**
 * The options of one call. `layers` are the table's and then each that narrows them. The table's may open the writes
 * and relations of which the defaults say nothing, since defaults serve all tables.
 */
export async function narrowOptions(use: Use, defaults: Options, layers: readonly Options[]): Promise<Options> {
  // Every getter is read now, before anything is awaited.
  const [first = {}, ...later] = keepMeanings([defaults, ...layers].map((layer) => mergeOptions({}, layer)));
  let options = first;
  // Joined relations spell out the limits of a way back to the table, so they are joined anew when those limits narrow.
  let rejoined: Pick<Options, 'allow_relations'> = {};
  for (const [place, given] of later.entries()) {
    const layer = 'scope' in given || 'allow_columns' in given ? { ...rejoined, ...given } : given;
    options = await join(use, options, layer, place > 0 && GUARDS.some((guard) => guard in options));
    const { allow_relations } = layer;
    if (allow_relations && allow_relations !== options.allow_relations) rejoined = { allow_relations };
  }
  return options;
}
