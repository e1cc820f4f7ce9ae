// The builders that follow from no signature.
import { invalidArgument } from '../error.js';
import type { Following, Step } from '../relations.js';
import type { ColumnKind, NeedsOf, Operand, Spelled, Term, Value } from './kinds.js';
import { markBuilt, requireName, toCall, toLiteral, toOperand, toSpelled } from './nodes.js';
import type { AttnumNode, ColumnNode, LiteralNode, RelatedColumnNode } from './tree.js';

interface Route<Via = string | readonly string[]> {
  /** The foreign keys to follow, each named by its constraint, the other table or the referring column. */
  via: Via;
}

function toColumn(type: 'column' | 'attnum', value: string | number, route: Route | undefined): object {
  if (route === undefined) return markBuilt({ type, value });
  const via = [route.via].flat().map((relation) => requireName(relation, 'A relation in "via"'));
  return markBuilt({ type, value, via });
}

/** A column by name. A name known only at run time is checked by the database. */
export function col<Name extends string>(
  name: Name,
): ColumnNode<Name> & (string extends Name ? Term<'any', never> : Term<ColumnKind<Name>, Name>);
/** A column of a row that this one refers to. */
export function col<const Via extends Route['via']>(
  name: string,
  route: Route<Via>,
): RelatedColumnNode & Term<'any', never> & Following<Step<'via', Via extends string ? Via : Via[0]>>;
export function col(name: string, route?: Route): object {
  return toColumn('column', requireName(name, 'A column'), route);
}

/** A column by its attnum. */
export function attnum(number: number, route?: Route): AttnumNode & Term<'any', never> {
  if (!Number.isSafeInteger(number)) throw invalidArgument(`An attnum must be a whole number, not ${number}.`);
  return toColumn('attnum', number, route) as AttnumNode & Term<'any', never>;
}

/** A constant, read as the type that it meets. Builders make one of each plain value that they are given. */
export function literal(value: Value): LiteralNode & Term<'any', never> {
  return toLiteral(value, '/literal') as LiteralNode & Term<'any', never>;
}

/** Calls a registered function. */
export function call<Args extends Operand<'any'>[]>(
  id: string,
  ...args: Args
): Term<'any', Spelled<{ [Place in keyof Args]: NeedsOf<Args[Place], 'any'> }[number]>> {
  return toCall(requireName(id, 'A function'), args, toOperand) as Term<'any', never>;
}

/** Lets JSON in any spelling be a builder's argument, where it would otherwise be a value. */
export function expression(json: unknown): Term<'any', never> {
  const node = toSpelled(json, '/expression');
  return markBuilt(Object.defineProperties({}, Object.getOwnPropertyDescriptors(node))) as Term<'any', never>;
}
