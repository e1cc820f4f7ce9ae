CREATE OR REPLACE FUNCTION sieve_internal.refuse_relative(value text)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  RAISE invalid_datetime_format USING MESSAGE = format(
    '%s counts from the moment when it was written, which may be long ago. Set the option now to that moment.',
    sieve_internal.quote_value(value));
END
$$;

-- As build_cast, but stored text may be old, so relative input needs the option now.
CREATE OR REPLACE FUNCTION sieve_internal.build_stored_cast(value_sql text, source oid, target oid, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  converted CONSTANT text := sieve_internal.build_cast(value_sql, source, target, options);
  written CONSTANT text := format(CASE sieve_internal.cast_family(sieve_internal.cast_source(source))
    WHEN 'string' THEN 'CAST(%s AS pg_catalog.text)'
    WHEN 'json' THEN $sql$(CAST(%s AS pg_catalog.jsonb) OPERATOR(pg_catalog.#>>) '{}'::pg_catalog.text[])$sql$
  END, value_sql);
BEGIN
  IF converted IS NULL OR written IS NULL OR options ? 'now'
    OR sieve_internal.type_family(sieve_internal.base_type(target)) NOT IN ('moment', 'time') THEN
    RETURN converted;
  END IF;
  RETURN format('CASE WHEN CASE WHEN sieve_internal.is_relative(%1$s) THEN sieve_internal.refuse_relative(%1$s) END '
    'THEN NULL ELSE %2$s END', written, converted);
END
$$;

-- SQL that converts a stored value as a change says, and refuses loss. NULL if the types do not convert.
CREATE OR REPLACE FUNCTION sieve_internal.build_conversion(value_sql text, change jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  source CONSTANT oid := change ->> 'source';
  target oid := change ->> 'target';
  options CONSTANT jsonb := change -> 'options';
  limits record;
  converted text;
BEGIN
  IF change -> 'keeps_values' THEN
    RETURN format('CAST(%s AS %s)', value_sql, change ->> 'type_sql');
  END IF;
  SELECT * INTO limits FROM sieve_internal.unwrap_type(target, (change -> 'typmod')::integer);
  -- A cast to a domain over varchar(4) would cut silently, so the modifier is checked on the type beneath.
  IF limits.typmod >= 0 THEN
    SELECT CASE WHEN limits.is_array THEN typarray ELSE oid END INTO target FROM pg_type WHERE oid = limits.type_oid;
  END IF;

  converted := CASE
    WHEN sieve_internal.keeps_values(source, -1, target, -1)
      THEN format('CAST(%s AS %s)', value_sql, sieve_internal.type_sql(target))
    ELSE sieve_internal.build_stored_cast(value_sql, source, target, options)
  END;
  IF converted IS NULL THEN
    RETURN NULL;
  ELSIF limits.typmod >= 0 AND options -> 'allow_loss' IS DISTINCT FROM 'true' THEN
    converted := format('sieve_internal.keep_unchanged(CAST(%1$s AS %2$s), CAST(%1$s AS %3$s), %3$L)',
      converted, sieve_internal.type_sql(target), format_type(target, limits.typmod));
  END IF;
  RETURN format('CAST(%s AS %s)', converted, change ->> 'type_sql');
END
$$;
