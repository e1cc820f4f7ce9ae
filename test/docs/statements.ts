export interface Statement {
  sql: string;
  expected?: string;
}

const PIECE = /'[^']*'|"[^"]*"|--.*|(\$\w*\$)[^]*?\1|;/g;
// A comment on the statement's own line, or below it one that starts with an arrow or as JSON. Deeper ones continue it.
const EXPECTED = /^(?: +-- (?:→ )?|\n-- (?:→ |(?=[[{])))(.*(?:\n-- {2}.*)*)/;

/** Splits an example into its statements, each with the value that the comment after it promises. */
export function readStatements(code: string): Statement[] {
  const statements: Statement[] = [];
  let start = 0;
  for (const { 0: piece, index } of code.matchAll(PIECE)) {
    if (piece !== ';') continue;
    const [comment = '', expected] = EXPECTED.exec(code.slice(index + 1)) ?? [];
    statements.push({ sql: code.slice(start, index).trim(), expected: expected?.replace(/\n-- +/g, '\n') });
    start = index + 1 + comment.length;
  }
  const rest = code.slice(start).replace(/--.*/g, '').trim();
  if (rest) throw new Error(`This statement has no semicolon: ${rest}`);
  const stray = [...statements.map(({ sql }) => sql), code.slice(start)].find((sql) => sql.includes('-- →'));
  if (stray) throw new Error(`This value follows no statement: ${stray}`);
  return statements;
}
