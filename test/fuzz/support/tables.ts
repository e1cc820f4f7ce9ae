import pg from 'pg';
import { USER_TYPES } from '../../expression/type-samples.js';
import { COLUMNS } from './columns.js';

export const TRIPWIRE = `
  CREATE FUNCTION public.tripwire() RETURNS text LANGUAGE plpgsql
  AS $$ BEGIN RAISE 'Text ran as SQL.' USING ERRCODE = 'ZZ001'; END $$`;

export const TYPES_AND_FUNCTIONS = `
  ${USER_TYPES};
  ${TRIPWIRE};
  CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
  CREATE FUNCTION share_of(whole integer, parts numeric DEFAULT 2) RETURNS numeric LANGUAGE sql STABLE
    RETURN parts / whole;
  SELECT sieve.register_function('share_of(integer, numeric)')`;

export type Values = 'ordinary' | 'extreme' | 'null';

/** Each row of `things` may have another as its parent. The view `loose` has the same rows, and no key. */
export function createTables(schema: string, moreColumns = '') {
  const columns = Object.entries(COLUMNS).map(([name, [type]]) => `${pg.escapeIdentifier(name)} ${type}`);
  return `
    CREATE SCHEMA ${schema};
    CREATE TABLE ${schema}.things (
      id integer PRIMARY KEY, parent integer REFERENCES ${schema}.things, ${columns.join(', ')} ${moreColumns})
      WITH (autovacuum_enabled = false);
    CREATE VIEW ${schema}.loose AS TABLE ${schema}.things;`;
}

export function insertRow(schema: string, id: number, parent: number | null, values: Values, ...more: unknown[]) {
  const cells = Object.values(COLUMNS).map(([, , ordinary, extreme]) => {
    const choices = values === 'extreme' && extreme.length > 0 ? extreme : ordinary;
    return values === 'null' ? null : choices[id % choices.length];
  });
  const row = [id, parent, ...cells, ...more].map((cell) => (cell === null ? 'NULL' : pg.escapeLiteral(String(cell))));
  return `INSERT INTO ${schema}.things VALUES (${row.join(', ')});`;
}

const ROWS: Values[] = ['ordinary', 'ordinary', 'null', 'ordinary', 'ordinary', 'null', 'extreme', 'extreme'];

/** The same tables twice: with rows in schema `filled`, and with none in schema `blank`. */
export const FILLED_AND_BLANK = `
  ${TYPES_AND_FUNCTIONS};
  ${createTables('filled')}
  ${createTables('blank')}
  ${ROWS.map((values, index) => insertRow('filled', index + 1, index >> 1 || null, values)).join('\n')}`;
