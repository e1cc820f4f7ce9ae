// Runs a released pgTAP file one statement at a time, so that a statement that raises takes no other with it.
import type pg from 'pg';

interface Statement {
  sql: string;
  line: number;
}

export interface Failure {
  test: string;
  output: string;
}

const PIECE = /\b[Ee]'(?:[^'\\]|\\[^]|'')*'|'[^']*'|"[^"]*"|--.*|(\$\w*\$)[^]*?\1|;/g;
const WRITTEN_OBJECT = /^(?:CREATE (?:TEMP )?(?:FUNCTION|VIEW|TABLE)|INSERT INTO) ([\w.]+)/;

function splitStatements(text: string): Statement[] {
  const statements: Statement[] = [];
  let start = 0;
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (piece !== ';') continue;
    const sql = text.slice(start, index).replace(/^(\s|--.*)*/, '');
    statements.push({ sql, line: text.slice(0, index - sql.length).split('\n').length });
    start = index + 1;
  }
  return statements;
}

/** Leaves out what uses a helper that may change, directly or through an object that the file has built on one. */
function findPublic(statements: Statement[], frozenHelpers: string[]) {
  const privateObjects: string[] = [];
  return statements.filter(({ sql }) => {
    const helpers = sql.match(/(?<=sieve_internal\.)\w+/g) ?? [];
    const words: string[] = sql.match(/[\w.]+/g) ?? [];
    const isPublic =
      helpers.every((helper) => frozenHelpers.includes(helper)) && !privateObjects.some((name) => words.includes(name));
    const written = WRITTEN_OBJECT.exec(sql)?.[1];
    if (!isPublic && written) privateObjects.push(written);
    return isPublic;
  });
}

async function runStatement(client: pg.Client, sql: string): Promise<string[]> {
  const isControl = /^(BEGIN|ROLLBACK)$/.test(sql);
  if (!isControl) await client.query('SAVEPOINT statement');
  try {
    return (await client.query({ text: sql, rowMode: 'array' })).rows.map((row) => String(row[0]));
  } catch (error) {
    await client.query('ROLLBACK TO statement');
    return [`not ok 0 - (raises)\n${(error as Error).message}`];
  }
}

/** The number of public assertions in the file, and those that fail. */
export async function runReleasedTap(client: pg.Client, file: string, text: string, frozenHelpers: string[]) {
  const statements = splitStatements(text);
  const publicStatements = findPublic(statements, frozenHelpers);
  const failures: Failure[] = [];
  let assertions = 0;
  for (const statement of statements) {
    // The others run too, since they may set something up.
    const outputs = await runStatement(client, statement.sql);
    if (!publicStatements.includes(statement)) continue;
    for (const output of outputs) {
      if (/^(not )?ok \d/.test(output)) assertions += 1;
      const failed = /^not ok \d+(?: - (.*))?/m.exec(output);
      if (failed) failures.push({ test: `${file}:${statement.line} ${failed[1] ?? ''}`.trim(), output });
    }
  }
  return { assertions, failures, hasPrivateParts: publicStatements.length < statements.length };
}
