// Aliases, not interfaces: with those TypeScript would blame a missing index signature for a wrong column.
import type { Json } from '../json.js';
import type { AnyRow } from '../names.js';
import type { ColumnKind, ColumnsOf, Fits, GIVES, Kind, Offers, PlainObject, ROW } from './kinds.js';
import type { AggregateId, RelationId, Signatures } from './signatures.js';

export type LiteralNode = {
  readonly type: 'literal';
  readonly value: Json;
};

export type ColumnNode<Name = string> = {
  readonly type: 'column';
  readonly value: Name;
};

export type RelatedColumnNode = ColumnNode & {
  readonly via: readonly string[];
};

export type AttnumNode = {
  readonly type: 'attnum';
  readonly value: number;
  readonly via?: readonly string[];
};

export type RelationNode<Id extends RelationId = RelationId> = {
  readonly type: Id;
  readonly relation: string;
  readonly args: readonly [filter: Tree];
};

type Branches<Row, Takes> = { readonly [Place in keyof Takes]: Branch<Row, Takes[Place]> };

export type CallNode<Id extends keyof Signatures, Row = AnyRow> = {
  readonly type: Id;
  readonly args: Branches<Row, Signatures[Id]['takes']>;
};

/** With a `relation`, its arguments and filter are about that other table. */
export type AggregateNode<Id extends AggregateId = AggregateId> = {
  readonly type: Id;
  readonly args: Branches<AnyRow, Signatures[Id]['takes']>;
  readonly relation?: string;
  readonly filter?: Tree;
};

type Branch<Row, K> =
  | LiteralNode
  | ColumnNode<ColumnsOf<Row, K>>
  | RelatedColumnNode
  | AttnumNode
  | RelationNode
  | { [Id in AggregateId]: AggregateNode<Id> }[AggregateId]
  | { [Id in Exclude<keyof Signatures, AggregateId>]: CallNode<Id, Row> }[Exclude<keyof Signatures, AggregateId>];

/** The normal form, told apart by `type`. Check one that you write yourself with `satisfies Tree<Row>`. */
export type Tree<Row = AnyRow> = Branch<Row, 'any'>;

/** Only a builder's result has marks, so any other object passes, and the database checks it. */
type Checked<Row, Gives, Name extends string> = PlainObject &
  (string extends keyof Row
    ? { readonly [GIVES]?: Gives | ColumnKind }
    : { readonly [ROW]?: { needs: Offers<Row>; gives: Gives | ColumnKind<Name> } });

/** A builder's result that suits rows of type `Row`, or JSON in any spelling. */
export type Expression<Row = AnyRow> = Checked<Row, Kind, ColumnsOf<Row, 'any'>>;

/** An expression that is true or false. */
export type Filter<Row = AnyRow> = Checked<Row, Fits<'boolean'>, ColumnsOf<Row, 'boolean'>>;
