// The function reference.
import type { FunctionInfo } from '../bindings/methods/catalogue.js';
import { builderName, isLeaf, isRelation, plainHint } from './generate-builders.js';

/** For each hint, the column that examples use and a value that suits it. */
const SAMPLES: Partial<Record<string, [column: string, value: unknown]>> = {
  any: ['qty', 3],
  comparable: ['qty', 3],
  numeric: ['total', 2],
  boolean: ['paid', true],
  string_like: ['name', 'ann'],
  point_in_time: ['placed_at', 'yesterday'],
  uri: ['website', 'https://example.com'],
  email: ['mail', 'ann@example.com'],
  json: ['doc', ['red']],
  array: ['tags', ['red', 'blue']],
  range: ['stay', '[2022-02-01,2022-03-01)'],
  network: ['ip', '10.0.0.0/8'],
};

/** The values after the column, where the samples would be wrong or say little. */
const EXAMPLE_VALUES: Partial<Record<string, unknown[]>> = {
  between: [1, 5],
  in: [[1, 2]],
  not_in: [[1, null]],
  coalesce: [0],
  like: ['A_n%'],
  like_case_insensitive: ['a_n%'],
  matches: ['^An+a?$'],
  matches_case_insensitive: ['^an+a?$'],
  full_text: ['ann -smith'],
  floor_to: [50],
  within: ['last 30 days'],
  extract: ['isodow'],
  uri_scheme_equals: ['https'],
  uri_authority_contains: ['example'],
  email_domain_equals: ['example.com'],
  email_domain_contains: ['example'],
  json_contains: [{ color: 'red' }],
  json_has_key: ['color'],
  json_get: ['sizes', 0],
  range_contains: ['2022-02-15'],
};

const WHOLE_EXAMPLES: Partial<Record<string, unknown>> = {
  literal: ['2 days ago'],
  column: 'qty',
  attnum: 2,
  list: [{ column: 'qty' }, { literal: 3 }],
  and: [{ column: 'paid' }, { not_null: { column: 'mail' } }],
  or: [{ column: 'paid' }, { null: { column: 'total' } }],
  search: [{ literal: 'ann 2024' }],
  search_rank: [{ literal: 'ann' }, { column: 'name' }, { column: 'mail' }],
  concat: [{ column: 'name' }, { literal: ' × ' }, { column: 'qty' }],
  blank: { column: 'name' },
  not_blank: { column: 'tags' },
  count: { relation: 'items', filter: { column: 'shipped' } },
  percentile: { relation: 'items', column: 'price', parameter: 0.9 },
  format_data: { column: 'placed_at' },
  element_in_json_array_untyped: [{ column: 'qty' }, { column: 'doc' }],
};

const SECTIONS: [title: string, role: FunctionInfo['role']][] = [
  ['Values', 'value'],
  ['Logic and relations', 'logical'],
  ['Conditions', 'condition'],
  ['Transforms', 'transform'],
  ['Aggregates', 'aggregate'],
];

/** In the predicate spelling where that fits, being the shortest. */
function exampleArguments(listed: FunctionInfo): unknown {
  if (listed.id in WHOLE_EXAMPLES) return WHOLE_EXAMPLES[listed.id];
  if (isRelation(listed)) return { relation: 'items', filter: { column: 'shipped' } };
  if (listed.role === 'aggregate') return { relation: 'items', column: 'price' };
  const [first, ...rest] = listed.parameters.map(({ accept }) => SAMPLES[plainHint(accept, listed)]);
  if (!first) return [];
  const values = EXAMPLE_VALUES[listed.id] ?? rest.map((sample) => sample?.[1]);
  return { column: first[0], ...(values.length > 1 ? { parameters: values } : { parameter: values[0] }) };
}

function writeSignature(listed: FunctionInfo): string {
  function show(accept: FunctionInfo['returns']): string {
    return typeof accept === 'string' ? accept : `list of ${show(accept.accept)}`;
  }
  const parameters = listed.parameters.map(
    ({ name, accept, optional, variadic }) => `${variadic ? '…' : ''}${name}${optional ? '?' : ''}: ${show(accept)}`,
  );
  const generics = listed.generics.map(({ name, accept }) => `, ${name} is ${accept}`).join('');
  const returns = isLeaf(listed) ? '' : ` → ${show(listed.returns)}`;
  return `(${[...(isRelation(listed) ? ['relation'] : []), ...parameters].join(', ')})${returns}${generics}`;
}

function writeRow(listed: FunctionInfo): string {
  const { id, other_ids, description } = listed;
  const ids = [`**\`${id}\`**`, ...other_ids.map((other) => `\`${other}\``)].join('<br>');
  const example = JSON.stringify({ [id]: exampleArguments(listed) });
  const cells = [ids, `\`${builderName(id)}\``, `${description}<br>\`${writeSignature(listed)}\``, `\`${example}\``];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

export function writeReference(functions: FunctionInfo[]): string {
  const sections = SECTIONS.map(
    ([title, role]) => `## ${title}

| id, other ids | builder | meaning and signature | example |
| --- | --- | --- | --- |
${functions
  .filter((listed) => listed.role === role)
  .map(writeRow)
  .join('\n')}
`,
  );
  return `<!-- Generated from sieve.list_functions() by \`make generate\`. -->

# Functions

Every built-in function of the expression language, with its builder in TypeScript. Any argument may be any
expression, in any spelling. In a signature \`?\` marks what may be left out and \`…\` what may be repeated, and the
parameters' names are the keys of the named spelling.

The types are hints: plain text serves as a \`uri\` or an \`email\`, and what PostgreSQL can evaluate is not refused.

${sections.join('\n')}`;
}
