// Measures, groups and facets give a result or a documented error, and show nothing that the guards hide.
import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { createAggregateQueries } from './support/aggregates.js';
import { createJunk, toJson } from './support/junk.js';
import { attempt, createFindings, judgeRefusal, TIMEOUT, type Outcome } from './support/outcomes.js';
import { NOW, randomOptions } from './support/queries.js';
import { createRandom, samples } from './support/random.js';
import { FILLED_AND_BLANK } from './support/tables.js';
import { COSTLY_SCOPE, createWorld, GUARDS } from './support/worlds.js';

const database = useDatabase();
beforeAll(() => database.client.query(`${FILLED_AND_BLANK}; ${COSTLY_SCOPE}`));

const listFunctions = () => database.value('SELECT sieve.list_functions()');
const call = (name: string, table: string, query: unknown, options: unknown) =>
  attempt(database.client, `SELECT sieve.${name}($1, $2, $3)`, table, toJson(query), toJson(options));

test('any query gives a result, or an error that points into it', { timeout: TIMEOUT }, async () => {
  const random = createRandom(44);
  const draw = createAggregateQueries(await listFunctions(), random, ['id', 'parent', 'nota']);
  const findings = createFindings();
  let answered = 0;
  for (let round = 0; round < samples(80); round++) {
    const [name, sound] = draw();
    const query = JSON.parse(JSON.stringify(sound));
    const sent = random.chance(10) ? createJunk(random).damage(query) : query;
    const table = random.chance(85) ? 'things' : 'loose';
    const options = random.chance(50) ? randomOptions(random) : NOW;
    let outcome = await call(name, `filled.${table}`, sent, options);
    // A row's value may raise an error of class 22. Then the query must run where there are no rows.
    if (outcome.error?.state.startsWith('22') && !outcome.error.code) {
      outcome = await call(name, `blank.${table}`, sent, options);
      // There, a count is 0, and the registered function raises its own error also for a constant.
      if (outcome.error?.state === '22012') continue;
    }
    answered += Number(!outcome.error);
    findings.add(outcome.error && judgeRefusal(outcome.error, sent, options), outcome, toJson(sent), toJson(options));
  }
  findings.expectNone();
  expect(answered).toBeGreaterThan(samples(15));
});

async function answerAll(secrets: boolean) {
  await database.client.query(createWorld(secrets));
  const random = createRandom(45);
  const draw = createAggregateQueries(await listFunctions(), random, ['id', 'parent', 'secret', 'tenant']);
  const answers: [input: string, Outcome][] = [];
  for (let round = 0; round < samples(50); round++) {
    const [name, query] = draw();
    const table = random.pick(['world.things', 'world.things', 'world.loose']);
    answers.push([`${table} ${toJson(query)}`, await call(name, table, query, GUARDS)]);
  }
  return answers;
}

test('hidden columns and rows change no answer and no error', { timeout: TIMEOUT }, async () => {
  const plain = await answerAll(false);
  const findings = createFindings();
  for (const [place, [input, outcome]] of (await answerAll(true)).entries()) {
    const expected = toJson(plain[place]![1]);
    if (toJson(outcome) !== expected) findings.add('differs', outcome, input, 'and not', expected.slice(0, 400));
  }
  findings.expectNone();
  expect(plain.filter(([, { value }]) => value?.count > 0).length).toBeGreaterThan(samples(10));
});
