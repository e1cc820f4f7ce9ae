-- Fully qualified, since a SET clause would cost more than the check.
CREATE OR REPLACE FUNCTION sieve_internal.keep_scale(value numeric, typmod integer, label text)
RETURNS numeric
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN CASE
    WHEN pg_catalog.numeric(value, typmod) OPERATOR(pg_catalog.<>) value
      THEN sieve_internal.keep_unchanged(value, pg_catalog.numeric(value, typmod), label)
    ELSE value
  END;
END
$$;

-- SQL that raises if a modifier would cut or round a value. USING takes no subquery to compute a value once, so each
-- form is the one that repeats the least work.
CREATE OR REPLACE FUNCTION sieve_internal.build_modifier_check(
  value_sql text, type_oid oid, typmod integer, is_cheap boolean)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  narrow_type CONSTANT text := format_type(type_oid, typmod);
  exact CONSTANT text := format('CAST(%s AS %s)', value_sql, sieve_internal.type_sql(type_oid));
  fitted CONSTANT text := format('CAST(%s AS %s)', value_sql, narrow_type);
  checked CONSTANT text := format('sieve_internal.keep_unchanged(%s, %s, %L)', exact, fitted, narrow_type);
BEGIN
  IF type_oid = 'numeric'::regtype THEN
    RETURN format('sieve_internal.keep_scale(%s, %s, %L)', value_sql, typmod, narrow_type);
  ELSIF is_cheap THEN
    RETURN format('CASE WHEN %s OPERATOR(pg_catalog.=) %s THEN %s ELSE %s END', fitted, exact, exact, checked);
  END IF;
  RETURN checked;
END
$$;

-- Text with just `scale` characters after its point, and no exponent, is spared the `checked` conversion.
CREATE OR REPLACE FUNCTION sieve_internal.build_scale_shortcut(
  value_sql text, scale integer, unchecked text, checked text)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  cell CONSTANT text := format('(CAST(%s AS pg_catalog.text) COLLATE pg_catalog."C")', value_sql);
  has_scale CONSTANT text := format('%s OPERATOR(pg_catalog.~~) %L', cell, '%.' || repeat('_', scale));
  has_no_exponent CONSTANT text := format('%s OPERATOR(pg_catalog.!~~) ALL (%L)', cell, '{%e%,%E%}');
BEGIN
  RETURN format('CASE WHEN %s AND %s THEN %s ELSE %s END', has_scale, has_no_exponent, unchecked, checked);
END
$$;

-- SQL that converts a stored value as a change says, and refuses loss. NULL if the types do not convert.
CREATE OR REPLACE FUNCTION sieve_internal.build_conversion(value_sql text, change sieve_internal.type_change)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  source CONSTANT oid := change.source;
  target oid := change.target;
  options CONSTANT jsonb := change.options;
  limits record;
  relabels boolean;
  converted text;
  checked text;
  scale integer;
BEGIN
  IF change.keeps_values THEN
    RETURN format('CAST(%s AS %s)', value_sql, change.type_sql);
  END IF;
  SELECT * INTO limits FROM sieve_internal.unwrap_type(target, change.typmod);
  -- A cast to a domain over varchar(4) would cut silently, so the modifier is checked on the type beneath.
  IF limits.typmod >= 0 THEN
    SELECT CASE WHEN limits.is_array THEN typarray ELSE oid END INTO target FROM pg_type WHERE oid = limits.type_oid;
  END IF;

  relabels := sieve_internal.keeps_values(source, -1, target, -1);
  converted := CASE
    WHEN relabels THEN format('CAST(%s AS %s)', value_sql, sieve_internal.type_sql(target))
    WHEN sieve_internal.item_type_of(source) IS NOT NULL AND limits.is_array
      THEN sieve_internal.build_array_conversion(value_sql, source, target, options)
    ELSE sieve_internal.build_stored_cast(
      sieve_internal.build_clock_check(value_sql, source, target, limits.typmod), source, target, options)
  END;
  IF converted IS NULL THEN
    RETURN NULL;
  ELSIF limits.typmod >= 0 AND options -> 'allow_loss' IS DISTINCT FROM 'true' THEN
    checked := sieve_internal.build_modifier_check(converted, target, limits.typmod, relabels);
    scale := sieve_internal.read_type_options(target, limits.typmod) -> 'scale';
    converted := CASE WHEN target = 'numeric'::regtype AND scale > 0 AND sieve_internal.type_family(source) = 'string'
      THEN sieve_internal.build_scale_shortcut(value_sql, scale, converted, checked) ELSE checked END;
  END IF;
  RETURN format('CAST(%s AS %s)', converted, change.type_sql);
END
$$;

-- A CHECK-like test that raises for a value that does not convert, and is false for one that would turn into a
-- forbidden NULL. Unlike IS NULL, num_nulls takes a composite value as a whole.
CREATE OR REPLACE FUNCTION sieve_internal.build_conversion_test(conversion text, not_null boolean)
RETURNS text
LANGUAGE sql STABLE
RETURN format('pg_catalog.num_nulls(%s) OPERATOR(pg_catalog.<=) %s', conversion, (NOT not_null)::integer);
