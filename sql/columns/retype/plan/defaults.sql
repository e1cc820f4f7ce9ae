-- The volatility of each function that a stored expression calls, also through operators and casts.
CREATE OR REPLACE FUNCTION sieve_internal.list_volatilities(tree text)
RETURNS SETOF "char"
LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT provolatile
  FROM regexp_matches(tree, ':(?:op)?funcid ([0-9]+)', 'g') called JOIN pg_proc ON oid = called[1]::oid;
END;

-- Whether a stored default gives the same value whenever it runs.
CREATE OR REPLACE FUNCTION sieve_internal.is_constant_default(tree text, column_type oid)
RETURNS boolean
LANGUAGE sql STABLE
RETURN tree !~ '[{]SQLVALUEFUNCTION'
  -- Reading text as a value may depend on the clock ('now'::text::date). Writing a number as text does not.
  AND (tree !~ '[{]COERCEVIAIO'
    OR tree !~ '.[{]COERCEVIAIO' AND (SELECT typcategory = 'S' FROM pg_type WHERE oid = column_type))
  AND 'i' = ALL (SELECT sieve_internal.list_volatilities(tree));

-- A dynamic default, converted by PostgreSQL's own casts where there is one, so that the table does not depend on us.
CREATE OR REPLACE FUNCTION sieve_internal.convert_dynamic_default(expression text, change jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  source CONSTANT regtype := sieve_internal.base_type((change ->> 'source')::oid);
  target CONSTANT regtype := sieve_internal.base_type((change ->> 'target')::oid);
  zone CONSTANT text := sieve_internal.given_zone(change -> 'options');
  own_type regtype;
BEGIN
  -- The expression is printed without its implicit cast to the column's type: now() on a date is still a moment.
  EXECUTE format('SELECT sieve_internal.base_type(pg_typeof(CASE WHEN false THEN %s END))', expression) INTO own_type;
  -- Where that cast rounded the value, it still must.
  IF own_type = ANY ('{timestamp,timestamptz}'::regtype[]) AND source = ANY ('{date,time}'::regtype[])
    OR own_type = ANY ('{numeric,real,float8}'::regtype[]) AND source = ANY ('{int2,int4,int8}'::regtype[]) THEN
    expression := format('CAST(%s AS %s)', expression, source);
    own_type := source;
  END IF;

  IF own_type = target THEN
    RETURN expression;
  ELSIF zone IS NOT NULL AND own_type = 'timestamptz'::regtype
    AND target = ANY ('{timestamp,date,time}'::regtype[]) THEN
    RETURN format('(%s) AT TIME ZONE %L', expression, zone);
  ELSIF zone IS NOT NULL AND target = 'timestamptz'::regtype AND own_type = ANY ('{timestamp,date}'::regtype[]) THEN
    RETURN format('CAST(%s AS timestamp) AT TIME ZONE %L', expression, zone);
  ELSIF (SELECT typcategory = 'S' FROM pg_type WHERE oid = target)
    OR EXISTS (SELECT FROM pg_cast WHERE castsource = own_type AND casttarget = target AND castcontext <> 'e') THEN
    RETURN expression;
  END IF;
  RETURN sieve_internal.build_cast(
    format('CAST(%s AS %s)', expression, sieve_internal.type_sql((change ->> 'source')::oid)),
    (change ->> 'source')::oid, (change ->> 'target')::oid, change -> 'options');
END
$$;

-- The column's default in each table that has one: as the new type, or with the reason why it cannot be.
CREATE OR REPLACE FUNCTION sieve_internal.convert_defaults(rel regclass, change jsonb, caller_path text)
RETURNS TABLE (member oid, converted text, problem text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  source CONSTANT oid := change ->> 'source';
  tree pg_node_tree;
  constant boolean;
  stored text;
  written text;
BEGIN
  IF (change -> 'generated')::boolean OR (change -> 'keeps_values')::boolean THEN
    RETURN;
  END IF;
  FOR member, tree IN
    SELECT adrelid, adbin
    FROM sieve_internal.column_family(rel, change ->> 'name') f
      JOIN pg_attrdef ON (adrelid, adnum) = (f.member, f.number)
  LOOP
    constant := sieve_internal.is_constant_default(tree::text, source);
    problem := NULL;
    BEGIN
      converted := CASE WHEN NOT constant
        THEN sieve_internal.convert_dynamic_default(pg_get_expr(tree, member), change) END;
      -- A volatile default is not tried, since that could use up a number or write.
      IF constant OR converted ~ 'sieve(_internal)?[.]'
        AND 'v' <> ALL (SELECT sieve_internal.list_volatilities(tree::text)) THEN
        stored := format('CAST(%s AS %s)', sieve_internal.deparse_as_caller(tree, member, caller_path),
          sieve_internal.modified_type_sql(source, (change -> 'source_typmod')::integer));
        written := sieve_internal.value_as_caller(format('SELECT pg_catalog.to_jsonb(CAST(%s AS pg_catalog.text))',
          sieve_internal.build_conversion(stored, change)), caller_path) #>> '{}';
        converted := coalesce(converted, quote_nullable(written));
      END IF;
    EXCEPTION WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded THEN
      problem := format('Its default in %s, %s, does not convert: %s Change or drop the default first.',
        member::regclass, pg_get_expr(tree, member), rtrim(SQLERRM, '.') || '.');
    END;
    RETURN NEXT;
  END LOOP;
END
$$;
