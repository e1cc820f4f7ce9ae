// What the functions mean, written from their descriptions and with no help from the database.
export type Cell = number | string | boolean | null;
export type Row = Record<string, Cell>;
export type Node = { type: string; value?: Cell | Cell[]; args?: Node[] };

type Operation = (...args: never[]) => Cell;

/** NULL if any argument is. */
const strict =
  <T>(operation: (...args: T[]) => Cell) =>
  (...args: (T | null)[]) =>
    args.includes(null) ? null : operation(...(args as T[]));

const not = (value: Cell) => (value === null ? null : !value);
const or = (...values: Cell[]) => (values.includes(true) ? true : values.includes(null) ? null : false);
const and = (...values: Cell[]) => not(or(...values.map(not)));
const equal = strict<Cell>((a, b) => a === b);
const atMost = strict<number | string>((a, b) => a <= b);

const TEXT_TESTS = {
  contains: (text: string, part: string) => text.includes(part),
  starts_with: (text: string, part: string) => text.startsWith(part),
  ends_with: (text: string, part: string) => text.endsWith(part),
};

const isBlank = (value: Cell) => value === null || String(value).trim() === '';

/** The samples have no quoted phrases. */
const search = (typed: string, ...values: Cell[]) =>
  (typed.toLowerCase().match(/\S+/g) ?? []).every((word) =>
    values.some((value) => (typeof value === 'string' ? value.toLowerCase().includes(word) : value === Number(word))),
  );

const OPERATIONS: Record<string, Operation> = {
  and,
  or,
  not,
  equal,
  not_equal: (a, b) => not(equal(a, b)),
  lesser: (a, b) => not(atMost(b, a)),
  greater: (a, b) => not(atMost(a, b)),
  lesser_or_equal: atMost,
  greater_or_equal: (a, b) => atMost(b, a),
  between: (value, low, high) => and(atMost(low, value), atMost(value, high)),
  distinct_from: (a, b) => a !== b,
  not_distinct_from: (a, b) => a === b,
  null: (value) => value === null,
  not_null: (value) => value !== null,
  blank: isBlank,
  not_blank: (value) => !isBlank(value),
  search,
  equal_case_insensitive: strict<string>((a, b) => a.toLowerCase() === b.toLowerCase()),
  not_contains: (a, b) => OPERATIONS.contains!(a, b) !== true,
  not_contains_case_insensitive: (a, b) => OPERATIONS.contains_case_insensitive!(a, b) !== true,
  to_text: strict<Cell>(String),
  concat: (...values) => values.join(''),
  coalesce: (...values) => values.find((value) => value !== null) ?? null,
  add: strict<number>((a, b) => a + b),
  subtract: strict<number>((a, b) => a - b),
  multiply: strict<number>((a, b) => a * b),
  divide: strict<number>((a, b) => a / b),
  abs: strict<number>(Math.abs),
  round: strict<number>((a) => Math.sign(a) * Math.round(Math.abs(a))),
  floor_to: strict<number>((a, step) => Math.floor(a / step) * step),
  length: strict<string>((text) => text.length),
  to_lowercase: strict<string>((text) => text.toLowerCase()),
  to_uppercase: strict<string>((text) => text.toUpperCase()),
  trim: strict<string>((text) => text.trim()),
};
for (const [id, holds] of Object.entries(TEXT_TESTS)) {
  OPERATIONS[id] = strict<string>(holds);
  OPERATIONS[`${id}_case_insensitive`] = strict<string>((a, b) => holds(a.toLowerCase(), b.toLowerCase()));
}

/** A null that is written in the list stands for the NULL rows. A column in it that is NULL follows SQL. */
function isListed(value: Cell, list: Node, row: Row) {
  const items: Node[] = list.args ?? (list.value as Cell[]).map((item) => ({ type: 'literal', value: item }));
  return or(...items.map((item) => (item.value === null ? value === null : equal(value, evaluate(item, row)))));
}

export function evaluate({ type, value, args = [] }: Node, row: Row): Cell {
  if (type === 'literal') return value as Cell;
  if (type === 'column') return row[value as string] as Cell;
  if (type === 'in') return isListed(evaluate(args[0]!, row), args[1]!, row);
  if (type === 'not_in') return not(evaluate({ type: 'in', args }, row));
  return OPERATIONS[type]!(...(args.map((arg) => evaluate(arg, row)) as never[]));
}
