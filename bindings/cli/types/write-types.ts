// Writes the types that a page's values have once the library has read them.
import type { RelationInfo } from '../../methods/tables.js';
import type { Field, Shape, Shapes, TableShape } from './shapes.js';
import { TypeNames } from './type-names.js';

const FLOAT = `number | 'NaN' | 'Infinity' | '-Infinity'`;

/** Every other built-in type arrives as a string, `bigint` and `numeric` too. */
const BUILT_IN: ReadonlyMap<string, string> = new Map(
  Object.entries({ bool: 'boolean', int2: 'number', int4: 'number', float4: FLOAT, float8: FLOAT }),
);

/** What is known while the file is written. */
interface Draft {
  names: TypeNames;
  /** The enums and composites, each as its lines, by its schema and name. */
  declared: Map<string, { name: string; lines: string[] }>;
  imports: Set<string>;
}

function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function writeKey(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
}

function writeComment(comment: string | null, indent = ''): string[] {
  return comment?.trim() ? [`${indent}/** ${comment.trim().replace(/\s+/g, ' ').replaceAll('*/', '*\\/')} */`] : [];
}

function declare(shape: Shape, types: Shapes['types'], draft: Draft): string {
  const id = JSON.stringify([shape.schema, shape.name]);
  const known = draft.declared.get(id);
  if (known) return known.name;
  // A table's rows as a column's value need a type of their own, in which any field may be null.
  const name = draft.names.add(draft.names.find(shape) ? { ...shape, name: `${shape.name} value` } : shape);
  const writeField = (field: Field): string => `  ${writeKey(field.name)}: ${writeType(field, types, draft)} | null;`;
  const lines = shape.labels
    ? [`export type ${name} = ${shape.labels.map(quote).join(' | ') || 'never'};`]
    : [`export interface ${name} {`, ...(shape.fields ?? []).map(writeField), '}'];
  draft.declared.set(id, { name, lines });
  return name;
}

function writeType({ type, dimensions }: Omit<Field, 'name'>, types: Shapes['types'], draft: Draft): string {
  const shape = types[type];
  if (!shape) return 'unknown';
  if (shape.base) return writeType(shape.base, types, draft);
  if (shape.element) {
    // No constraint of a column keeps NULL out of its arrays.
    const element = writeType({ type: shape.element, dimensions: 0 }, types, draft);
    return `(${element} | null)${'[]'.repeat(Math.max(dimensions, 1))}`;
  }
  const isBuiltIn = shape.schema === 'pg_catalog';
  if (!shape.fields && (isBuiltIn ? /^jsonb?$/.test(shape.name) : shape.casts_to_json)) {
    draft.imports.add('Json');
    return 'Json';
  }
  if (shape.labels ?? shape.fields) return declare(shape, types, draft);
  return (isBuiltIn ? BUILT_IN.get(shape.name) : undefined) ?? 'string';
}

function writeRelations(relations: RelationInfo[], direction: RelationInfo['direction'], draft: Draft): string {
  const members = relations
    .filter((relation) => relation.direction === direction)
    .map(({ name, target }) => `${writeKey(name)}: ${draft.names.find(target) ?? 'Record<string, unknown>'}`);
  return members.length > 0 ? `{ ${members.join('; ')} }` : 'object';
}

function writeTable({ table, shapes }: TableShape, name: string, related: string, draft: Draft): string[] {
  const members = table.columns.flatMap((column) => {
    const field = shapes.columns.find((each) => each.name === column.name);
    const type = field ? writeType(field, shapes.types, draft) : 'unknown';
    return [
      ...writeComment(column.comment, '  '),
      `  ${writeKey(column.name)}: ${type}${column.nullable ? ' | null' : ''};`,
    ];
  });
  return [...writeComment(table.comment), `export interface ${name}${related} {`, ...members, '}'];
}

function writeHeritage({ table: { kind, relations } }: TableShape, draft: Draft): string {
  // The application may declare a view's keys, so any name must pass.
  if (kind !== 'table' && kind !== 'partition') return '';
  draft.imports.add('Related');
  const parents = writeRelations(relations, 'to_one', draft);
  const children = writeRelations(relations, 'to_many', draft);
  return ` extends Related<${parents}, ${children}>`;
}

/** The lines of a TypeScript module. */
export function writeTypes(tables: TableShape[]): string[] {
  const draft: Draft = { names: new TypeNames(), declared: new Map(), imports: new Set() };
  // Of several tables that would be `Orders`, it goes to the one that SQL finds as orders.
  const rank = ({ table }: TableShape): number =>
    (table.schema === 'public' ? 0 : 2) + Number(/[A-Z]/.test(table.name));
  const named = tables
    .toSorted((one, other) => rank(one) - rank(other))
    .map((each) => ({ each, name: draft.names.add(each.table) }));
  // Before any composite has a name, so that a relation never leads to one.
  const related = named.map(({ each }) => writeHeritage(each, draft));
  const rows = named.map(({ each, name }, place) => writeTable(each, name, related[place] ?? '', draft));

  const imports = [...draft.imports].sort().join(', ');
  return [
    '// Written by `pg-sieve types`. Run it again when the tables change.',
    ...(imports ? [`import type { ${imports} } from 'pg-sieve';`] : []),
    ...[...[...draft.declared.values()].map(({ lines }) => lines), ...rows].flatMap((lines) => ['', ...lines]),
  ];
}
