// Two tables that differ only in what the guards hide.
import { COLUMNS } from './columns.js';
import { NOW } from './queries.js';
import { createTables, insertRow } from './tables.js';

export const COSTLY_SCOPE = `
  CREATE FUNCTION is_ours(tenant text) RETURNS boolean LANGUAGE plpgsql STABLE COST 10000
    AS $$ BEGIN RETURN tenant = 'us'; END $$;
  SELECT sieve.register_function('is_ours(text)', '{"expose": false}')`;

// The planner tests cheap conditions first, so this scope is costly.
const scope = { is_ours: { column: 'tenant' } };
const limits = { scope, allow_columns: ['id', 'parent', ...Object.keys(COLUMNS)] };
const related = { ...limits, allow_relations: { things_parent_fkey: limits } };
export const GUARDS = { ...NOW, ...limits, allow_relations: { things_parent_fkey: related } };

/** The even rows are in scope. With `secrets`, the others have values that repeat theirs or raise errors. */
export function createWorld(secrets: boolean) {
  const rows = Array.from({ length: 12 }, (_, id) => {
    if (id % 2 === 0) return insertRow('world', id, id >> 1, id === 4 ? 'null' : 'ordinary', 'us', secrets ? -id : id);
    return secrets
      ? insertRow('world', id, id - 1, id < 5 ? 'ordinary' : 'extreme', 'them', id)
      : insertRow('world', id, null, 'null', 'others', -id);
  });
  return `
    DROP SCHEMA IF EXISTS world CASCADE;
    ${createTables('world', `, tenant text, ${secrets ? 'secret integer NOT NULL' : 'filler text'}`)}
    ${rows.join('\n')}`;
}
