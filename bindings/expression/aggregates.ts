// What the generated builders of aggregates are made of.
import { invalidArgument } from '../error.js';
import { isPlainObject } from '../json.js';
import { listMembers } from '../members.js';
import type { Following, Step } from '../relations.js';
import type { ColumnKind, GivenBy, Kind, NeedsOf, Operand, Spelled, Term } from './kinds.js';
import { isBuilt, markBuilt, refuseForgottenColumn, requireName, toCall, toCondition, toOperand } from './nodes.js';
import type { AggregateId, Signatures } from './signatures.js';
import type { AggregateNode, Filter } from './tree.js';

/** The rows of the group that an aggregate takes. */
interface OfGroup<Test> {
  filter?: Test;
  relation?: never;
}

/** The rows that refer to this one. The value and the filter are about that other table. */
interface OfRelation<Name> {
  relation: Name;
  filter?: Filter | boolean;
}

type Takes<Id extends AggregateId> = NonNullable<Signatures[Id]['takes'][0]> & Kind;

/** An aggregate is no longer the column that it was made from. */
type Gives<Id extends AggregateId, Value> = Signatures[Id]['gives'] extends 'argument'
  ? Spelled<GivenBy<Value> extends ColumnKind ? 'any' : GivenBy<Value>>
  : Signatures[Id]['gives'];

type Fraction<Id> = Id extends 'percentile' ? [fraction: number | string] : [];

interface OverValues<Id extends AggregateId> {
  <Value extends Operand<Takes<Id>> & Term, Name extends string>(
    value: Value,
    ...rest: [...Fraction<Id>, rows: OfRelation<Name>]
  ): AggregateNode<Id> & Term<Gives<Id, Value>, never> & Following<Step<'relation', Name>>;
  <Value extends Operand<Takes<Id>> & Term, Test extends Operand<'boolean'> = never>(
    value: Value,
    ...rest: [...Fraction<Id>, rows?: OfGroup<Test>]
  ): AggregateNode<Id> & Term<Gives<Id, Value>, Spelled<NeedsOf<Value, Takes<Id>> | NeedsOf<Test, 'boolean'>>>;
}

interface OverRows {
  <Name extends string>(
    rows: OfRelation<Name>,
  ): AggregateNode<'count'> & Term<'numeric', never> & Following<Step<'relation', Name>>;
  <Test extends Operand<'boolean'> = never>(
    rows?: OfGroup<Test>,
  ): AggregateNode<'count'> & Term<'numeric', Spelled<NeedsOf<Test, 'boolean'>>>;
}

export type AggregateBuilder<Id extends AggregateId> = Id extends 'count' ? OverValues<Id> & OverRows : OverValues<Id>;

function readRows(id: string, rows: object): object {
  const keys = listMembers(rows).map(([key, value]): [string, unknown] => {
    if (key === 'filter') return [key, toCondition(value, `/${id}/filter`)];
    if (key === 'relation') return [key, requireName(value, `The relation of "${id}"`)];
    throw invalidArgument(
      `"${id}" takes { filter, relation } last, not "${key}". Write col(…) for a column, or expression(…) for JSON.`,
      `/${id}/${key}`,
    );
  });
  return Object.fromEntries(keys);
}

export function aggregateBuilder<Id extends AggregateId>(id: Id): AggregateBuilder<Id> {
  return ((...args: unknown[]) => {
    const last = args.at(-1);
    const rows = isPlainObject(last) && !isBuilt(last) ? readRows(id, args.pop() as object) : {};
    const node = toCall(id, args, toOperand);
    refuseForgottenColumn(id, args);
    return markBuilt({ ...node, ...rows });
  }) as AggregateBuilder<Id>;
}
