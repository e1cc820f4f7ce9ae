// A client that builds its menus from the catalogue must never be offered something that fails.
import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { sampleOf, USER_TYPES } from './type-samples.js';

interface Subject {
  id: string;
  ui_type: string;
  filters: string[];
  table: string;
  /** The cell as list_records gives it, which is what a client sends back. */
  value: unknown;
}

// Each table has the row "filled" and the row "empty". A filter is given the cell's own value, unless listed here.
const ARGUMENTS = {
  within: '2022-02',
  uri_scheme_equals: 'HTTPS',
  uri_authority_contains: 'AMPLE',
  email_domain_equals: 'example.com',
  email_domain_contains: 'AMPLE',
  json_has_key: 'red',
  json_array_contains: ['red'],
};
const ROWS_IF_NOT_FILLED = {
  null: ['empty'],
  blank: ['empty'],
  distinct_from: ['empty'],
  not_contains: ['empty'],
  not_contains_case_insensitive: ['empty'],
  not_equal: [],
  not_in: [],
  lesser: [],
  greater: [],
};
const TAKES_LIST = ['in', 'not_in'];
// Results show these as an object or an array, but a literal is their text.
const WRITTEN_AS_TEXT = ['public.pair', 'oidvector'];
const GROUPING_ARGUMENTS = { floor_to: [5], extract: ['year'] };

const database = useDatabase();
const subjects: Subject[] = [];
let uiTypes: { identifier: string; db_types: string[]; filters: string[]; groupings: string[] }[];
let menu: { id: string; parameters: { ui_types: string[] }[] }[];
let arity: Record<string, number>;

beforeAll(async () => {
  await database.rows(USER_TYPES);
  uiTypes = await database.value('SELECT sieve.list_ui_types()');
  menu = await database.value('SELECT sieve.list_filters()');
  const functions = await database.value('SELECT sieve.list_functions()');
  arity = Object.fromEntries(functions.map(({ id, parameters }) => [id, parameters.length]));

  const dbTypes: Subject[] = await database.value('SELECT sieve.list_db_types()');
  for (const type of dbTypes) {
    const element = dbTypes.find(({ id }) => `${id}[]` === type.id) ?? type;
    const sample = sampleOf(element.id, element.ui_type);
    if (sample === undefined) throw new Error(`Add a value of type ${element.id} to type-samples.ts.`);
    const scalar = `${sample === null ? 'NULL' : database.client.escapeLiteral(sample)}::${element.id}`;
    const table = `table_${subjects.length}`;
    await database.rows(`CREATE TABLE ${table} (id, cell) AS
      VALUES ('filled', ${element === type ? scalar : `ARRAY[${scalar}]`}), ('empty', NULL::${type.id})`);
    const value = await database.value(
      WRITTEN_AS_TEXT.includes(element.id)
        ? `SELECT max(cell::text) FROM ${table}`
        : `SELECT sieve.list_records('${table}', '{"order": [{"column": "id"}]}') #> '{results,1,cell}'`,
    );
    subjects.push({ ...type, table, value });
  }
});

const uiTypeOf = ({ id }: Subject) => uiTypes.find(({ db_types }) => db_types.includes(id))!;

async function findFault(what: string, expected: unknown, run: () => Promise<unknown>) {
  const got = JSON.stringify(await run().catch((error) => error.message));
  return got === JSON.stringify(expected) ? [] : [`${what}: ${got}`];
}

function tryFilter({ id, table, value }: Subject, filter: string, argument: object) {
  const cell = { column: 'cell' };
  const json = JSON.stringify({ [filter]: [cell, ...Array(arity[filter]! - 1).fill(argument)] });
  const unfilled = { null: ['empty', 'filled'], not_null: [], blank: ['empty', 'filled'], not_blank: [] };
  const rows = (value === null ? unfilled : ROWS_IF_NOT_FILLED)[filter] ?? ['filled'];
  return findFault(`${id} ${json}`, rows, () =>
    database.value(`SELECT ARRAY(SELECT id FROM sieve.filter_rows(NULL::${table}, $1) ORDER BY id)`, [json]),
  );
}

test('the lists agree, and hold the types of users and extensions', () => {
  expect(uiTypes.flatMap(({ db_types }) => db_types).sort()).toEqual(subjects.map(({ id }) => id).sort());
  for (const { identifier, filters } of uiTypes) {
    const claimed = menu.filter(({ parameters }) => parameters[0]!.ui_types.includes(identifier));
    expect(filters, identifier).toEqual(claimed.map(({ id }) => id));
  }
  const filtersOf = Object.fromEntries(subjects.map(({ id, filters }) => [id, filters]));
  expect(filtersOf['public.mood']).toContain('lesser');
  expect(filtersOf['public.work_email']).toContain('email_domain_equals');
  expect(filtersOf['extensions.citext']).toContain('contains');
  expect(filtersOf['public.span']).toContain('range_overlaps');
});

test('each filter finds the right rows on each type that claims it', async () => {
  const faults: string[] = [];
  for (const subject of subjects) {
    for (const filter of new Set([...subject.filters, ...uiTypeOf(subject).filters])) {
      const value = TAKES_LIST.includes(filter) ? [subject.value] : (ARGUMENTS[filter] ?? subject.value);
      faults.push(...(await tryFilter(subject, filter, { literal: [value] })));
    }
    if (subject.filters.includes('equal')) faults.push(...(await tryFilter(subject, 'equal', { column: 'cell' })));
  }
  expect(faults).toEqual([]);
});

test('to_text and concat write each type as cast_to_text does', async () => {
  const faults: string[] = [];
  const options = { time_zone: 'Asia/Kathmandu' };
  const select = ['to_text', 'concat'].map((id) => ({ as: id, expr: { [id]: [{ column: 'cell' }] } }));
  for (const { id, table } of subjects) {
    // "char" fits both overloads.
    const cell = id === '"char"' ? 'cell::text' : 'cell';
    const text = await database.value(`SELECT max(sieve.cast_to_text(${cell}, $1)) FROM ${table}`, [options]);
    const expected = [
      { concat: '', to_text: null },
      { concat: text ?? '', to_text: text },
    ];
    const args = [table, { select, order: [{ column: 'id' }] }, options];
    const run = () => database.value(`SELECT sieve.list_records($1, $2, $3) -> 'results'`, args);
    faults.push(...(await findFault(id, expected, run)));
  }
  expect(faults).toEqual([]);
});

test('a search passes over what each type cannot take, and is never NULL', async () => {
  const faults: string[] = [];
  const args = [{ literal: ['zz 7 $1.5 2022-02 a0 10.0 "so so"'] }, { column: 'cell' }];
  const filter = { and: [{ not: { search: args } }, { not_null: { search_rank: args } }] };
  for (const { id, table } of subjects) {
    const run = () => database.value(`SELECT count(*)::int FROM sieve.filter_rows(NULL::${table}, $1)`, [filter]);
    faults.push(...(await findFault(id, 2, run)));
  }
  expect(faults).toEqual([]);
});

test('each grouping sets the filled row apart on each type that claims it', async () => {
  const faults: string[] = [];
  const pairs = subjects.flatMap((subject) => uiTypeOf(subject).groupings.map((id) => [subject, id] as const));
  for (const [{ id, table }, grouping] of pairs) {
    const query = { group: { columns: ['cell'], preproc: [[grouping, ...(GROUPING_ARGUMENTS[grouping] ?? [])]] } };
    const found = await findFault(`${id} ${grouping}`, ['1 filled', '1 empty'], async () => {
      const page = await database.value('SELECT sieve.list_records($1, $2)', [table, query]);
      return page.grouping.groups.map(
        ({ count, results_eq }) => `${count} ${results_eq.cell === null ? 'empty' : 'filled'}`,
      );
    });
    faults.push(...found);
  }
  expect(pairs).not.toEqual([]);
  expect(faults).toEqual([]);
});
