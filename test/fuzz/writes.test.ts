// No write changes a row outside its scope, and tables that differ only in what they hide give the same answers.
// The second also has a hostile search path, so nothing of that shows either.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { createChanges } from './support/changes.js';
import { COLUMNS } from './support/columns.js';
import { toJson } from './support/junk.js';
import { attempt, createFindings, TIMEOUT, type Outcome } from './support/outcomes.js';
import { NOW } from './support/queries.js';
import { createRandom, samples } from './support/random.js';
import { createTables, insertRow, TYPES_AND_FUNCTIONS } from './support/tables.js';

const database = useDatabase();

const OTHERS = {
  parent: [null, 0, 2, 4, 1, 3, 13, 14, 99],
  tenant: ['us', 'us', 'them'],
  slug: ['a', 'b', 'c'],
  secret: [1],
};
const visible = ['id', 'parent', 'tenant', 'slug', ...Object.keys(COLUMNS)];
// The planner tests cheap conditions first, so this scope is costly.
const limits = { scope: { is_ours: { column: 'tenant' } }, allow_columns: visible };
const options = {
  ...NOW,
  ...limits,
  allow_relations: { things_parent_fkey: limits },
  allow_writes: { insert: visible, update: visible.slice(1), delete: true },
  max_affected: 3,
  primary_keys: { 'world.loose': ['id'] },
  foreign_keys: [
    {
      name: 'things_parent_fkey',
      table: 'world.loose',
      columns: ['parent'],
      foreign_table: 'world.loose',
      foreign_columns: ['id'],
    },
  ],
};

/** The even rows are in scope. With `secrets`, there is one more of the others, and they clash or raise errors. */
function createWorld(secrets: boolean) {
  const rows = Array.from({ length: 12 }, (_, id) => {
    if (id % 2 === 0)
      return insertRow('world', id, id === 4 ? 2 : null, 'ordinary', 'us', null, secrets ? 7310 + id : id);
    return secrets
      ? insertRow('world', id, null, 'extreme', 'them', OTHERS.slug[id >> 1] ?? null, id)
      : insertRow('world', id, null, 'null', 'others', null, -id);
  });
  const hidden = secrets ? 'secret integer NOT NULL DEFAULT 7310' : 'filler text';
  return `
    DROP SCHEMA IF EXISTS world CASCADE;
    ${createTables('world', `, tenant text DEFAULT 'us', slug text, ${hidden}, UNIQUE (tenant, slug)`)}
    ALTER TABLE world.things ALTER note SET DEFAULT 'a' || lower('B');
    ${rows.join('\n')}
    ${secrets ? insertRow('world', 13, 1, 'ordinary', 'them', null, 13) : ''}
    ALTER TABLE world.things ADD CHECK (slug <> 'c' OR tenant <> 'us')`;
}

const OUTSIDE = `SELECT md5(string_agg(things::text, '' ORDER BY id))
  FROM world.things WHERE tenant IS DISTINCT FROM 'us'`;

async function answerAll(secrets: boolean, searchPath: string) {
  await database.rows(createWorld(secrets));
  const random = createRandom(16);
  const change = createChanges(await database.value('SELECT sieve.list_functions()'), random, OTHERS);
  const outside = await database.value(OUTSIDE);
  const answers: [input: string, Outcome][] = [];
  for (let round = 0; round < samples(60); round++) {
    const [verb, sent] = change();
    const table = random.pick(['world.things', 'world.things', 'world.loose']);
    const input = `${verb} ${table} ${toJson(sent)}`;
    await database.rows(`BEGIN; SET LOCAL search_path = ${searchPath}`);
    const outcome = await attempt(
      database.client,
      `SELECT sieve.${verb}_records($1, $2, $3)`,
      table,
      toJson(sent),
      options,
    );
    if (!outcome.error) {
      await database.rows('RESET search_path');
      expect(await database.value(OUTSIDE), input).toBe(outside);
    }
    await database.rows('ROLLBACK');
    answers.push([input, outcome]);
  }
  return answers;
}

test(
  'hidden columns and rows change no answer and no error, and no write changes them',
  { timeout: TIMEOUT },
  async () => {
    await database.rows(`
    ${TYPES_AND_FUNCTIONS};
    CREATE FUNCTION is_ours(tenant text) RETURNS boolean LANGUAGE plpgsql STABLE COST 10000 SET search_path = pg_catalog
      AS $$ BEGIN RETURN tenant = 'us'; END $$;
    SELECT sieve.register_function('is_ours(text)', '{"expose": false}')`);
    await database.rows(readFileSync(new URL('support/stand-ins.sql', import.meta.url), 'utf8'));
    const plain = await answerAll(false, 'public');
    const findings = createFindings();
    for (const [place, [input, outcome]] of (await answerAll(true, 'stand_ins, pg_catalog, public')).entries()) {
      const expected = toJson(plain[place]![1]);
      if (toJson(outcome) !== expected) findings.add('differs', outcome, input, 'and not', expected.slice(0, 400));
      if (outcome.error && (!outcome.error.code || outcome.error.path?.startsWith('/options'))) {
        findings.add('no fault of the client', outcome, input);
      }
    }
    findings.expectNone();
    const codes = new Set(plain.map(([, { value, error }]) => error?.code ?? (value.count > 0 && 'written')));
    expect([...codes]).toEqual(
      expect.arrayContaining(['written', 'outside_scope', 'record_not_found', 'constraint_violation']),
    );
  },
);
