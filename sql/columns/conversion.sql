CREATE OR REPLACE FUNCTION sieve_internal.refuse_relative(value text, way_out text)
RETURNS boolean
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  RAISE invalid_datetime_format USING MESSAGE = format(
    '%s counts from the moment when it was written, which may be long ago. %s.',
    sieve_internal.quote_value(value), way_out);
END
$$;

-- False, unless it raises. The commonest spellings are spared a regular expression.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_if_relative(value text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN value COLLATE "C" LIKE '20__-__-__%' OR value COLLATE "C" LIKE '__/__/20__' THEN false
  WHEN sieve_internal.is_relative(value) THEN sieve_internal.refuse_relative(value, 'Set the option now to that moment')
  ELSE false
END;

-- The same for an array or range, which PostgreSQL reads by its own clock, whatever the option now says.
CREATE OR REPLACE FUNCTION sieve_internal.refuse_if_holds_relative(value text)
RETURNS boolean
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN value COLLATE "C" ~* 'now|today|tomorrow|yesterday'
    THEN sieve_internal.refuse_relative(value, 'In an array or a range, write the date or time out')
  ELSE false
END;

-- Whether a type's values, or the elements or bounds in them, are dates or times.
CREATE OR REPLACE FUNCTION sieve_internal.holds_dates_or_times(type_oid oid)
RETURNS boolean
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  element CONSTANT oid := (sieve_internal.unwrap_type(type_oid, -1)).type_oid;
  bound CONSTANT oid := (SELECT rngsubtype FROM pg_range WHERE element IN (rngtypid, rngmultitypid));
BEGIN
  RETURN sieve_internal.type_family(sieve_internal.base_type(coalesce(bound, element))) IN ('moment', 'time');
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
  IF converted IS NULL OR written IS NULL OR NOT sieve_internal.holds_dates_or_times(target) THEN
    RETURN converted;
  ELSIF sieve_internal.type_family(sieve_internal.base_type(target)) NOT IN ('moment', 'time') THEN
    RETURN format('CASE WHEN sieve_internal.refuse_if_holds_relative(%s) THEN NULL ELSE %s END', written, converted);
  ELSIF options ? 'now' THEN
    RETURN converted;
  END IF;
  RETURN format('CASE WHEN sieve_internal.refuse_if_relative(%s) THEN NULL ELSE %s END', written, converted);
END
$$;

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
LANGUAGE sql STABLE
RETURN format(CASE
    WHEN type_oid = 'numeric'::regtype THEN 'sieve_internal.keep_scale(%1$s, %4$s, %3$L)'
    WHEN is_cheap THEN 'CASE WHEN CAST(%1$s AS %3$s) OPERATOR(pg_catalog.=) %1$s THEN %1$s '
      'ELSE sieve_internal.keep_unchanged(%1$s, CAST(%1$s AS %3$s), %3$L) END'
    ELSE 'sieve_internal.keep_unchanged(CAST(%1$s AS %2$s), CAST(%1$s AS %3$s), %3$L)'
  END, value_sql, sieve_internal.type_sql(type_oid), format_type(type_oid, typmod), typmod);

-- Text with just `scale` characters after its point, and no exponent, is spared the `checked` conversion.
CREATE OR REPLACE FUNCTION sieve_internal.build_scale_shortcut(
  value_sql text, scale integer, unchecked text, checked text)
RETURNS text
LANGUAGE sql STABLE
RETURN format('CASE WHEN %1$s OPERATOR(pg_catalog.~~) %2$L AND %1$s OPERATOR(pg_catalog.!~~) ALL (%3$L) '
  'THEN %4$s ELSE %5$s END', format('(CAST(%s AS pg_catalog.text) COLLATE pg_catalog."C")', value_sql),
  '%.' || repeat('_', scale), '{%e%,%E%}', unchecked, checked);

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
  relabels boolean;
  converted text;
  checked text;
  scale integer;
BEGIN
  IF change -> 'keeps_values' THEN
    RETURN format('CAST(%s AS %s)', value_sql, change ->> 'type_sql');
  END IF;
  SELECT * INTO limits FROM sieve_internal.unwrap_type(target, (change -> 'typmod')::integer);
  -- A cast to a domain over varchar(4) would cut silently, so the modifier is checked on the type beneath.
  IF limits.typmod >= 0 THEN
    SELECT CASE WHEN limits.is_array THEN typarray ELSE oid END INTO target FROM pg_type WHERE oid = limits.type_oid;
  END IF;

  relabels := sieve_internal.keeps_values(source, -1, target, -1);
  converted := CASE
    WHEN relabels THEN format('CAST(%s AS %s)', value_sql, sieve_internal.type_sql(target))
    ELSE sieve_internal.build_stored_cast(value_sql, source, target, options)
  END;
  IF converted IS NULL THEN
    RETURN NULL;
  ELSIF limits.typmod >= 0 AND options -> 'allow_loss' IS DISTINCT FROM 'true' THEN
    checked := sieve_internal.build_modifier_check(converted, target, limits.typmod, relabels);
    scale := sieve_internal.read_type_options(target, limits.typmod) -> 'scale';
    converted := CASE WHEN target = 'numeric'::regtype AND scale > 0 AND sieve_internal.type_family(source) = 'string'
      THEN sieve_internal.build_scale_shortcut(value_sql, scale, converted, checked) ELSE checked END;
  END IF;
  RETURN format('CAST(%s AS %s)', converted, change ->> 'type_sql');
END
$$;
