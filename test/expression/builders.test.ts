import { beforeAll, describe, expect, test } from 'vitest';
import * as s from '../../bindings/index.js';
import { and, col, equal, greater, literal, within, type Filter } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';

const column = (value: string) => ({ type: 'column', value });
const constant = (value: unknown) => ({ type: 'literal', value });

describe('builders', () => {
  test('give plain JSON trees', () => {
    const tree = and(greater(col('total'), 100n), s.isIn(col('at'), [new Date(0), null]), s.notNull(s.attnum(2)));
    expect(tree).toStrictEqual({
      type: 'and',
      args: [
        { type: 'greater', args: [column('total'), constant(100)] },
        { type: 'in', args: [column('at'), constant(['1970-01-01T00:00:00.000Z', null])] },
        { type: 'not_null', args: [{ type: 'attnum', value: 2 }] },
      ],
    });
    expect(JSON.parse(JSON.stringify(tree))).toStrictEqual(structuredClone(tree));
    expect(JSON.stringify(literal(2n ** 63n - 1n))).toBe('{"type":"literal","value":"9223372036854775807"}');
  });

  test('copy their values', () => {
    const values = [1];
    const tree = s.isIn(col('a'), values);
    values.push(2);
    expect(tree.args[1]).toEqual(constant([1]));
  });

  test.each([
    'name',
    column('secret'),
    { column: 'secret' },
    JSON.parse(JSON.stringify(col('secret'))),
    JSON.parse('{"__proto__": {"type": "column"}, "toJSON": 1, "rawJson": "1"}'),
    [column('secret')],
  ])('keep %j a value', (value) => {
    expect(equal(col('a'), value).args[1]).toEqual(constant(value));
    expect(s.isIn(col('a'), [col('b'), value]).args[1]).toEqual({ type: 'list', args: [column('b'), constant(value)] });
    expect(s.call('mine', value)).toEqual({ type: 'mine', args: [constant(value)] });
  });

  test('leave the JSON given to expression() a value elsewhere', () => {
    const json = column('b');
    expect(equal(s.expression(json), json).args).toEqual([json, constant(json)]);
  });

  const missing = undefined as never;
  const circle: Record<string, unknown> = {};
  circle.self = circle;
  test.each<[() => unknown, RegExp]>([
    [() => equal(col('a'), missing), /\/equal\/1 is undefined/],
    [() => s.round(col('a'), missing), /\/round\/1 is undefined/],
    [() => and(col('a'), missing), /\/and\/1 is undefined/],
    [() => and(null as never), /null, where an expression belongs/],
    [() => s.not('paid' as never), /"paid", where an expression belongs/],
    [() => s.or([col('a')] as never), /where an expression belongs/],
    [() => s.some('items', missing), /\/some\/0 is undefined/],
    [() => s.none(missing, true), /relation of "none" needs a name/],
    [() => greater(col('a'), NaN), /NaN/],
    [() => greater(col('a'), -Infinity), /-Infinity/],
    [() => greater(col('a'), new Date('never')), /an invalid Date/],
    [() => s.isIn(col('a'), [1, missing]), /\/in\/1\/1 is undefined/],
    [() => s.isIn(col('a'), Object.assign(new Array(2), [col('b')])), /undefined/],
    [() => s.isIn(col('a'), new Set([1]) as never), /a Set/],
    [() => s.jsonContains(col('a'), { owner: missing }), /\/json_contains\/1\/owner is undefined/],
    [() => s.jsonContains(col('a'), { owner: [col('b')] }), /holds an expression/],
    [() => literal(col('a') as never), /holds an expression/],
    [() => literal(circle), /contains itself/],
    [() => equal(col('a'), s.currentDate as never), /a function/],
    [() => col(missing), /A column needs a name, not undefined/],
    [() => col('a', { via: missing }), /"via" needs a name/],
    [() => s.notEqual('status', 'paid'), /no column. Write col\("status"\)/],
    [() => s.isIn('status', ['paid']), /no column/],
    [() => s.notNull({ column: 'note' }), /no column. Write expression/],
    [() => equal(col('a'), 'a\0'), /\/equal\/1 is text with a NUL/],
    [() => s.jsonContains(col('a'), { '\ud800': 1 }), /half of a surrogate pair/],
    [() => s.attnum(1.5), /whole number/],
    [() => s.call(''), /A function needs a name/],
    [() => s.expression(undefined), /undefined/],
  ])('refuse bad input %#', (build, message) => {
    expect(build).toThrow(s.SieveError);
    expect(build).toThrow(message);
  });
});

describe('built filters', () => {
  const database = useDatabase();
  beforeAll(() =>
    database.rows(`
      CREATE TABLE customers (id int PRIMARY KEY, city text);
      CREATE TABLE orders (id int PRIMARY KEY, customer int REFERENCES customers, total numeric, placed_at timestamptz,
        serial bigint, doc jsonb);
      CREATE TABLE items (order_id int REFERENCES orders, price int);
      INSERT INTO customers VALUES (1, 'Oslo'), (2, 'Lima');
      INSERT INTO orders VALUES
        (1, 1, 150, now() - interval '3 days', 9007199254740993, '{"n": 9007199254740993}'),
        (2, 2, 50, '0044-03-15 12:00Z BC', 9007199254740992, '{"n": "9007199254740993"}'),
        (3, NULL, 500, '10101-01-01 00:00Z', NULL, '{"type": "column", "value": "doc"}');
      INSERT INTO items VALUES (1, 5), (1, 20), (2, 20);
      CREATE FUNCTION is_multiple(n int, step int) RETURNS bool RETURN n % step = 0;
      SELECT sieve.register_function('is_multiple(int, int)')`),
  );

  const huge = 9007199254740993n;
  const dear = greater(col('price'), 10);
  test.each<[string, Filter, number[]]>([
    ['the example', and(greater(col('total'), 100), within(col('placed_at'), 'last 30 days')), [1]],
    ['a huge bigint', equal(col('serial'), huge), [1]],
    ['one in a list', s.notIn(col('serial'), [huge, null]), [2]],
    ['one sent on as JSON', JSON.parse(JSON.stringify(equal(col('serial'), huge))), [1]],
    ['one against JSON', equal(s.jsonGet(col('doc'), 'n'), huge), [1]],
    ['one inside JSON', s.jsonContains(col('doc'), { n: s.rawJson('9007199254740993') }), [1]],
    ['an old Date', equal(col('placed_at'), new Date('-000043-03-15T12:00Z')), [2]],
    ['a far Date', equal(col('placed_at'), new Date('+010101-01-01T00:00Z')), [3]],
    ['an object like a column', equal(col('doc'), column('doc')), [3]],
    ['a list with a column', s.isIn(col('id'), [col('customer'), 3]), [1, 2, 3]],
    ['other spellings', and({ greater: { column: 'id', parameter: 1 } }, s.rawJson('{"not_null":{"column":5}}')), [2]],
    ['JSON as an argument', greater(s.expression(s.rawJson('{"abs": {"column": "total"}}')), 200), [3]],
    ['constants', s.or(false, and()), [1, 2, 3]],
    ['some', s.some('items', dear), [1, 2]],
    ['every', s.every('items', dear), [2, 3]],
    ['none', s.none('items', true), [3]],
    ['via', equal(col('city', { via: 'customer' }), 'Lima'), [2]],
    ['a search of all columns', s.search('9007199254740992'), [2]],
    ['a search of a parent', s.search('LIMA', col('city', { via: 'customer' })), [2]],
    ['a registered function', s.call('is_multiple', col('id'), 3), [3]],
  ])('%s', async (_, filter, ids) => {
    const page = await s.createSieve(database.client).listRecords<{ id: number }>('orders', { filter });
    expect(page.results.map(({ id }) => id)).toEqual(ids);
  });
});
