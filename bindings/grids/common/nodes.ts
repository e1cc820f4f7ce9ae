// Plain trees. The builders would add their checks, and several kilobytes, to every adapter.
import type { Signatures } from '../../expression/signatures.js';

/** An expression as JSON. The database checks its columns, so it suits a table of any row type. */
export type GridExpression = Readonly<Record<string, unknown>>;

export type FunctionId = keyof Signatures;

export type Scalar = string | number | boolean | null;

export function call(type: FunctionId, ...args: GridExpression[]): GridExpression {
  return { type, args };
}

export function literal(value: Scalar | readonly Scalar[]): GridExpression {
  return { type: 'literal', value };
}

export function compare(type: FunctionId, cell: GridExpression, value: Scalar | readonly Scalar[]): GridExpression {
  return call(type, cell, literal(value));
}

/** Leaves out what is undefined. With nothing left, `and` is true and `or` is false. */
export function join(type: 'and' | 'or', conditions: readonly (GridExpression | undefined)[]): GridExpression {
  const args = conditions.filter((condition) => condition !== undefined);
  return args.length === 1 && args[0] ? args[0] : { type, args };
}

export function orNull(cell: GridExpression, condition: GridExpression): GridExpression {
  return call('or', condition, call('null', cell));
}
