-- Fills schema stand_ins with a namesake of each function, aggregate, operator, type and catalogue table that the package
-- mentions. Each raises ZZ002 when it is used.
CREATE SCHEMA stand_ins;

CREATE FUNCTION stand_ins.raise(name text) RETURNS boolean LANGUAGE plpgsql
AS $$ BEGIN RAISE 'The stand-in for % was used.', name USING ERRCODE = 'ZZ002'; END $$;

CREATE TEMP TABLE mentioned AS
SELECT DISTINCT word::name
FROM pg_proc, regexp_split_to_table(lower(pg_get_functiondef(oid)), '[^a-z0-9_]+') word
WHERE pronamespace IN ('sieve'::regnamespace, 'sieve_internal'::regnamespace) AND prokind = 'f';

CREATE FUNCTION pg_temp.create_stand_in(name name, arguments text, result regtype) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('CREATE OR REPLACE FUNCTION stand_ins.%I(%s) RETURNS %s LANGUAGE plpgsql AS %L',
    name, arguments, result, format('BEGIN PERFORM stand_ins.raise(%L); END', name));
EXCEPTION WHEN feature_not_supported OR invalid_function_definition THEN
  -- PL/pgSQL takes no "any", cstring or internal.
  RAISE DEBUG 'No stand-in for %(%).', name, arguments;
END
$$;

DO $$
DECLARE
  original record;
BEGIN
  SET LOCAL check_function_bodies = on;
  FOR original IN
    SELECT proname, prokind, prorettype, replace(oidvectortypes(proargtypes), '"any"', 'anyelement') AS arguments
    FROM pg_proc WHERE pronamespace = 'pg_catalog'::regnamespace AND proname IN (TABLE mentioned)
      AND NOT ('internal'::regtype = ANY (proargtypes)) AND NOT (prokind <> 'f' AND proname IN ('rank', 'mode'))
  LOOP
    IF original.prokind = 'f' THEN
      PERFORM pg_temp.create_stand_in(original.proname, original.arguments, original.prorettype);
    ELSE
      PERFORM pg_temp.create_stand_in(original.proname || '_step',
        concat_ws(', ', 'boolean', nullif(original.arguments, '')), 'boolean');
      EXECUTE format('CREATE AGGREGATE stand_ins.%I(%s) (SFUNC = stand_ins.%I, STYPE = boolean)',
        original.proname, coalesce(nullif(original.arguments, ''), '*'), original.proname || '_step');
    END IF;
  END LOOP;

  FOR original IN
    SELECT oprname, oprresult, nullif(oprleft, 0)::regtype AS lhs, oprright::regtype AS rhs,
      'operator_' || oid AS name
    FROM pg_operator WHERE oprnamespace = 'pg_catalog'::regnamespace
  LOOP
    PERFORM pg_temp.create_stand_in(original.name, concat_ws(', ', original.lhs, original.rhs), original.oprresult);
    EXECUTE format('CREATE OPERATOR stand_ins.%s (FUNCTION = stand_ins.%I, %s RIGHTARG = %s)',
      original.oprname, original.name, 'LEFTARG = ' || original.lhs || ',', original.rhs);
  END LOOP;

  FOR original IN
    SELECT typname, typrelid FROM pg_type
    WHERE typnamespace = 'pg_catalog'::regnamespace AND typname IN (TABLE mentioned) AND typtype <> 'p'
  LOOP
    EXECUTE format(CASE original.typrelid
      WHEN 0 THEN 'CREATE DOMAIN stand_ins.%1$I AS pg_catalog.%1$I CHECK (stand_ins.raise(%1$L))'
      ELSE 'CREATE VIEW stand_ins.%1$I AS SELECT stand_ins.raise(%1$L)' END, original.typname);
  END LOOP;
END
$$;
