// A condition that may be absent. No constant can stand for it: true would open an `or`, and false close an `and`.
import type { Following, StepsOf } from '../relations.js';
import type { NeedsOf, Operand, Spelled, Term } from './kinds.js';
import { markBuilt, toSpelled } from './nodes.js';

// Shared between copies of the library, and out of reach for parsed JSON.
const ABSENT = Symbol.for('pg-sieve.absent');

const NO_CONDITION: readonly unknown[] = [undefined, null, false];

/** Where it cannot be left out, such as a whole filter, it lets every row pass. */
export function absentCondition(): object {
  return Object.defineProperty(markBuilt({ type: 'literal', value: true }), ABSENT, { value: true });
}

export function isAbsent(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, ABSENT);
}

/** The condition. In place of `undefined`, `null` or `false`, one that `and`, `or` and `not` leave out. */
export function optional<Condition extends Exclude<Operand<'boolean'>, true> | null | undefined>(
  condition: Condition,
): Term<'boolean', Spelled<NeedsOf<Condition, 'boolean'>>> & Following<StepsOf<Condition>> {
  const isMissing = NO_CONDITION.includes(condition);
  return (isMissing ? absentCondition() : toSpelled(condition, '/optional')) as never;
}
