import { type Token, tokenize } from './sql-tokens.js';

export interface Source {
  /** From the project's root, with forward slashes. */
  file: string;
  sql: string;
}

/** A statement, and the package's functions, types and tables that it defines and uses, with their schemas. */
export interface Statement {
  file: string;
  defines?: string;
  uses: string[];
}

// In a template such as 'sieve.cast_to_%s(', the name goes on in a slot.
const OWN_NAME = /\bsieve(?:_internal)?\.(?:\w|%(?:\d+\$)?[sI])+/g;
const SLOT = /%(?:\d+\$)?[sI]/g;
const DEFINITION = /^CREATE (?:OR REPLACE )?(?:FUNCTION|PROCEDURE|AGGREGATE|TYPE|DOMAIN|TABLE|VIEW) (sieve\S+)/;
const DECLARED_TYPE = /^CALL sieve_internal\.declare_type \( '(\w+)'/;

export const findOwnNames = (text: string) => text.match(OWN_NAME) ?? [];

/** The names among `known` that a name or a template of one can mean. A slot alone could mean any, and so is none. */
export function resolveName(name: string, known: string[]) {
  const parts = name.split(SLOT);
  if (parts.length === 1) return known.includes(name) ? [name] : [];
  if (isWhollyComputed(name)) return [];
  const pattern = new RegExp(`^${parts.join('.+')}$`);
  return known.filter((candidate) => pattern.test(candidate));
}

export const isWhollyComputed = (name: string) => name.replace(SLOT, '').endsWith('.');

// A body holds semicolons, so a statement runs until the next one that starts in the first column.
const splitStatements = (sql: string) => sql.split(/^(?=(?:CREATE|CALL|COMMENT|DO|GRANT|ALTER) )/m).map(tokenize);

function findDefinition(tokens: Token[]) {
  const head = tokens.slice(0, 5).map(({ text }) => text);
  const name = DEFINITION.exec(head.join(' '))?.[1];
  if (name) return name;
  const type = DECLARED_TYPE.exec(head.join(' '))?.[1];
  return type ? `sieve_internal.${type}` : undefined;
}

const namesIn = (tokens: Token[]) => [...new Set(tokens.flatMap(({ text }) => findOwnNames(text)))];

// A message ends a sentence somewhere, as built SQL never does. It may advise a public function, but no helper.
const isMessage = ({ kind, text }: Token) =>
  kind.endsWith('string') && / .*[\w)]\.(?: |'$)/.test(text) && !text.includes('sieve_internal.');

/** Names in strings count, since they may be built SQL. Those in comments and messages do not. */
export function readStatements(sources: Source[]): Statement[] {
  return sources.flatMap(({ file, sql }) =>
    splitStatements(sql)
      .filter((tokens) => tokens.length > 0 && tokens[0]?.text !== 'COMMENT')
      .map((tokens) => ({
        file,
        defines: findDefinition(tokens),
        uses: namesIn(tokens.filter((token) => !isMessage(token))),
      })),
  );
}

export const listDefined = (statements: Statement[]) => [
  ...new Set(statements.flatMap(({ defines }) => defines ?? [])),
];
