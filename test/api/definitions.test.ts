import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listInstallSteps } from '../../scripts/install-script.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();

// Counting lets PostgreSQL say which signatures are the same, however their types are spelled.
test('no function is defined twice', async () => {
  const sql = listInstallSteps().map(({ file }) => readFileSync(file, 'utf8'));
  const definitions: Record<string, number> = {};
  for (const [, name = ''] of sql.join('\n').matchAll(/\bCREATE (?:OR REPLACE )?(?:FUNCTION|PROCEDURE)\s+([\w.]+)/gi)) {
    definitions[name] = (definitions[name] ?? 0) + 1;
  }
  const overloads = await database.value(
    `SELECT jsonb_object_agg(name, count) FROM (
       SELECT pronamespace::regnamespace || '.' || proname AS name, count(*) FROM pg_proc
       WHERE pronamespace = ANY ('{sieve,sieve_internal}'::regnamespace[]) GROUP BY 1) counted`,
  );
  expect(definitions).toEqual(overloads);
});
