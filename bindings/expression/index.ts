export * from './builders.js';
export { attnum, call, col, expression, literal } from './leaves.js';

export type { Term, Value } from './kinds.js';
export type {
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
