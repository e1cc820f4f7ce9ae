export interface Token {
  kind: 'plain string' | 'string' | 'word' | 'operator' | 'other';
  text: string;
}

const TOKEN = new RegExp(
  [
    String.raw`(?<skip>\s+|--.*|/\*[^]*?\*/)`,
    String.raw`(?<escaped>[Ee]'(?:[^'\\]|\\[^]|''|'\s*\n\s*')*')`,
    String.raw`(?<plain>'(?:[^']|'')*')`,
    String.raw`(?<tag>\$(?:[A-Za-z_]\w*)?\$)(?<body>[^]*?)\k<tag>`,
    String.raw`(?<word>(?:[A-Za-z_]\w*|"[^"]*")(?:\.(?:\w+|"[^"]*"|\*))*)`,
    String.raw`::|:=|=>`,
    String.raw`(?<operator>[-+*/<>=~!@#%^&|?]+)`,
    String.raw`\d+|[^]`,
  ].join('|'),
  'g',
);

/** The tokens of SQL or PL/pgSQL, also those inside the bodies of functions and DO blocks. */
export function tokenize(sql: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: text, groups = {} } of sql.matchAll(TOKEN)) {
    if (groups.skip) continue;
    if (groups.tag && /^(AS|DO)$/i.test(tokens.at(-1)?.text ?? '')) tokens.push(...tokenize(groups.body ?? ''));
    else if (groups.plain) tokens.push({ kind: 'plain string', text });
    else if (groups.tag || groups.escaped) tokens.push({ kind: 'string', text });
    else tokens.push({ kind: groups.word ? 'word' : groups.operator ? 'operator' : 'other', text });
  }
  return tokens;
}
