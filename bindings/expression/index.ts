export * from './builders.js';
export { attnum, call, col, expression, literal } from './leaves.js';
export { optional } from './optional.js';

// An app that exports a builder's result needs these names for its own declaration files.
export type { Term, Value } from './kinds.js';
export type {
  AggregateNode,
  AttnumNode,
  CallNode,
  ColumnNode,
  Expression,
  Filter,
  LiteralNode,
  RelatedColumnNode,
  RelationNode,
  Tree,
} from './tree.js';
