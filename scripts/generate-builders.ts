// The TypeScript side of the catalogue: each function's signature and its builder.
import type { Kind } from '../bindings/expression/kinds.js';
import type { FunctionInfo } from '../bindings/methods/catalogue.js';

const HEADER = '// Generated from sieve.list_functions() by `make generate`.';

const RENAMED: Partial<Record<string, string>> = { column: 'col', in: 'isIn', null: 'isNull' };

const ARITHMETIC = { lhs: 'quantity', rhs: 'quantity', returns: 'quantity' } as const;

/** Hints only advise. Where the compiler takes or gives more than they say, the types must not refuse it. */
const WIDER: Partial<Record<string, Partial<Record<string, Kind>>>> = {
  add: ARITHMETIC,
  subtract: ARITHMETIC,
  multiply: ARITHMETIC,
  divide: ARITHMETIC,
  distinct_from: { lhs: 'any', rhs: 'any' },
  not_distinct_from: { lhs: 'any', rhs: 'any' },
  array_contains: { rhs: 'any' },
  array_overlaps: { rhs: 'any' },
  array_contained_by: { rhs: 'any' },
  json_array_contains: { rhs: 'any' },
  sum: { value: 'quantity', returns: 'quantity' },
  avg: { value: 'quantity', returns: 'quantity' },
  json_get: { returns: 'any' },
  current_time: { returns: 'any' },
};

export function builderName(id: string): string {
  return RENAMED[id] ?? id.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function isLeaf({ parameters }: FunctionInfo): boolean {
  return parameters.some(({ accept }) => accept === 'literal' || accept === 'column');
}

export function isRelation({ role, parameters }: FunctionInfo): boolean {
  return role === 'logical' && parameters[0]?.name === 'filter';
}

/** The plain hint behind an `accept` or `returns`. */
export function plainHint(accept: FunctionInfo['returns'], { generics }: FunctionInfo): string {
  return typeof accept === 'string' ? (generics.find(({ name }) => name === accept)?.accept ?? accept) : 'array';
}

function writeSignature(listed: FunctionInfo): string {
  function kind(name: string, accept: FunctionInfo['returns']): string {
    return `'${WIDER[listed.id]?.[name] ?? plainHint(accept, listed).replace(/^(uri|email)$/, 'string_like')}'`;
  }
  const takes = listed.parameters.map(({ name, accept, optional, variadic }) => {
    const taken = kind(name, accept);
    if (!variadic) return `${name}${optional ? '?' : ''}: ${taken}`;
    return `${optional ? '' : `first: ${taken}, `}...${name}: ${taken}[]`;
  });
  const givesArgument = listed.generics.some(({ name }) => name === listed.returns);
  const gives = givesArgument ? "'argument'" : kind('returns', listed.returns);
  return `${listed.id}: { takes: [${takes.join(', ')}]; gives: ${gives} };`;
}

export function writeSignatures(functions: FunctionInfo[]): string {
  const relations = functions.filter(isRelation).map(({ id }) => `'${id}'`);
  const aggregates = functions.filter(({ role }) => role === 'aggregate').map(({ id }) => `'${id}'`);
  const calls = functions.filter((listed) => !isLeaf(listed) && !isRelation(listed));
  return `${HEADER}

export type RelationId = ${relations.join(' | ')};

export type AggregateId = ${aggregates.join(' | ')};

/** The kinds that each function takes and gives. \`argument\` is whatever kind it was given. */
export interface Signatures {
${calls.map(writeSignature).join('\n')}
}`;
}

function writeBuilder(listed: FunctionInfo): string {
  const { id, description, role } = listed;
  // A search is the one condition that needs no column.
  const hasOwnMaker = role === 'logical' || role === 'aggregate' || (role === 'condition' && id !== 'search');
  const [type, maker] = isRelation(listed)
    ? ['RelationBuilder', 'relationBuilder']
    : [role === 'aggregate' ? 'AggregateBuilder' : 'Builder', hasOwnMaker ? `${role}Builder` : 'builder'];
  const comment = description.length > 113 ? `\n * ${description.replaceAll('. ', '.\n * ')}\n` : ` ${description}`;
  return `/**${comment} */\nexport const ${builderName(id)}: ${type}<'${id}'> = ${maker}('${id}');`;
}

export function writeBuilders(functions: FunctionInfo[]): string {
  const builders = functions.filter((listed) => !isLeaf(listed)).map(writeBuilder);
  return `${HEADER}
import { aggregateBuilder, type AggregateBuilder } from './aggregates.js';
import { builder, conditionBuilder, logicalBuilder, relationBuilder, type Builder, type RelationBuilder } from './builder.js';

${builders.join('\n')}`;
}
