// Knex rewrites SQL without regard to quotes: ? and :name as placeholders, and $& or $$ in a subquery that is a named
// binding. Its own escape, \?, swallows the backslashes before it. So in a string or a name, each such sign is spelled
// by its code.
import { readCondition } from './condition.js';

const ESCAPE_STRING = String.raw`(?<![\w$])[Ee]'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'`;
const PLAIN_STRING = `'[^']*(?:''[^']*)*'`;
const DOLLAR_STRING = String.raw`(?<![\w$])(\$\w*\$)([^]*?)\1`;
const QUOTED_NAME = '"[^"]*(?:""[^"]*)*"';
const TOKEN = new RegExp([ESCAPE_STRING, PLAIN_STRING, DOLLAR_STRING, QUOTED_NAME, '[?]'].join('|'), 'g');

const REWRITTEN = /[?$]|:(?=[a-z_])/gi;

function spellByCode(text: string, escape: string): string {
  return text.replace(REWRITTEN, (sign) => escape + sign.charCodeAt(0).toString(16));
}

function writeString(text: string): string {
  return `E'${spellByCode(text.replace(/['\\]/g, '$&$&'), '\\x')}'`;
}

function hideSigns(token: string, _dollarTag?: string, dollarText?: string): string {
  if (token === '?') return '\\?';
  if (token.search(REWRITTEN) < 0) return token;
  if (dollarText !== undefined) return writeString(dollarText);
  if (token.startsWith("'")) return writeString(token.slice(1, -1).replaceAll("''", "'"));
  if (token.startsWith('"')) return `U&${spellByCode(token.replaceAll('\\', '\\\\'), '\\00')}`;
  // In an escape string, a backslash before one of these signs means nothing.
  const bare = token.replace(/\\([^])/g, (escaped, sign: string) => ('?$:'.includes(sign) ? sign : escaped));
  return spellByCode(bare, '\\x');
}

/** What `buildWhereClause` gave, as SQL for Knex's `whereRaw()`. */
export function toKnex(whereClause: string): string {
  return readCondition(whereClause).replace(TOKEN, hideSigns);
}
