// Run by `make languages`. Writes the SQL that holds each language's words.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../install-script.js';
import { cldrLicense, cldrVersion, readLocale, type Locale } from './cldr-files.js';
import { addCldrWords, MONTHS, namesIn, UNITS } from './cldr-words.js';
import { extraWords } from './extra-words.js';
import { LANGUAGES } from './languages.js';
import { fold, Vocabulary } from './vocabulary.js';

const FOLDER = 'sql/cast/text/words/languages';
const NOTICE = '-- Written by `make languages`; do not edit.';
const ENGLISH_UNITS: Record<string, string> = { y: 'year', w: 'week', d: 'day', h: 'hour', m: 'minute', s: 'second' };

/** Meanings that replace each other. */
const RIVALS = [/^(in the |at night|noon)/, /^(last|past)$/, /^(at|clock)$/, /^h(our)?$/];
/** Where a word has several meanings, SQL takes the first that suits its neighbours, so the choosiest come first. */
const PRECEDENCE = [
  /^th$/,
  new RegExp(`^(h|${UNITS.join('|')})$`),
  /^\d/,
  /day$/,
  /^(back|in|ago|later|at|[ap]m|bc|ad)$/,
  /./,
  /^$/,
];

function collectWords(language: string, locales: Locale[]): Vocabulary {
  const words = new Vocabulary();
  for (const locale of locales) addCldrWords(words, locale);
  for (const [phrase, meaning] of [['h', 'h'] as const, ...extraWords(language)]) {
    words.forget(phrase, (known) => RIVALS.some((kind) => kind.test(known) && kind.test(meaning)));
    words.add(phrase, meaning);
  }
  // Such a word is left as it is, and refused: "m" for months is also English for minutes.
  for (const [key, meanings] of words.meanings) {
    // The "a" of "de 9 a 11" is no year.
    if (key.length === 1 && meanings.includes('at')) words.forget(key, (meaning) => UNITS.includes(meaning));
    const units = new Set([ENGLISH_UNITS[key], ...meanings].filter((meaning) => UNITS.includes(meaning ?? '')));
    if (units.size > 1) words.meanings.set(key, [...meanings.filter((one) => !units.has(one)), `${key}?`]);
  }
  return words;
}

/** The months as they stand between a day and a year, with their numbers. Only ASCII is in lower case. */
function monthSpellings(locales: Locale[]): [string, string][] {
  const spellings = locales.flatMap(({ calendar }) => {
    const literal = /^d '([^']+)' MMMM '\1' y$/.exec(calendar.dateFormats.long)?.[1];
    return namesIn(calendar.months).flatMap(([month, name]) => {
      const names = [name, name.toLowerCase(), fold(name)].map((one) => one.replace(/[A-Z]/g, fold));
      const framed = literal ? names.map((one) => `${literal} ${one} ${literal}`) : [];
      return [...names, ...framed].map((one): [string, string] => [one.replace(/[.]$/, ''), month.padStart(2, '0')]);
    });
  });
  return [...new Map(spellings)].filter(([name]) => !/\d/.test(name));
}

/** The members of a JSON object, on lines of at most 120 columns. */
function wrap(entries: [string, string][]): string {
  const lines = [''];
  for (const member of entries.map((entry) => ` ${entry.map((part) => JSON.stringify(part)).join(': ')},`)) {
    const line = lines.pop() ?? '';
    lines.push(...(line.length + member.length > 115 ? [line, member] : [line + member]));
  }
  return lines
    .map((line) => `    ${line}`)
    .join('\n')
    .slice(0, -1);
}

function renderLanguage(language: string, locales: Locale[]): string {
  const words = collectWords(language, locales);
  const rank = (meaning: string): number => PRECEDENCE.findIndex((kind) => kind.test(meaning));
  const entries = [...words.meanings].map(([key, meanings]): [string, string] => [
    key,
    meanings.toSorted((one, other) => rank(one) - rank(other)).join('|'),
  ]);
  const cased = [...words.letters].flatMap((letter) => [letter, letter.toLowerCase(), letter.toUpperCase()]);
  const letters = [...new Set(cased)].filter((one) => /^[^ -~]$/.test(one) && fold(one) !== one).sort();
  if (MONTHS.some((month) => !entries.some(([, meanings]) => meanings.split('|').includes(month)))) {
    throw new Error(`CLDR has no name in letters for some month in ${language}.`);
  }
  return `${NOTICE} From Unicode CLDR ${cldrVersion()} (see LICENSE here) and extra-words.ts.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary_${language}()
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN '{
    "letters": "${letters.join('')}",
    "folded": "${letters.map(fold).join('')}",
    "months": {
${wrap(monthSpellings(locales))}},
    "words": {
${wrap(entries)}}
  }'::pg_catalog.jsonb;
END
$$;
`;
}

const codes = Object.keys(LANGUAGES);
const files = {
  ...Object.fromEntries(
    codes.map((code) => [`${FOLDER}/${code}.sql`, renderLanguage(code, LANGUAGES[code]?.map(readLocale) ?? [])]),
  ),
  [`${FOLDER}/vocabulary.sql`]: `${NOTICE}
-- A language's letters with their plain forms, its months and its words; NULL for English. Each is a function of its
-- own in PL/pgSQL, so that a connection loads only those that it uses.
CREATE OR REPLACE FUNCTION sieve_internal.vocabulary(language text)
RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  CASE language
${codes.map((code) => `    WHEN '${code}' THEN RETURN sieve_internal.vocabulary_${code}();`).join('\n')}
    ELSE RETURN NULL;
  END CASE;
END
$$;
`,
  [`${FOLDER}/load.psql`]: [...codes, 'vocabulary'].map((name) => `\\ir ${name}.sql\n`).join(''),
  [`${FOLDER}/LICENSE`]: cldrLicense(),
  'sql/core/options/language_codes.sql': `${NOTICE} The choices of the option language.
CREATE OR REPLACE FUNCTION sieve_internal.language_codes()
RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{${['en', ...codes].join(',')}}'::text[];
`,
};

rmSync(path.join(projectRoot, FOLDER), { recursive: true, force: true });
mkdirSync(path.join(projectRoot, FOLDER));
for (const [file, text] of Object.entries(files)) writeFileSync(path.join(projectRoot, file), text);
