// A function whose body is a string looks its names up on every call. Where it can run under the caller's
// search_path, another role's object could stand in for one of PostgreSQL's, so it must qualify every name.
import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../support/database.js';
import { tokenize } from '../support/sql-tokens.js';

const database = useDatabase();
let builtIn: { functions: string[]; types: string[] };

// The grammar binds these to pg_catalog.
const KEYWORD_NAMES = `SELECT word FROM pg_get_keywords() WHERE catcode IN ('C', 'R')`;
const HIDDEN_OPERATOR = /^(in \(|nullif \(|distinct from|(between|like|ilike|similar) )/;
const ASSIGNS_TO = /^(message|detail|errcode|hint)$/;

beforeAll(async () => {
  [builtIn] = await database.rows(
    `SELECT
       ARRAY(SELECT proname::text FROM pg_proc WHERE pronamespace = 11 EXCEPT ${KEYWORD_NAMES}) AS functions,
       ARRAY(SELECT typname::text FROM pg_type WHERE typnamespace = 11 EXCEPT ${KEYWORD_NAMES}) AS types`,
  );
});

function findUnqualified(source: string) {
  const tokens = tokenize(source);
  const at = (index: number) => tokens[index]?.text.toLowerCase() ?? '';
  const found = tokens.filter(({ kind }, index) => {
    const [before, text, after] = [at(index - 1), at(index), at(index + 1)];
    if (kind === 'operator') {
      if (before === '.' || ASSIGNS_TO.test(before) || /^(row_count|pg_\w+|message_text|type|rowtype)$/.test(after)) {
        return false;
      }
      // A star or a sign that follows no operand is no operator.
      return !(/^[-*]$/.test(text) && /^(select|[(,]|:=|return|then|else)$/.test(before));
    }
    if (kind !== 'word' || before === '.') return false;
    if (HIDDEN_OPERATOR.test(`${text} ${after}`)) return true;
    if (text === 'case' && before !== 'end' && after !== 'when') return true;
    if (after === '(' && builtIn.functions.includes(text)) return true;
    const declared = /^(constant|from|join)$/.test(before) || /^(declare|;)$/.test(at(index - 2));
    return (before === '::' || declared) && text !== 'record' && builtIn.types.includes(text);
  });
  return [...new Set(found.map(({ text }) => text))];
}

test('the check finds unqualified types, calls and operators, and nothing else', () => {
  const body = `DECLARE a text; b pg_catalog.text; c integer := -1;
    BEGIN RETURN lower(a) || pg_catalog.upper(b::jsonb) OPERATOR(pg_catalog.=) coalesce(a IN ('x+y')); END`;
  expect(findUnqualified(body)).toEqual(['text', 'lower', '||', 'jsonb', 'IN']);
});

test("what can run under the caller's search_path qualifies every name", async () => {
  // SQL that we build runs under the caller's path too, unless its builder executes it at once.
  const sources = await database.rows(`SELECT prosrc FROM pg_proc WHERE pronamespace::regnamespace::text ^@ 'sieve'`);
  const inBuiltSql = sources
    .flatMap(({ prosrc }) => tokenize(prosrc))
    .filter(({ kind }, index, tokens) => kind.endsWith('string') && tokens[index - 3]?.text !== 'EXECUTE')
    .flatMap(({ text }) => text.match(/(?<=sieve_internal\.)\w+(?=\()/g) ?? []);
  const exposed = await database.rows(
    `WITH RECURSIVE unpinned AS (
       SELECT oid, proname, pronamespace, prosrc FROM pg_proc
       WHERE pronamespace IN ('sieve'::regnamespace, 'sieve_internal'::regnamespace)
         AND 'search_path=pg_catalog, pg_temp' <> ALL (coalesce(proconfig, '{}'))
     ), exposed AS (
       SELECT oid, prosrc FROM unpinned WHERE pronamespace = 'sieve'::regnamespace OR proname = ANY ($1)
       UNION
       SELECT callee.oid, callee.prosrc FROM exposed caller JOIN unpinned callee
         ON strpos(caller.prosrc, 'sieve_internal.' || callee.proname || '(') > 0 OR callee.oid IN (
           SELECT refobjid FROM pg_depend
           WHERE classid = 'pg_proc'::regclass AND objid = caller.oid AND refclassid = 'pg_proc'::regclass)
     )
     SELECT oid::regprocedure::text AS name, prosrc FROM exposed WHERE prosrc <> ''`,
    [inBuiltSql],
  );
  expect(exposed.map(({ name }) => name)).toContain('sieve.list_records(regclass,jsonb,jsonb)');
  const faults = exposed.map(({ name, prosrc }) => [name, findUnqualified(prosrc)] as const);
  expect(Object.fromEntries(faults.filter(([, names]) => names.length > 0))).toEqual({});
});
