// Nothing shows through `scope` and `allow_columns`: tables that differ only in what they hide give the same answers.
import { expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { createJunk, toJson } from './support/junk.js';
import { attempt, createFindings, TIMEOUT, type Outcome } from './support/outcomes.js';
import { createQueries } from './support/queries.js';
import { createRandom, samples } from './support/random.js';
import { TYPES_AND_FUNCTIONS } from './support/tables.js';
import { COSTLY_SCOPE, createWorld, GUARDS } from './support/worlds.js';

const database = useDatabase();

async function answerAll(secrets: boolean) {
  await database.client.query(createWorld(secrets));
  const random = createRandom(6);
  const catalogue = await database.value('SELECT sieve.list_functions()');
  const queries = createQueries(catalogue, random, ['id', 'parent', 'secret', 'secrat', 'tenant']);
  const answers: [input: string, Outcome][] = [];
  async function ask(table: string, query: unknown) {
    const sql = 'SELECT sieve.list_records($1, $2, $3)';
    const outcome = await attempt(database.client, sql, `world.${table}`, toJson(query), GUARDS);
    answers.push([`${table} ${toJson(query)}`, outcome]);
    return outcome.value?.next_cursor;
  }

  for (let round = 0; round < samples(50); round++) {
    const table = random.pick(['things', 'things', 'things', 'loose']);
    const query = random.chance(50) ? queries.query() : { filter: queries.filter(), select: ['id'] };
    const after = await ask(table, random.chance(10) ? createJunk(random).damage(query) : query);
    await ask(table, after ? { ...query, offset: undefined, [random.pick(['after', 'before'])]: after } : null);
    await ask('things', queries.relatedQuery());
  }
  return answers;
}

test('hidden columns and rows change no answer and no error', { timeout: TIMEOUT }, async () => {
  await database.client.query(`
    ${TYPES_AND_FUNCTIONS};
    ${COSTLY_SCOPE}`);
  const plain = await answerAll(false);
  const findings = createFindings();
  for (const [place, [input, outcome]] of (await answerAll(true)).entries()) {
    const expected = toJson(plain[place]![1]);
    if (toJson(outcome) !== expected) findings.add('differs', outcome, input, 'and not', expected.slice(0, 400));
  }
  findings.expectNone();
  expect(plain.filter(([, { value }]) => value?.results.length > 0).length).toBeGreaterThan(samples(10));
});
