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

-- False, unless it raises. The commonest spellings are spared a regular expression.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_if_relative_in(value text, language text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN value COLLATE "C" LIKE '20__-__-__%' OR value COLLATE "C" LIKE '__/__/20__' THEN false
  WHEN sieve_internal.is_relative_in(value, language) THEN sieve_internal.refuse_relative(value)
  ELSE false
END;

-- The same for an array, a range or a row.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_if_holds_relative(value text, base regtype, options jsonb)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN sieve_internal.holds_relative(value, base, options) THEN sieve_internal.refuse_relative(value)
  ELSE false
END;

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
  IF converted IS NULL OR written IS NULL OR options ? 'now' OR NOT sieve_internal.holds_dates_or_times(target) THEN
    RETURN converted;
  ELSIF sieve_internal.type_family(sieve_internal.base_type(target)) NOT IN ('moment', 'time') THEN
    RETURN format('CASE WHEN sieve_internal.refuse_if_holds_relative(%s, %L, %L) THEN NULL ELSE %s END', written,
      sieve_internal.type_sql(sieve_internal.cast_base(target)),
      sieve_internal.without_guards(options) - 'type_options', converted);
  END IF;
  RETURN format('CASE WHEN sieve_internal.refuse_if_relative_in(%s, %L) THEN NULL ELSE %s END',
    written, options ->> 'language', converted);
END
$$;
