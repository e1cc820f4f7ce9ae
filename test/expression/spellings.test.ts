import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { quoteIdentifier } from '../../bindings/names.js';
import { useDatabase } from '../support/database.js';
import { evaluate } from './evaluate.js';
import { COLUMNS, randomFilter, randomRow } from './random-filters.js';
import { createSpellings, type Pick } from './spellings.js';

// For a longer search: SEED=7 RUNS=2000 make test ONLY=spellings
const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 120);

const database = useDatabase();
const rows = fc.sample(randomRow, { seed, numRuns: 60, unbiased: true });

beforeAll(async () => {
  // JavaScript orders text as the collation C does.
  const columns = Object.entries(COLUMNS).map(
    ([name, [type, values]]) =>
      `${quoteIdentifier(name)} ${type} ${typeof values[0] === 'string' ? 'COLLATE "C"' : ''}`,
  );
  await database.rows(`CREATE TABLE samples (id int, ${columns.join(', ')})`);
  await database.rows('INSERT INTO samples SELECT * FROM jsonb_populate_recordset(NULL::samples, $1)', [
    JSON.stringify(rows.map((row, id) => ({ ...row, id }))),
  ]);
});

test('a random filter means the same in every spelling, and what an independent evaluation says', async () => {
  const functions = await database.value('SELECT sieve.list_functions()');
  let telling = 0;
  const property = fc.asyncProperty(randomFilter, fc.infiniteStream(fc.nat()), async (filter, choices) => {
    const truths = rows.map((row) => evaluate(filter, row));
    const ids = truths.flatMap((truth, id) => (truth ? [id] : []));
    if (ids.length > 0 && ids.length < rows.length) telling++;

    const pick: Pick = (...forms) => forms[choices.next().value % forms.length]!;
    for (const { name, write } of createSpellings(functions, pick)) {
      const json = JSON.stringify(write(filter));
      const [found] = await database.rows(
        `SELECT ARRAY(SELECT id FROM sieve.filter_rows(NULL::samples, $1) ORDER BY id) ids, sieve.normalize_expr($1) tree`,
        [json],
      );
      expect(found, `${name}: ${json}`).toEqual({ ids, tree: filter });
    }

    // As a value, NULL and false must stay apart.
    const sql = await database.value(`SELECT sieve.build_expr('samples', $1)`, [JSON.stringify(filter)]);
    expect(await database.value(`SELECT array_agg(${sql} ORDER BY id) FROM samples`), sql).toEqual(truths);
  });
  await fc.assert(property, { seed, numRuns, unbiased: true, includeErrorInReport: true });
  expect(telling).toBeGreaterThan(numRuns / 2);
});
