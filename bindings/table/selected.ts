// The type of the rows that a `select` gives.
import type { Json } from '../json.js';
import type { Output } from '../methods/query.js';
import type { AnyRow, ColumnName } from '../names.js';
import type { ChildOf, ParentOf } from '../relations.js';

/** The row at the end of a `via`. */
type Reached<Row, Via> = Via extends readonly [infer Step, ...infer Rest]
  ? Reached<ParentOf<Row, Step>, Rest>
  : Via extends readonly []
    ? Row
    : AnyRow;

/** The row that an output's `column`, `select`, `filter` and `order` are about. */
export type Subject<Row, Entry> = Entry extends { relation: infer Name }
  ? ChildOf<Row, Name>
  : Entry extends { via: infer Via }
    ? Reached<Row, Via>
    : Row;

/** A list whose type is only that of any `select` tells nothing more. */
export type IsOpen<Row, Select extends readonly unknown[]> = Output<Row> extends Select[number] ? true : false;

type Cell<Row, Name> = Name extends keyof Row ? Row[Name] : unknown;

type NameOf<Row, Entry> = Entry extends '*'
  ? '*' extends keyof Row
    ? string extends keyof Row
      ? string
      : '*'
    : ColumnName<Row>
  : Entry extends string
    ? Entry
    : Entry extends { as: infer Name extends string }
      ? Name
      : Entry extends { column: infer Name extends string }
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

type Field = { name: string; value: unknown };

/** An entry whose type is a union, such as `'id' | 'total'`, gives only one of its names. */
type IfSingle<Entry, All = Entry> = Entry extends unknown ? ([All] extends [Entry] ? Entry : never) : never;

/** The entries that are surely there. If `Select` is an array and no tuple, none is. */
type Certain<Select extends readonly unknown[]> = number extends Select['length']
  ? never
  : { [Place in keyof Select]: IfSingle<Select[Place]> }[number];

type Flat<Members> = { [Name in keyof Members]: Members[Name] } & {};

type Assembled<Sure extends Field, Possible extends Field> = Flat<
  { [Each in Sure as Each['name']]: Each['value'] } & {
    [Each in Possible as Exclude<Each['name'], Sure['name']>]?: Each['value'];
  }
>;

/** The rows that a `select` gives. */
export type Selected<Row, Select extends readonly unknown[]> = Select extends readonly ['*']
  ? Row
  : IsOpen<Row, Select> extends true
    ? Partial<Row> & AnyRow
    : Assembled<Fields<Row, Certain<Select>>, Fields<Row, Select[number]>>;
