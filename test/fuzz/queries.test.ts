// Any filter, query, option or cursor gives a result, or a documented error that points into what was sent.
import { beforeAll, expect, test } from 'vitest';
import type { FunctionInfo } from '../../bindings/index.js';
import { useDatabase } from '../support/database.js';
import { createJunk, SQL_TEXTS, toJson } from './support/junk.js';
import { attempt, createFindings, hasPath, judgeRefusal, TIMEOUT, type Outcome } from './support/outcomes.js';
import { createQueries, NOW, randomOptions } from './support/queries.js';
import { createRandom, samples } from './support/random.js';
import { FILLED_AND_BLANK } from './support/tables.js';

const database = useDatabase();
let catalogue: FunctionInfo[];

beforeAll(async () => {
  await database.client.query(FILLED_AND_BLANK);
  catalogue = await database.value('SELECT sieve.list_functions()');
});

const call = (name: string, table: string, json: unknown, options: unknown) =>
  attempt(database.client, `SELECT sieve.${name}($1, $2, $3)`, table, toJson(json), toJson(options));

const setConformingStrings = (on: boolean) => database.client.query(`SET standard_conforming_strings = ${on}`);

/** A row's value may raise an error of class 22. Then the query must run where there are no rows. */
async function list(table: string, query: unknown, options: unknown): Promise<Outcome> {
  const outcome = await call('list_records', `filled.${table}`, query, options);
  const computes = /"(filter|expr|preproc)":/.test(toJson(query));
  if (!outcome.error?.state.startsWith('22') || outcome.error.code || !computes) return outcome;
  const onBlank = await call(
    'list_records',
    `blank.${table}`,
    { ...(query as object), after: undefined, before: undefined },
    options,
  );
  // The registered function raises its own error, also for a constant.
  return onBlank.error && !(onBlank.error.state === '22012' && toJson(query).includes('share_of')) ? onBlank : {};
}

test('filters', { timeout: TIMEOUT }, async () => {
  const random = createRandom(1);
  const queries = createQueries(catalogue, random);
  const findings = createFindings();
  const total = samples(130);
  let sound = 0;
  for (let round = 0; round < total; round++) {
    if (round % 50 === 0) await setConformingStrings(round % 100 === 0);
    const filter = random.chance(25) ? (createJunk(random).damage(queries.filter()) ?? {}) : queries.filter();
    const options = randomOptions(random);
    const query = { filter, select: [] };
    const listed = await list('things', query, options);
    const checked = await call('check_filter', 'filled.things', filter, options);
    const report = (problem: string | undefined, outcome: Outcome) =>
      findings.add(problem, outcome, toJson(filter), toJson(options));

    if (listed.error) report(judgeRefusal(listed.error, query, options), listed);
    else sound++;
    if (checked.error) {
      if (!checked.error.path?.startsWith('/options')) report('check_filter raises', checked);
    } else if (checked.value.some(({ path }) => !hasPath(filter, path) && !hasPath({ options }, path))) {
      report('check_filter gives a path that was not sent', checked);
    } else if (listed.error?.code ? checked.value.length === 0 : checked.value.length > 0) {
      report('check_filter disagrees', listed.error ? listed : checked);
    }
  }
  findings.expectNone();
  expect(sound / total).toBeGreaterThan(0.25);
});

test('queries, and the cursors that they give', { timeout: TIMEOUT }, async () => {
  const random = createRandom(2);
  const junk = createJunk(random);
  const queries = createQueries(catalogue, random);
  const findings = createFindings();
  let followed = 0;

  function forge(cursor: string) {
    const content = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    const encode = (forged: unknown) => Buffer.from(toJson(forged)).toString('base64url');
    const at = random.below(cursor.length);
    return random.oneOf(
      () => encode(junk.damage(content)),
      () => encode({ ...content, values: content.values?.map((old) => random.pick([old, junk.text(), null])) }),
      () => cursor.slice(0, at) + random.pick(['', 'A', '_', '=', 'é']) + cursor.slice(at + 1),
    );
  }

  for (let round = 0; round < samples(60); round++) {
    if (round % 30 === 0) await setConformingStrings(round % 60 === 0);
    const table = random.pick(['things', 'things', 'things', 'loose']);
    const options = randomOptions(random);
    async function tryQuery(query: unknown) {
      const outcome = await list(table, query, options);
      const problem = outcome.error && judgeRefusal(outcome.error, query, options);
      findings.add(problem, outcome, table, toJson(query), toJson(options));
      return outcome;
    }

    const sound = table === 'things' && random.chance(30) ? queries.relatedQuery() : queries.query();
    const query = random.chance(25) ? (junk.damage(sound) as object) : sound;
    const first = (await tryQuery(query)).value;
    const after = first?.next_cursor;
    if (!after) continue;
    followed++;
    const next = await tryQuery({ ...query, offset: undefined, after });
    if (next.error?.code === 'invalid_cursor') findings.add('refuses its own cursor', next, toJson(query));
    const both = (await tryQuery({ ...query, limit: 2 * first.results.length })).value?.results;
    if (both && next.value && toJson(both) !== toJson([...first.results, ...next.value.results])) {
      findings.add('two pages differ from one of twice the size', next, table, toJson(query), toJson(options));
    }
    const back = (await tryQuery({ ...query, offset: undefined, before: after })).value;
    if (back && toJson(back.results) !== toJson(first.results)) {
      findings.add('the way back gives another page', { value: back }, table, toJson(query), toJson(options));
    }
    await tryQuery({ ...query, offset: undefined, [random.pick(['after', 'before'])]: forge(after) });
  }
  findings.expectNone();
  expect(followed).toBeGreaterThan(samples(5));
});

test.each([true, false])('text stays text when standard_conforming_strings is %s', async (conforming) => {
  await setConformingStrings(conforming);
  const table = `quoted_${conforming}`;
  await database.rows(`CREATE TABLE ${table} (id text PRIMARY KEY)`);
  await database.rows(`INSERT INTO ${table} SELECT unnest($1::text[])`, [SQL_TEXTS]);
  const everyText = {
    or: SQL_TEXTS.map((parameter) => ({
      and: [
        ...['equal', 'contains', 'ends_with_case_insensitive'].map((id) => ({ [id]: { column: 'id', parameter } })),
        { in: { column: 'id', parameters: [parameter] } },
      ],
    })),
  };
  expect((await call('list_records', table, { filter: everyText }, NOW)).value.count).toBe(SQL_TEXTS.length);
  expect(await database.value(`SELECT walk($1, '{"limit": 1}')`, [table])).toBe(
    await database.value(`SELECT string_agg(id, ',' ORDER BY id) FROM ${table}`),
  );
});
