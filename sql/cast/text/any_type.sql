-- Reads text as any type at all, for literals and forms. Not for each row of a table: it may use a subtransaction.

-- Refuses what a length or precision of `base` would cut or round. `value` was read as `written`.
CREATE OR REPLACE FUNCTION sieve_internal.fit_modifier(
  value text, written text, base oid, modifier integer, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  narrow_sql CONSTANT text := format_type(base, modifier);
  exact_sql CONSTANT text := format('%L::%s', written, sieve_internal.type_sql(base));
  fitted_sql CONSTANT text := format('%s::%s::%s', exact_sql, narrow_sql, sieve_internal.type_sql(base));
  fitted text;
  same boolean;
BEGIN
  IF sieve_internal.is_minute_to_second(base, modifier) THEN
    PERFORM sieve_internal.require_whole_clock(value);
  END IF;
  -- An extension's operators are not on our path, so its values are compared as text.
  EXECUTE format('SELECT sieve_internal.write_exactly(%1$s), %1$s%3$s = %2$s%3$s',
    fitted_sql, exact_sql, CASE WHEN base >= 10000 THEN '::text' END) INTO fitted, same;
  IF same THEN
    RETURN written;
  END IF;
  PERFORM sieve_internal.refuse_change(written, narrow_sql, fitted, options);
  RETURN fitted;
END
$$;

-- Runs PostgreSQL's input function for `base`, and the checks of the domain `target`, if it is one.
CREATE OR REPLACE FUNCTION sieve_internal.run_input_function(
  value text, written text, base oid, target oid, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  cast_sql text;
BEGIN
  IF base <> target AND sieve_internal.domain_modifier(target) <> -1 THEN
    written := sieve_internal.fit_modifier(value, written, base, sieve_internal.domain_modifier(target), options);
  END IF;
  cast_sql := format('%L::%s::%s', written, sieve_internal.type_sql(base), sieve_internal.type_sql(target));
  IF sieve_internal.cast_types() ? sieve_internal.type_id(base) OR sieve_internal.has_huge_exponent(written) THEN
    EXECUTE format('SELECT num_nulls(%s)', cast_sql);
    RETURN written;
  END IF;
  EXECUTE format('SELECT sieve_internal.write_exactly(%s)', cast_sql) INTO written;
  RETURN written;
EXCEPTION
  -- Some input functions raise these for text that they cannot read.
  WHEN check_violation OR not_null_violation OR syntax_error OR invalid_name OR undefined_table OR undefined_object
    OR undefined_function OR invalid_schema_name OR program_limit_exceeded OR feature_not_supported
  THEN
    PERFORM sieve_internal.refuse_value(value, sieve_internal.type_id(target), left(SQLERRM, 300));
    RETURN NULL;
END
$$;

-- Gives text that a plain cast reads back under any setting, or NULL for blank text. It ignores type_options.
CREATE OR REPLACE FUNCTION sieve_internal.read_as(value text, target oid, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE STRICT
AS $$
DECLARE
  base oid;
  base_id text;
  written text;
BEGIN
  -- The commonest items of long lists.
  IF target IN ('text'::regtype, 'varchar'::regtype) THEN
    RETURN value;
  ELSIF options ? 'null_values' THEN
    NULL; -- A marker may look like a value, as -999 does.
  -- Only the test of the target is set up for every call, so each test of the value stands apart.
  ELSIF target = 'timestamptz'::regtype THEN
    written := sieve_internal.read_iso_moment(value COLLATE "C", options);
    IF written IS NOT NULL THEN RETURN written; END IF;
  ELSIF target = 'numeric'::regtype THEN
    IF sieve_internal.is_plain_decimal(value, 300, options) THEN RETURN value::numeric::text; END IF;
  ELSIF target = 'date'::regtype THEN
    IF sieve_internal.is_iso_date(value) THEN RETURN sieve.format_data(value::date); END IF;
  ELSIF target = 'integer'::regtype OR target = 'bigint'::regtype THEN
    IF sieve_internal.is_plain_integer(value, CASE target WHEN 'bigint'::regtype THEN 18 ELSE 9 END) THEN
      RETURN value::bigint::text;
    END IF;
  ELSIF target = 'timestamp'::regtype THEN
    IF sieve_internal.is_iso_timestamp(value) THEN RETURN sieve.format_data(value::timestamp); END IF;
  ELSIF target = 'uuid'::regtype THEN
    IF value COLLATE "C" LIKE '________-____-____-____-____________' THEN RETURN value::uuid::text; END IF;
  END IF;

  base := sieve_internal.cast_base(target);
  base_id := sieve_internal.type_id(base);
  IF sieve_internal.cast_types() ? base_id THEN
    written := sieve_internal.read_value(value COLLATE "C", base_id, options - 'type_options');
    IF base = target THEN
      RETURN written;
    END IF;
  ELSE
    BEGIN
      written := sieve_internal.prepare_input(value COLLATE "C", base, options);
    -- An array has too many dimensions, or bounds that are too wide.
    EXCEPTION WHEN program_limit_exceeded THEN
      PERFORM sieve_internal.refuse_value(value, sieve_internal.type_id(target), left(SQLERRM, 300));
    END;
  END IF;
  IF written IS NULL THEN
    RETURN NULL;
  END IF;
  RETURN sieve_internal.run_input_function(value, written, base, target, options);
END
$$;
