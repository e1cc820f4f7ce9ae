// A row type may say which relations its table has. With one that does not, any name passes.
import type { AnyRow } from './names.js';

/** It exists only as a type. */
export declare const RELATIONS: unique symbol;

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
