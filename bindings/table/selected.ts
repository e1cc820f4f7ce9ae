// What the compiler makes of a `select`: whether its names are right, and the type of the rows that it gives.
import type { Expression, Filter } from '../expression/index.js';
import type { Json, RawJson } from '../json.js';
import type { OrderKey, Output } from '../methods/query.js';
import type { AnyRow, ColumnName } from '../names.js';
import type { ChildName, ChildOf, ParentName, ParentOf } from '../relations.js';

/** The row at the end of a `via`. */
type Reached<Row, Via> = Via extends readonly [infer Step, ...infer Rest]
  ? Reached<ParentOf<Row, Step>, Rest>
  : Via extends readonly []
    ? Row
    : AnyRow;

/** The name itself if it is one of `Names`. Else those, spelled out, for the compiler to say that it is none of them. */
type OneOf<Name, Names> = Name extends Names ? Name : Names extends infer Each extends string ? Each : never;

type CheckedVia<Row, Via> = Via extends readonly [infer Step, ...infer Rest]
  ? readonly [OneOf<Step, ParentName<Row>>, ...CheckedVia<ParentOf<Row, Step>, Rest>]
  : Via extends readonly string[]
    ? Via
    : never;

/** The row that an output's `column`, `select`, `filter` and `order` are about. */
type Subject<Row, Entry> = Entry extends { relation: infer Name }
  ? ChildOf<Row, Name>
  : Entry extends { via: infer Via }
    ? Reached<Row, Via>
    : Row;

interface Parts<Row, Entry, Part> {
  as: Part;
  limit: Part;
  expr: Expression<Row>;
  via: CheckedVia<Row, Part>;
  relation: OneOf<Part, ChildName<Row>>;
  column: OneOf<Part, ColumnName<Subject<Row, Entry>>>;
  select: Checked<Subject<Row, Entry>, Part>;
  filter: Filter<Subject<Row, Entry>> | RawJson;
  order: readonly OrderKey<Subject<Row, Entry>>[];
}

type CheckedEntry<Row, Entry> = Entry extends string
  ? OneOf<Entry, ColumnName<Row> | '*'>
  : { [Key in keyof Entry]: Parts<Row, Entry, Entry[Key]>[Key & keyof Parts<Row, Entry, never>] };

/** A `select` as it should be. Each part is checked by itself, so that an error names just the wrong one. */
type Checked<Row, Select> = { readonly [Place in keyof Select]: CheckedEntry<Row, Select[Place]> };

/** A list whose type is only that of any `select` tells nothing more. */
type IsOpen<Row, Select extends readonly unknown[]> = Output<Row> extends Select[number] ? true : false;

export interface Selecting<Row, Select extends readonly unknown[]> {
  select?: IsOpen<Row, Select> extends true ? Select : Checked<Row, Select>;
}

type Cell<Row, Name> = Name extends keyof Row ? Row[Name] : unknown;

type NameOf<Row, Entry> = Entry extends '*'
  ? '*' extends keyof Row
    ? string extends keyof Row
      ? string
      : '*'
    : ColumnName<Row>
  : Entry extends string
    ? Entry
    : Entry extends { as: infer Name extends string } | { as?: undefined; column: infer Name extends string }
      ? Name
      : never;

/** A row that this one refers to may be missing, or outside its relation's scope. */
type ValueOf<Row, Entry, Name> = Entry extends string
  ? Cell<Row, Name>
  : Entry extends { expr: unknown }
    ? Json
    : Entry extends { relation: string }
      ? Nested<Row, Entry>[]
      : Entry extends { column: infer Column }
        ? Cell<Subject<Row, Entry>, Column> | (Entry extends { via: readonly string[] } ? null : never)
        : Nested<Row, Entry> | null;

type Nested<Row, Entry> = Entry extends { select: infer Select extends readonly unknown[] }
  ? Selected<Subject<Row, Entry>, Select>
  : Subject<Row, Entry>;

/** Each name that the entries give, with its value. */
type Fields<Row, Entry> = Entry extends unknown
  ? NameOf<Row, Entry> extends infer Name
    ? Name extends string
      ? { name: Name; value: ValueOf<Row, Entry, Name> }
      : never
    : never
  : never;

type Assembled<Field extends { name: string; value: unknown }> = {
  [Each in Field as Each['name']]: Each['value'];
} & {};

/** The rows that a `select` gives. If it is an array and no tuple, any of its entries may be missing. */
export type Selected<Row, Select extends readonly unknown[]> = Select extends readonly ['*']
  ? Row
  : IsOpen<Row, Select> extends true
    ? Partial<Row> & AnyRow
    : number extends Select['length']
      ? Partial<Assembled<Fields<Row, Select[number]>>>
      : Assembled<Fields<Row, Select[number]>>;
