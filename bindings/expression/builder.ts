// What the generated builders are made of.
import type { AnyRow } from '../names.js';
import type { Following, Step, StepsOf } from '../relations.js';
import type { GivenBy, KindToMeet, NeedsOf, Operand, Spelled, Term } from './kinds.js';
import { markBuilt, refuseForgottenColumn, requireName, toCall, toCondition, toOperand } from './nodes.js';
import { absentCondition, isAbsent } from './optional.js';
import type { RelationId, Signatures } from './signatures.js';
import type { CallNode, Filter, RelationNode } from './tree.js';

type Operands<Takes extends unknown[]> = { [Place in keyof Takes]: Operand<Takes[Place]> };

/** The kind of the parameter at a place. Variadic ones come last. */
type KindAt<Takes extends unknown[], Place> = Place extends keyof Takes
  ? Takes[Place]
  : Takes extends [...unknown[], infer Last]
    ? Last
    : Takes extends [unknown, ...(infer Rest)[]]
      ? Rest
      : Takes[number];

/** The kinds that a comparison's values ask of its columns. */
type Compared<Takes extends unknown[], Args extends unknown[]> = {
  [Place in keyof Args]: KindAt<Takes, Place> extends 'array'
    ? KindToMeet<Args[Place] extends readonly (infer Item)[] ? Item : never>
    : KindToMeet<Args[Place]>;
}[number];

type Needs<Takes extends unknown[], Args extends unknown[]> = {
  [Place in keyof Args]: NeedsOf<
    Args[Place],
    KindAt<Takes, Place> extends 'comparable' ? Compared<Takes, Args> : KindAt<Takes, Place>
  >;
}[number];

type OrAny<Gives> = [Gives] extends [never] ? 'any' : Gives;

export type Builder<Id extends keyof Signatures> = <Args extends Operands<Signatures[Id]['takes']>>(
  ...args: Args
) => CallNode<Id> &
  Term<
    Signatures[Id]['gives'] extends 'argument' ? Spelled<OrAny<GivenBy<Args[number]>>> : Signatures[Id]['gives'],
    Spelled<Needs<Signatures[Id]['takes'], Extract<Args, unknown[]>>>
  > &
  Following<StepsOf<Args[number]>>;

/** The filter is about the other table, and is checked if that table's row type is given. */
export type RelationBuilder<Id extends RelationId> = <Related = AnyRow, Name extends string = string>(
  relation: Name,
  filter: Filter<NoInfer<Related>> | boolean,
) => RelationNode<Id> & Term<'boolean', never> & Following<Step<'relation', Name>>;

export function builder<Id extends keyof Signatures>(id: Id): Builder<Id> {
  return ((...args: unknown[]) => toCall(id, args, toOperand)) as Builder<Id>;
}

export function conditionBuilder<Id extends keyof Signatures>(id: Id): Builder<Id> {
  return ((...args: unknown[]) => {
    const node = toCall(id, args, toOperand);
    refuseForgottenColumn(id, args);
    return node;
  }) as Builder<Id>;
}

export function logicalBuilder<Id extends keyof Signatures>(id: Id): Builder<Id> {
  return ((...args: unknown[]) => {
    const present = args.filter((arg) => !isAbsent(arg));
    return present.length === 0 && args.length > 0 ? absentCondition() : toCall(id, present, toCondition);
  }) as Builder<Id>;
}

export function relationBuilder<Id extends RelationId>(id: Id): RelationBuilder<Id> {
  return ((relation: string, ...filters: unknown[]) =>
    markBuilt({
      ...toCall(id, filters, toCondition),
      relation: requireName(relation, `The relation of "${id}"`),
    })) as RelationBuilder<Id>;
}
