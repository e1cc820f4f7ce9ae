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
CREATE OR REPLACE FUNCTION sieve_internal.convert_dynamic_default(expression text, change sieve_internal.type_change)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  source CONSTANT regtype := sieve_internal.base_type(change.source);
  target CONSTANT regtype := sieve_internal.base_type(change.target);
  zone CONSTANT text := sieve_internal.given_zone(change.options);
  -- The expression is printed without its implicit cast to the column's type: now() on a date is still a moment.
  own_type regtype := sieve_internal.base_type(sieve_internal.type_as_caller(expression, change.caller_path));
BEGIN
  -- Where that cast rounded the value, it still must.
  IF own_type = ANY ('{timestamp,timestamptz}'::regtype[]) AND source = ANY ('{date,time}'::regtype[])
    OR own_type = ANY ('{numeric,real,float8}'::regtype[]) AND source = ANY ('{int2,int4,int8}'::regtype[]) THEN
    expression := format('CAST(%s AS %s)', expression, sieve_internal.type_sql(source));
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
  ELSIF sieve_internal.converts_elements(change) THEN
    IF change.crosses_zones OR NOT EXISTS (
      SELECT FROM pg_cast WHERE castcontext <> 'e'
        AND (castsource, casttarget) = (sieve_internal.item_type_of(own_type), sieve_internal.item_type_of(target)))
    THEN
      RAISE data_exception USING MESSAGE = 'it computes an array, whose elements only a rewrite can convert';
    END IF;
    RETURN expression;
  END IF;
  RETURN sieve_internal.build_cast(format('CAST(%s AS %s)', expression, sieve_internal.type_sql(change.source)),
    change.source, change.target, change.options);
END
$$;

-- A stored default as SQL for the new type. It raises if the default does not convert.
CREATE OR REPLACE FUNCTION sieve_internal.convert_default(tree pg_node_tree, change sieve_internal.type_change)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  expression CONSTANT text := sieve_internal.deparse_as_caller(tree, 0, change.caller_path);
  stored CONSTANT text := format('CAST(%s AS %s)',
    expression, sieve_internal.modified_type_sql(change.source, change.source_typmod));
  trial CONSTANT text := format('SELECT pg_catalog.to_jsonb(CAST(%s AS pg_catalog.text))',
    sieve_internal.build_conversion(stored, change));
  converted text;
BEGIN
  IF sieve_internal.is_constant_default(tree::text, change.source) THEN
    RETURN quote_nullable(sieve_internal.value_as_caller(trial, change.caller_path) #>> '{}');
  END IF;
  converted := sieve_internal.convert_dynamic_default(expression, change);
  -- One that needs our casts is tried, unless it is volatile: that could use up a number or write.
  IF converted ~ 'sieve(_internal)?[.]' AND 'v' <> ALL (SELECT sieve_internal.list_volatilities(tree::text)) THEN
    PERFORM sieve_internal.value_as_caller(trial, change.caller_path);
  END IF;
  RETURN converted;
END
$$;

-- The default to set in each table that has one, or the reason why it does not convert. A column that has none of its
-- own keeps that of the domain which it leaves, unless the new type brings one.
CREATE OR REPLACE FUNCTION sieve_internal.convert_defaults(change sieve_internal.type_change)
RETURNS TABLE (member oid, converted text, problem text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  brings_default CONSTANT boolean := (SELECT typdefaultbin IS NOT NULL FROM pg_type WHERE oid = change.target);
  of_domain CONSTANT pg_node_tree := (
    SELECT typdefaultbin FROM pg_type WHERE oid = change.source AND NOT brings_default);
  tree pg_node_tree;
BEGIN
  FOR member, tree IN
    SELECT f.member, coalesce(adbin, of_domain)
    FROM sieve_internal.column_family(change.rel, change.name) f
      LEFT JOIN pg_attrdef ON (adrelid, adnum) = (f.member, f.number)
    WHERE NOT change.generated AND CASE WHEN adbin IS NULL THEN of_domain IS NOT NULL ELSE NOT change.keeps_values END
  LOOP
    problem := NULL;
    BEGIN
      converted := sieve_internal.convert_default(tree, change);
    EXCEPTION WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded THEN
      problem := format('Its default in %s, %s, does not convert: %s Change or drop the default first.',
        member::regclass, pg_get_expr(tree, 0), sieve_internal.as_sentence(SQLERRM));
    END;
    -- A default of NULL matters only where it overrides the type's.
    CONTINUE WHEN problem IS NULL AND converted = 'NULL' AND NOT brings_default;
    RETURN NEXT;
  END LOOP;
END
$$;
