// A query as it should be, given the query as it was written. Against a union such as `Query`, the compiler explains
// each way in which a wrong name fails. Against these it has one thing to say.
import type { Expression, Filter } from '../expression/index.js';
import type { NeedsOf, Offers } from '../expression/kinds.js';
import type { RawJson } from '../json.js';
import type { OrderKey } from '../methods/query.js';
import type { ColumnName } from '../names.js';
import type { ChildName, ParentName, ParentOf, StepsOf } from '../relations.js';
import type { IsOpen, Subject } from './selected.js';

/** The name itself if it is one of `Names`. Else those, for the compiler to say that it is none of them. */
type OneOf<Name, Names> = Name extends Names ? Name : Names extends infer Each extends string ? Each : never;

type CheckedVia<Row, Via> = Via extends readonly [infer Step, ...infer Rest]
  ? readonly [OneOf<Step, ParentName<Row>>, ...CheckedVia<ParentOf<Row, Step>, Rest>]
  : Via extends readonly string[]
    ? Via
    : never;

type ColumnFault<Row, Need> = string extends keyof Row | Need
  ? never
  : Need extends Offers<Row>
    ? never
    : Need extends `${infer Name extends ColumnName<Row>} as ${infer Kind}`
      ? `The column ${Name} is not ${Kind}`
      : Need extends `${string} as ${string}`
        ? never
        : `There is no column ${Need & string}`;

type RelationFault<Row, Step> = Step extends `relation ${ChildName<Row>}` | `via ${ParentName<Row>}`
  ? never
  : Step extends `${'relation' | 'via'} ${infer Name}`
    ? `There is no relation ${Name}`
    : never;

type Faults<Row, Given> = ColumnFault<Row, NeedsOf<Given, 'any'>> | RelationFault<Row, StepsOf<Given>>;

/** An expression's faults in words, which it is then not assignable to. */
type CheckedExpression<Row, Given, Wanted> = [Faults<Row, Given>] extends [never]
  ? Given extends Wanted
    ? Given
    : Wanted
  : Faults<Row, Given>;

export type CheckedFilter<Row, Given> = CheckedExpression<Row, Given, Filter<Row> | RawJson>;

/** What each key of an output or of an entry of `order` may hold. */
interface Parts<Row, Entry, Part> extends Pick<OrderKey, 'direction' | 'nulls' | 'case_sensitive' | 'natural'> {
  as: Part;
  limit: Part;
  attnum: Part;
  expr: CheckedExpression<Row, Part, Expression<Row>>;
  via: CheckedVia<Row, Part>;
  relation: OneOf<Part, ChildName<Row>>;
  column: OneOf<Part, ColumnName<Subject<Row, Entry>>>;
  select: CheckedList<Subject<Row, Entry>, Part>;
  filter: CheckedFilter<Subject<Row, Entry>, Part>;
  order: CheckedList<Subject<Row, Entry>, Part>;
}

type CheckedEntry<Row, Entry> = Entry extends string
  ? OneOf<Entry, ColumnName<Row> | '*'>
  : { [Key in keyof Entry]: Parts<Row, Entry, Entry[Key]>[Key & keyof Parts<Row, Entry, never>] };

type CheckedList<Row, List> = { readonly [Place in keyof List]: CheckedEntry<Row, List[Place]> };

export interface Selecting<Row, Select extends readonly unknown[]> {
  select?: IsOpen<Row, Select> extends true ? Select : CheckedList<Row, Select>;
}

export interface Finding<Row, Test, Order extends readonly unknown[]> {
  /** Never `undefined`: for all rows, leave the key out or pass `and()`. */
  filter?: CheckedFilter<Row, Test>;
  order?: OrderKey<Row> extends Order[number] ? Order : CheckedList<Row, Order>;
}
