-- The type of that name: a built-in one, else the first in `schemas`, else one of ours. NULL if there is none.
CREATE OR REPLACE FUNCTION sieve_internal.find_type(type_name text, schemas name[])
RETURNS oid
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  identifier CONSTANT text := '("(?:[^"]|"")+"|[^".]+)';
  written CONSTANT text[] := regexp_match(type_name, format('^(?:%s[.])?%1$s$', identifier));
  spaced CONSTANT text := lower(regexp_replace(type_name, '[[:space:]_]+', ' ', 'g') COLLATE "C");
  built_in oid;
  names text[];
BEGIN
  -- Only SQL's own spellings go to PostgreSQL's parser, which would also take modifiers and comments.
  IF spaced ~ ('^(int|integer|smallint|bigint|real|float|double precision|dec|decimal|boolean|bit varying'
    '|(char|character|nchar|national char|national character)( varying)?|time(stamp)? with(out)? time zone)$') THEN
    RETURN to_regtype(spaced);
  END IF;
  -- The search below reads the whole catalogue, which an exact built-in name is spared.
  SELECT oid INTO built_in FROM pg_type
  WHERE typname = type_name::name AND typnamespace = 'pg_catalog'::regnamespace AND typtype = 'b';
  IF FOUND THEN
    RETURN built_in;
  END IF;

  FOR i IN 1..2 LOOP
    names[i] := CASE WHEN written[i] LIKE '"%"'
      THEN replace(substr(written[i], 2, length(written[i]) - 2), '""', '"') ELSE written[i] END;
  END LOOP;
  RETURN (
    SELECT t.oid
    FROM pg_type t JOIN pg_namespace n ON n.oid = t.typnamespace
    WHERE t.typisdefined AND t.typtype <> 'p'
      AND (t.typname::text = names[2] OR written[2] NOT LIKE '"%' AND lower(t.typname) = lower(names[2] COLLATE "C"))
      AND CASE
        WHEN names[1] IS NULL THEN n.nspname = ANY ('{pg_catalog,sieve}' || schemas)
        WHEN names[1] = 'pg_temp' THEN n.oid = pg_my_temp_schema()
        WHEN written[1] LIKE '"%' THEN n.nspname::text = names[1]
        ELSE lower(n.nspname) = lower(names[1] COLLATE "C")
      END
    -- Every table has a type of its name, and a table called "email" is not what anybody means.
    ORDER BY EXISTS (SELECT FROM pg_class c WHERE c.oid = t.typrelid AND c.relkind <> 'c'),
      array_position('pg_catalog'::name || schemas, n.nspname), n.nspname <> names[1], t.typname <> names[2], t.oid
    LIMIT 1);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.resolve_type_in(type_name text, schemas name[])
RETURNS oid
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  trimmed CONSTANT text := btrim(left(type_name, 500), E' \t\r\n');
  element CONSTANT text := regexp_replace(trimmed, '( *[[] *[]])+$| +[Aa][Rr][Rr][Aa][Yy]$', '');
  resolved oid := CASE WHEN length(type_name) <= 500 THEN sieve_internal.find_type(element, schemas) END;
BEGIN
  IF element <> trimmed THEN
    SELECT nullif(typarray, 0) INTO resolved FROM pg_type WHERE oid = resolved;
  END IF;
  IF resolved IS NOT NULL THEN
    RETURN resolved;
  END IF;

  RAISE invalid_parameter_value USING MESSAGE = format('Unknown type %s.%s', sieve_internal.quote_value(type_name), CASE
    WHEN trimmed ~* '[(] *[0-9]|^interval +(year|month|day|hour|minute|second)'
      THEN ' Give the name alone, and its length, precision, scale or fields in the option type_options.'
    ELSE sieve_internal.suggest(element, ARRAY(
      SELECT spelled
      FROM pg_type t JOIN pg_namespace n ON n.oid = t.typnamespace,
        unnest(ARRAY[format_type(t.oid, NULL), t.typname::text]) spelled
      WHERE t.typtype <> 'p' AND t.typcategory <> 'A' AND has_schema_privilege(n.oid, 'USAGE')
        AND NOT EXISTS (SELECT FROM pg_class c WHERE c.oid = t.typrelid AND c.relkind <> 'c')
        AND (strpos(spelled, '.') > 0 OR n.nspname = ANY ('{pg_catalog,sieve}' || schemas))
      ORDER BY t.oid))
  END);
END
$$;

-- The type that a name or alias means, in any case. Call it where the caller's search_path is still in force.
CREATE OR REPLACE FUNCTION sieve_internal.resolve_type(type_name text)
RETURNS oid
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.resolve_type_in(type_name, current_schemas(true));
