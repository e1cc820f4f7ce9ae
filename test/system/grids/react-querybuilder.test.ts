// The library filters nothing itself: it exports a query. Its SQL is run here, and its JsonLogic where the two agree.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromQueryBuilder, type QueryBuilderGroup } from '../../../bindings/grids/react-querybuilder/index.js';
import { requireLibrary } from './libraries.js';
import { DAYS, draw, findDifferences, NUMBERS, oneOf, STATUSES, useRows, WORDS } from './rows.js';

const { defaultOperators, formatQuery, joinWith, jsonLogicAdditionalOperators } = requireLibrary('react-querybuilder');
const jsonLogic = requireLibrary('json-logic-js');
for (const entry of Object.entries(jsonLogicAdditionalOperators)) jsonLogic.add_operation(...entry);

const ZONE = 'America/Los_Angeles';
const table = useRows('react-querybuilder', ZONE);

const OPERATORS: string[] = defaultOperators.map(({ name }) => name);
const isForText = (operator: string) => /contain|with/i.test(operator);
const takesList = (operator: string) => /^(not)?(in|between)$/i.test(operator);

// Its SQL takes % _ and \ for a pattern's signs, and its parseNumbers would make a number of a name.
const PLAIN_WORDS = WORDS.filter((word) => !/[%_\\\d]/.test(word));
const VALUES: Record<string, unknown[]> = {
  name: [...PLAIN_WORDS, ''],
  qty: NUMBERS,
  price: NUMBERS.map(String),
  status: STATUSES,
  day: DAYS,
  at: DAYS.flatMap((day) => [day, `${day}T10:30`]),
};

function rule(field: string, operator: string, values = VALUES[field]!, valueSource?: string) {
  const list = fc.oneof(
    fc.array(oneOf(values), { minLength: 2, maxLength: 2 }),
    fc.array(oneOf(values), { maxLength: 3 }),
  );
  const value = takesList(operator)
    ? fc.oneof(
        list,
        list.map((each) => joinWith(each, ', ')),
      )
    : oneOf(values);
  return value.map((drawn) => ({ field, operator, value: drawn, valueSource }));
}

const RULES = OPERATORS.flatMap((operator) => [
  ...(isForText(operator) ? ['name'] : Object.keys(VALUES)).map((field) => rule(field, operator)),
  isForText(operator) ? undefined : rule('qty', operator, ['price', 'id'], 'field'),
]).filter((each) => each !== undefined);

function group(depth: number, rules: fc.Arbitrary<object>[]): fc.Arbitrary<QueryBuilderGroup> {
  const muted = oneOf([true, false, undefined, undefined, undefined, undefined]);
  const leaf = fc.tuple(fc.oneof(...rules), muted).map(([drawn, isMuted]) => ({ ...drawn, muted: isMuted }));
  const part = depth === 0 ? leaf : fc.oneof({ weight: 2, arbitrary: leaf }, group(depth - 1, rules));
  const combinator = oneOf(['and', 'or']);
  const parts = fc.array(fc.tuple(combinator, part), { maxLength: 4 });
  return fc
    .record({ parts, combinator: fc.option(combinator, { freq: 2 }), not: fc.boolean(), muted })
    .map(
      ({ parts, combinator, ...flags }) =>
        (combinator
          ? { ...flags, combinator, rules: parts.map(([, each]) => each) }
          : { ...flags, rules: parts.flat().slice(1) }) as QueryBuilderGroup,
    );
}

async function runExportedSql(query: QueryBuilderGroup, options = {}) {
  const condition = formatQuery(query, { format: 'sql', preset: 'postgresql', parseNumbers: true, ...options });
  const { client } = table.database;
  await client.query(`SET TimeZone = '${ZONE}'`);
  const rows = await table.database.rows(`SELECT id FROM things WHERE ${condition}`);
  await client.query('RESET TimeZone');
  return rows.map(({ id }) => id);
}

const ours = (query: QueryBuilderGroup) => ({ filter: fromQueryBuilder(query) });
const alone = (rules: fc.Arbitrary<object>[], count: number) =>
  rules.flatMap((each) => draw(each, count)).map((one) => ({ combinator: 'and', rules: [one] }) as QueryBuilderGroup);

test('each operator on each kind of column', async () => {
  expect(await findDifferences(table, alone(RULES, 6), runExportedSql, ours)).toEqual([]);
});

test('groups, with either kind of combinator, negations, and rules that are muted or not filled in', async () => {
  const others = oneOf([
    { field: '~', operator: '=', value: '' },
    { field: 'qty', operator: '~', value: '' },
    { field: 'qty', operator: 'between', value: '2,' },
    { field: 'qty', operator: 'notBetween', value: ['', 2] },
    { field: 'qty', operator: 'NOTIN', value: ' , ' },
    { field: 'paid', operator: '=', value: true, disabled: true },
    { field: 'paid', operator: '!=', value: false },
  ]);
  const queries = draw(group(2, [fc.oneof(...RULES), fc.oneof(...RULES), others]), 300);
  expect(await findDifferences(table, queries, runExportedSql, ours)).toEqual([]);
});

test('preserveValueOrder', async () => {
  const settings = { preserveValueOrder: true };
  const queries = alone([rule('qty', 'notBetween')], 20);
  const theirs = (query: QueryBuilderGroup) => runExportedSql(query, settings);
  expect(
    await findDifferences(table, queries, theirs, (query) => ({ filter: fromQueryBuilder(query, settings) })),
  ).toEqual([]);
});

test('text is no pattern, as in JsonLogic on rows without NULL', async () => {
  const rules = OPERATORS.filter(isForText).flatMap((operator) => [
    rule('name', operator, ['%', '_', '\\', 'a_', '0%', 'an']),
    rule('name', operator, ['nickname'], 'field'),
  ]);
  // JsonLogic finds nothing in empty text, not even empty text.
  const filled = [
    { field: 'name', operator: '!=', value: '' },
    ...['name', 'nickname'].map((field) => ({ field, operator: 'notNull' })),
  ];
  const queries = alone(rules, 6).map((query) => ({ ...query, rules: [...filled, ...query.rules] }));
  const theirs = (query: QueryBuilderGroup) =>
    table.rows.filter((row) => jsonLogic.apply(formatQuery(query, 'jsonlogic'), row)).map(({ id }) => id);
  expect(await findDifferences(table, queries, theirs, ours)).toEqual([]);
});

test('match modes test the rows of a relation, as JsonLogic tests the items of an array', async () => {
  const partsOf = (id: number) => Array.from({ length: id % 5 }, (_, place) => ({ size: (id * (place + 1)) % 7 }));
  const parts = table.rows.flatMap(({ id }) => partsOf(id).map((part) => ({ thing_id: id, ...part })));
  await table.database.rows('CREATE TABLE parts (thing_id integer REFERENCES things, size integer)');
  await table.database.rows('INSERT INTO parts SELECT * FROM json_populate_recordset(NULL::parts, $1)', [
    JSON.stringify(parts),
  ]);
  const value = { combinator: 'and', rules: [{ field: 'size', operator: '>', value: 2 }] };
  const matches = [
    ...['all', 'some', 'none'].map((mode) => ({ mode })),
    ...['atLeast', 'atMost', 'exactly'].flatMap((mode) => [0, 0.5, 1, 2].map((threshold) => ({ mode, threshold }))),
  ];
  const queries = matches.map((match) => ({
    combinator: 'and',
    rules: [{ field: 'parts', operator: '=', match, value }],
  }));
  const theirs = (query: QueryBuilderGroup) =>
    table.rows
      .map(({ id }) => id)
      .filter((id) => jsonLogic.apply(formatQuery(query, 'jsonlogic'), { parts: partsOf(id) }));
  expect(await findDifferences(table, queries, theirs, ours)).toEqual([]);
});
