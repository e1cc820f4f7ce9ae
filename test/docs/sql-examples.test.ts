import pg from 'pg';
import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { codeOf, pagesWith, read } from './pages.js';
import { readStatements } from './statements.js';

const database = useDatabase();
const { BOOL, JSON: JSON_TYPE, JSONB } = pg.types.builtins;
const types = { getTypeParser: (type: number) => (text: string) => (type === BOOL ? String(text === 't') : text) };

beforeAll(() => database.rows(`${read('docs/example.sql')}; SET TimeZone = UTC; SET DateStyle = ISO, MDY`));

async function runExample(code: string) {
  await database.rows('BEGIN');
  try {
    for (const { sql, expected } of readStatements(code)) {
      const { rows, fields } = await database.client.query({ text: sql, rowMode: 'array', types }).catch((cause) => {
        throw new Error(`${cause.message}\n${sql}`, { cause });
      });
      if (expected === undefined) continue;
      const shown = rows.map((row) => row.map((cell) => cell ?? 'NULL').join(' | ')).join('\n');
      const isJson = fields.length === 1 && [JSON_TYPE, JSONB].includes(fields[0]!.dataTypeID);
      const parse = isJson ? JSON.parse : String;
      expect(parse(shown), sql).toEqual(parse(expected));
    }
  } finally {
    await database.rows('ROLLBACK');
  }
}

test.each([
  'SELECT 1; -- 2',
  'SELECT 1;\n-- → 2',
  `SELECT ';' UNION ALL SELECT 'b';\n-- → ;\n--   c`,
  `SELECT jsonb '[1]';\n-- [2]`,
  'SELECT 1;\n\n-- → 1',
  'SELECT 1',
  'SELECT nothing;',
])('a wrong example fails: %j', (code) => expect(runExample(code)).rejects.toThrow());

test.each(pagesWith('sql'))('the SQL of %s gives what it says', (page) => runExample(codeOf(page, 'sql')));

test("the example in every public function's comment gives what it says", async () => {
  const examples = await database.value(
    `SELECT array_agg(split_part(obj_description(oid, 'pg_proc'), 'Example: ', 2))
     FROM pg_proc WHERE pronamespace = 'sieve'::regnamespace`,
  );
  expect(examples).not.toContain('');
  for (const example of examples) await runExample(example);
});
