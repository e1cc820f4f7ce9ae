// Any text that a person types, as a value, a period or a type's name, is read or gets an error of class 22.
import { beforeAll, expect, test } from 'vitest';
import { spellings } from '../cast/support.js';
import { useDatabase } from '../support/database.js';
import { COLUMNS } from './support/columns.js';
import { createJunk, toJson } from './support/junk.js';
import { attempt, createFindings, TIMEOUT } from './support/outcomes.js';
import { randomOptions } from './support/queries.js';
import { createRandom, samples, SEED, type Random } from './support/random.js';
import { createTables, TYPES_AND_FUNCTIONS } from './support/tables.js';

const database = useDatabase();
beforeAll(async () => {
  await database.client.query(`${TYPES_AND_FUNCTIONS}; ${createTables('forms')} SET standard_conforming_strings = off`);
});

const MOMENTS = `tomorrow 6 pm|2 days 3 hours ago|in 3 weeks|last Thursday at noon|March 3rd, 2021|2022-W07-2|2022-046|7/8
  |6.30 p.m.|18h30|J2451187|-000021-02-15|Tue, 15 Feb 2022 12:30:15 +0100|20220215T123015Z|2024-03-10 02:30 Europe/Paris`;
const AMOUNTS = `1.234,50|1 234,5|1,00,000.5|(12.50)|$1,200.00|12,50 €|CHF 5.-|$5 CAD|1,5e3|-inf|(2.5,EUR)`;
const PHRASES = {
  moment: MOMENTS,
  amount: AMOUNTS,
  duration:
    '1 year and 1 month|1h30m|half an hour|a fortnight ago|1.5 months|-P1Y2M3DT4H5.5S|1-2 3 4:05:06|2 centuries',
  period: `${MOMENTS}|this week|next quarter|2022|2022-02|March 2022|Q1 2022|H2 2022|2022-W07|2021 to Q3 2022|last 3 days
    |between yesterday and now|within the next 3 months|since last month|since 2 hours ago|year to date`,
  other: `yes|urn:uuid:a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11|{"a": [1, "\\u00e9"]}|a.b@x.org|https://x.org/a?b#c`,
  type: `integer|double precision|TIMESTAMP WITH TIME ZONE|varchar(3)|"char"|public."Odd name"|int[][]|text ARRAY|email
    |extensions.citext|pg_temp.x|a.b.c|interval day to second|mood|record|void|unknown|numbers[]|pg_class|numeric|time`,
};
const TARGETS = {
  moment: ['date', 'time', 'timetz', 'timestamp', 'timestamptz'],
  amount: 'smallint integer bigint numeric real double_precision money decimal_money multicurrency_money'.split(' '),
  duration: ['interval'],
  other: ['boolean', 'uuid', 'jsonb', 'email', 'uri', 'text'],
};
const EDGES = '0 00 13 24 60 366 9999 294277 5874898 2147483647 99999999999 9223372036854775808 0.0000001'.split(' ');

/** A phrase with some of its numbers, words and characters changed. */
function garble(random: Random, phrases: string) {
  const { below, pick, oneOf } = random;
  const phrase = () => pick(phrases.split(/\s*[|]/));
  let parts = [...(phrase().match(/\d+|[a-z]+|./giu) ?? [])];
  for (let changes = below(4); changes > 0; changes--) {
    const at = below(parts.length);
    const word = () => pick(phrase().split(' '));
    const other = /\d/.test(parts[at] ?? '')
      ? pick(EDGES)
      : oneOf(
          word,
          word,
          () => ` ${word()} `,
          createJunk(random).text,
          () => pick([...' -+.,:/"', '', '']),
        );
    parts = [...parts.slice(0, at), other, ...parts.slice(at + pick([0, 1, 1]))];
  }
  return parts.join('');
}

/** `draw` gives a call of $1 and $2, and the text for $1. Gives the share of calls that had a result. */
async function fuzz(random: Random, count: number, draw: () => [call: string, text: string]) {
  const findings = createFindings();
  let read = 0;
  for (let round = 0; round < samples(count); round++) {
    const [call, text] = draw();
    const options = toJson(randomOptions(random));
    await database.rows('BEGIN');
    const outcome = await attempt(database.client, `SELECT (sieve.${call})::text`, text, options);
    await database.rows('ROLLBACK');
    if (!outcome.error) read++;
    else if (!outcome.error.state.startsWith('22') && outcome.error.code !== 'unknown_column')
      findings.add('not class 22', outcome, call, toJson(text), options);
  }
  findings.expectNone();
  return read / samples(count);
}

test('values', { timeout: TIMEOUT }, async () => {
  const random = createRandom(3);
  const nearly = spellings((SEED % 2147483646) + 1);
  const read = await fuzz(random, 150, () => {
    const [kind, targets] = random.pick(Object.entries(TARGETS));
    const target = random.pick(targets);
    const text = kind === 'moment' && random.chance(30) ? nearly(target, 1).join() : garble(random, PHRASES[kind]);
    const type = /_money|email|uri/.test(target) ? `sieve.${target}` : target.replace('_', ' ');
    return [random.pick([`cast_to_${target}($1::text, $2)`, `explain_input($1, '${type}', $2)`]), text];
  });
  expect(read).toBeGreaterThan(0.1);
});

test('the fields of a form, for columns of any type', { timeout: TIMEOUT }, async () => {
  const random = createRandom(8);
  const read = await fuzz(random, 60, () => {
    const [name, [, , ordinary, extreme]] = random.pick(Object.entries(COLUMNS));
    const value = random.chance(30) ? createJunk(random).json() : garble(random, [...ordinary, ...extreme].join('|'));
    return ['cast_record(NULL::forms.things, $1, $2)', toJson({ [name]: value })];
  });
  expect(read).toBeGreaterThan(0.1);
});

test('periods', { timeout: TIMEOUT }, async () => {
  const random = createRandom(4);
  expect(await fuzz(random, 80, () => ['parse_period($1, $2)', garble(random, PHRASES.period)])).toBeGreaterThan(0.1);
});

test('type names', { timeout: TIMEOUT }, async () => {
  const random = createRandom(5);
  await database.rows('CREATE TABLE sheet ()');
  const read = await fuzz(random, 20, () => [`add_column('sheet', 'cell', $1, $2)`, garble(random, PHRASES.type)]);
  expect(read).toBeGreaterThan(0.02);
});

test('whatever a column holds, inference suggests a type that it converts to', { timeout: TIMEOUT }, async () => {
  const random = createRandom(9);
  const findings = createFindings();
  for (let round = 0; round < samples(5); round++) {
    const phrase = random.pick(random.pick(Object.values(PHRASES)).split('|'));
    const cells = random.several(1, 3, () => garble(random, phrase));
    await database.rows('BEGIN; CREATE TABLE pasted (cell text)');
    await database.rows('INSERT INTO pasted SELECT unnest($1::text[])', [cells]);
    const outcome = await attempt(
      database.client,
      `SELECT sieve.retype_columns('pasted', sieve.infer_column_types('pasted'))`,
    );
    await database.rows('ROLLBACK');
    findings.add(outcome.error && 'fails', outcome, toJson(cells));
  }
  findings.expectNone();
});
