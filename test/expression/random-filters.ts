import fc from 'fast-check';
import type { Cell, Node } from './evaluate.js';

// Few values, so that they often meet. Halves and quarters are exact in JavaScript too.
const INTEGERS = [-2, 0, 1, 3];
const FRACTIONS = [-2, -0.5, 1, 2.5];
const TEXTS = ['', 'a', 'Ab', 'ab', ' a ', 'a%', '%', '_', 'a\\', "'b", 'NULL', '{a,"b}', '1'];
const SEARCHES = [' ', 'a', 'B a', '1 A', '-2', '2.5 0', '%', '_', '\\', "'", 'null', 'true'];
const BOOLEANS = [true, false];

export const COLUMNS: Record<string, [type: string, values: Cell[]]> = {
  small: ['smallint', INTEGERS],
  whole: ['integer', INTEGERS],
  big: ['bigint', INTEGERS],
  exact: ['numeric', FRACTIONS],
  float: ['double precision', FRACTIONS],
  word: ['text', TEXTS],
  'Odd "name"': ['varchar(9)', TEXTS],
  flag: ['boolean', BOOLEANS],
};

export const randomRow = fc.record(
  Object.fromEntries(
    Object.entries(COLUMNS).map(([name, [, values]]) => [name, fc.option(fc.constantFrom(...values), { freq: 4 })]),
  ),
);

type Nodes = fc.Arbitrary<Node>;

const literal = (values: Cell[]): Nodes => fc.constantFrom(...values).map((value) => ({ type: 'literal', value }));
const column = (...names: string[]): Nodes => fc.constantFrom(...names).map((value) => ({ type: 'column', value }));
const callWith = (ids: string, args: fc.Arbitrary<Node[]>): Nodes =>
  fc.record({ type: fc.constantFrom(...ids.split(' ')), args });
const call = (ids: string, ...args: Nodes[]) => callWith(ids, fc.tuple(...args));
const orNull = (nodes: Nodes) => fc.oneof(nodes, nodes, literal([null]));

interface Family {
  values: Cell[];
  /** What depends on the row. */
  term: Nodes;
}

const operand = ({ term, values }: Family) => fc.oneof(term, literal(values));
const coalesce = (family: Family) => call('coalesce', family.term, orNull(operand(family)), operand(family));

function comparison(family: Family): Nodes {
  const [term, any] = [family.term, operand(family)];
  const order = 'equal not_equal lesser greater lesser_or_equal greater_or_equal';
  const list = fc.oneof(
    callWith('list', fc.array(orNull(literal(family.values)), { maxLength: 3 })),
    callWith('list', fc.array(orNull(any), { maxLength: 3 })),
    fc.array(fc.constantFrom(null, ...family.values), { maxLength: 3 }).map((value) => ({ type: 'literal', value })),
  );
  return fc.oneof(
    call(order, term, any),
    call(order, any, any),
    call('between', any, any, any),
    call('distinct_from not_distinct_from', term, orNull(any)),
    call('distinct_from not_distinct_from', orNull(any), term),
    call('in not_in', term, list),
    call('in not_in', any, list),
    call('null not_null blank not_blank', term),
  );
}

function families(depth: number): { number: Family; text: Family; boolean: Family } {
  const plain = {
    number: { values: [...INTEGERS, ...FRACTIONS], term: column('small', 'whole', 'big', 'exact', 'float') },
    text: { values: TEXTS, term: column('word', 'Odd "name"') },
    boolean: { values: BOOLEANS, term: column('flag') },
  };
  if (depth === 0) return plain;
  const { number, text, boolean } = families(depth - 1);
  const matches = 'contains not_contains starts_with ends_with';
  const numbers = fc.oneof(
    call('add subtract multiply', operand(number), operand(number)),
    call('divide floor_to', number.term, literal([2, 4, 0.5])),
    call('abs round', number.term),
    call('length', text.term),
    coalesce(number),
  );
  const texts = fc.oneof(
    call('to_lowercase to_uppercase trim', text.term),
    coalesce(text),
    call('to_text', column('small', 'big', 'flag')),
    call('concat', text.term, orNull(operand(text)), column('whole', 'word')),
  );
  const logic = fc.oneof(callWith('and or', fc.array(boolean.term, { maxLength: 3 })), call('not', boolean.term));
  const conditions = fc.oneof(
    { weight: depth > 1 ? 6 : 1, arbitrary: logic },
    { weight: 3, arbitrary: comparison(number) },
    { weight: 2, arbitrary: comparison(text) },
    { weight: 1, arbitrary: fc.oneof(comparison(boolean), coalesce(boolean)) },
    { weight: 1, arbitrary: call(matches, text.term, operand(text)) },
    { weight: 1, arbitrary: call(`equal ${matches}`.replace(/\w+/g, '$&_case_insensitive'), text.term, operand(text)) },
    { weight: 1, arbitrary: call('search', literal(SEARCHES), text.term, number.term, boolean.term) },
  );
  return {
    number: { ...plain.number, term: fc.oneof(plain.number.term, numbers) },
    text: { ...plain.text, term: fc.oneof(plain.text.term, texts) },
    boolean: { ...plain.boolean, term: conditions },
  };
}

export const randomFilter = families(3).boolean.term;
