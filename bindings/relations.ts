// A row type may say which relations its table has. With one that does not, any name passes.
import type { AnyRow } from './names.js';

/** These exist only as types. */
export declare const RELATIONS: unique symbol;
export declare const FOLLOWS: unique symbol;

/**
 * For a row type to extend, as those from `pg-sieve types` do. By each relation's name, `Parents` has the row that this
 * one refers to, and `Children` the rows that refer to it.
 */
export interface Related<Parents, Children> {
  readonly [RELATIONS]?: { parents: Parents; children: Children };
}

type RelationsOf<Row, Side extends 'parents' | 'children'> = typeof RELATIONS extends keyof Row
  ? Row extends Related<unknown, unknown>
    ? NonNullable<Row[typeof RELATIONS]>[Side]
    : never
  : Record<string, AnyRow>;

type RowAt<Relations, Name> = Name extends keyof Relations ? Relations[Name] : AnyRow;

export type ParentName<Row> = keyof RelationsOf<Row, 'parents'> & string;
export type ChildName<Row> = keyof RelationsOf<Row, 'children'> & string;

export type ParentOf<Row, Name> = RowAt<RelationsOf<Row, 'parents'>, Name>;
export type ChildOf<Row, Name> = RowAt<RelationsOf<Row, 'children'>, Name>;

/**
 * Marks a builder's result with the relations that it follows, such as `relation orders` or `via customer_id`. Any
 * other text fits too, so that two expressions never differ in type by this alone.
 */
export type Follows<Steps> = { readonly [FOLLOWS]?: Steps | (string & {}) };

/** The mark, unless there is nothing to mark. */
export type Following<Steps> = [Steps] extends [never] ? unknown : Follows<Steps>;

/** A name that is known only at run time is left to the database. */
export type Step<Kind extends 'relation' | 'via', Name> = string extends Name ? never : `${Kind} ${Name & string}`;

type Literals<Text> = Text extends string ? (string extends Text ? never : Text) : never;

export type StepsOf<Arg> = 0 extends 1 & Arg
  ? never
  : Arg extends { readonly [FOLLOWS]?: infer Steps }
    ? Literals<Steps>
    : never;
