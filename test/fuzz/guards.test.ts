// Nothing shows through `scope` and `allow_columns`: tables that differ only in what they hide give the same answers.
import { expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { COLUMNS } from './support/columns.js';
import { createJunk, toJson } from './support/junk.js';
import { attempt, createFindings, TIMEOUT, type Outcome } from './support/outcomes.js';
import { createQueries, NOW } from './support/queries.js';
import { createRandom, samples } from './support/random.js';
import { createTables, insertRow, TYPES_AND_FUNCTIONS } from './support/tables.js';

const database = useDatabase();

// The planner tests cheap conditions first, so this scope is costly.
const scope = { is_ours: { column: 'tenant' } };
const limits = { scope, allow_columns: ['id', 'parent', ...Object.keys(COLUMNS)] };
const related = { ...limits, allow_relations: { things_parent_fkey: limits } };
const options = { ...NOW, ...limits, allow_relations: { things_parent_fkey: related } };

/** The even rows are in scope. With `secrets`, the others have values that repeat theirs or raise errors. */
function createWorld(secrets: boolean) {
  const rows = Array.from({ length: 12 }, (_, id) => {
    if (id % 2 === 0) return insertRow('world', id, id >> 1, id === 4 ? 'null' : 'ordinary', 'us', secrets ? -id : id);
    return secrets
      ? insertRow('world', id, id - 1, id < 5 ? 'ordinary' : 'extreme', 'them', id)
      : insertRow('world', id, null, 'null', 'others', -id);
  });
  return `
    DROP SCHEMA IF EXISTS world CASCADE;
    ${createTables('world', `, tenant text, ${secrets ? 'secret integer NOT NULL' : 'filler text'}`)}
    ${rows.join('\n')}`;
}

async function answerAll(secrets: boolean) {
  await database.client.query(createWorld(secrets));
  const random = createRandom(6);
  const catalogue = await database.value('SELECT sieve.list_functions()');
  const queries = createQueries(catalogue, random, ['id', 'parent', 'secret', 'secrat', 'tenant']);
  const answers: [input: string, Outcome][] = [];
  async function ask(table: string, query: unknown) {
    const sql = 'SELECT sieve.list_records($1, $2, $3)';
    const outcome = await attempt(database.client, sql, `world.${table}`, toJson(query), options);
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
    CREATE FUNCTION is_ours(tenant text) RETURNS boolean LANGUAGE plpgsql STABLE COST 10000
      AS $$ BEGIN RETURN tenant = 'us'; END $$;
    SELECT sieve.register_function('is_ours(text)', '{"expose": false}')`);
  const plain = await answerAll(false);
  const findings = createFindings();
  for (const [place, [input, outcome]] of (await answerAll(true)).entries()) {
    const expected = toJson(plain[place]![1]);
    if (toJson(outcome) !== expected) findings.add('differs', outcome, input, 'and not', expected.slice(0, 400));
  }
  findings.expectNone();
  expect(plain.filter(([, { value }]) => value?.results.length > 0).length).toBeGreaterThan(samples(10));
});
