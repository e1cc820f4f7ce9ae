import { runSql } from './scratch-database.js';

const CATALOGUE = `
  SET search_path = pg_catalog;
  WITH schemas AS (SELECT oid, nspowner, nspacl FROM pg_namespace WHERE nspname IN ('sieve', 'sieve_internal')),
  objects (class, id, owner, privileges, definition) AS (
    SELECT 'pg_namespace'::regclass, oid, nspowner, nspacl, '' FROM schemas
    UNION ALL
    SELECT 'pg_proc', oid, proowner, coalesce(proacl, acldefault('f', proowner)),
      CASE prokind WHEN 'a' THEN '' ELSE pg_get_functiondef(oid) END
    FROM pg_proc WHERE pronamespace IN (SELECT oid FROM schemas)
    UNION ALL
    SELECT 'pg_type', oid, typowner, coalesce(typacl, acldefault('T', typowner)), format_type(typbasetype, typtypmod)
    FROM pg_type WHERE typnamespace IN (SELECT oid FROM schemas)
    UNION ALL
    SELECT 'pg_constraint', oid, NULL, NULL, pg_get_constraintdef(oid)
    FROM pg_constraint WHERE connamespace IN (SELECT oid FROM schemas)
    UNION ALL
    SELECT 'pg_class', oid, relowner, relacl, concat(pg_get_viewdef(oid), pg_get_indexdef(oid), ARRAY(
      SELECT (attname, format_type(atttypid, atttypmod), attnotnull) FROM pg_attribute
      WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum))
    FROM pg_class c WHERE relnamespace IN (SELECT oid FROM schemas)
  )
  SELECT pg_describe_object(class, id, 0) AS name, concat_ws(E'\\n',
    definition,
    obj_description(id, class::text),
    'same owner as the schemas: ' || (owner = ALL (SELECT nspowner FROM schemas)),
    ARRAY(SELECT privilege_type FROM aclexplode(privileges) WHERE grantee = 0 ORDER BY 1)) AS facts
  FROM objects
  UNION ALL
  SELECT 'ledger', string_agg(name, ' ' ORDER BY name) FROM sieve_internal.migrations`;

/** Every object in the package's schemas, with its definition, comment and public privileges, and the ledger. */
export async function readCatalogue(url: string): Promise<Record<string, string>> {
  const { rows } = [await runSql(url, CATALOGUE)].flat().at(-1)!;
  return Object.fromEntries(rows.map(({ name, facts }) => [name, facts]));
}
