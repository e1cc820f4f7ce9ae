-- The SQL for each pair that has a shortcut, by the T of cast_to_T: %1$s is the value and %2$s the options.
CREATE OR REPLACE FUNCTION sieve_internal.cast_shortcuts()
RETURNS jsonb
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN '{
  "timestamp date": "sieve_internal.timestamp_to_date(%1$s, %2$s)",
  "timestamptz date": "sieve_internal.timestamptz_to_date(%1$s, %2$s)",
  "timestamptz timestamp": "sieve_internal.timestamptz_to_timestamp(%1$s, %2$s)",
  "timestamp timestamptz": "sieve_internal.timestamp_to_timestamptz(%1$s, %2$s)",
  "date timestamptz": "sieve_internal.start_of_day(%1$s, sieve_internal.option_zone(%2$s))",
  "boolean integer": "(%1$s)::boolean::integer"
}'::jsonb;

-- SQL that converts an expression between two types that are not users' domains; NULL if they do not convert.
CREATE OR REPLACE FUNCTION sieve_internal.build_base_cast(value_sql text, source oid, target oid, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  source_id CONSTANT text := sieve_internal.cast_source(source);
  target_id CONSTANT text := sieve_internal.type_id(target);
  target_sql CONSTANT text := sieve_internal.type_sql(target);
  cast_name CONSTANT text := sieve_internal.cast_types() -> target_id ->> 'cast';
  from_text CONSTANT boolean := sieve_internal.cast_family(source_id) IS NOT DISTINCT FROM 'string';
  shortcut CONSTANT text :=
    sieve_internal.cast_shortcuts() ->> ((sieve_internal.cast_types() -> source_id ->> 'cast') || ' ' || cast_name);
  options_sql CONSTANT text := format('%L::pg_catalog.jsonb', options);
BEGIN
  IF source = target OR sieve_internal.cast_types() -> source_id -> 'widens_to' ? target_id THEN
    RETURN format('(%s)::%s', value_sql, target_sql);
  ELSIF sieve_internal.cast_source(target) = 'text' AND cast_name IS NULL AND NOT from_text THEN
    -- Enums and string types such as citext take any value's text.
    RETURN sieve_internal.build_base_cast(
      sieve_internal.build_base_cast(value_sql, source, 'text'::regtype, options), 'text'::regtype, target, options);
  ELSIF NOT sieve_internal.can_convert_with(source_id, target_id, options) THEN
    RETURN NULL;
  ELSIF NOT sieve_internal.cast_types() ? target_id THEN
    RETURN format('sieve_internal.prepare_input((%s)::pg_catalog.text COLLATE pg_catalog."C", %L, %s)::%s',
      value_sql, target_sql, options_sql, target_sql);
  ELSIF cast_name = 'text' AND (from_text OR source_id IN (
    'smallint', 'integer', 'bigint', 'numeric', 'boolean', 'uuid', 'json', 'jsonb', 'sieve.email', 'sieve.uri'))
  THEN
    -- These are written the same under any setting, and between strings this needs no rewrite of a table.
    RETURN format('(%s)::%s', value_sql, target_sql);
  ELSIF from_text AND cast_name IS NOT NULL AND NOT (cast_name = 'jsonb' AND sieve_internal.is_enum(source)) THEN
    RETURN format('sieve.cast_to_%s((%s)::pg_catalog.text, %s)', cast_name, value_sql, options_sql);
  ELSIF shortcut IS NOT NULL THEN
    RETURN format(shortcut, value_sql, options_sql);
  ELSIF source_id IN ('integer', 'bigint', 'numeric', 'sieve.decimal_money')
    AND target_id IN ('smallint', 'integer', 'bigint')
  THEN
    RETURN format(
      'sieve_internal.narrow_number((%s)::numeric, %L, %s)::%s', value_sql, target_id, options_sql, target_sql);
  END IF;
  RETURN format('sieve_internal.convert_value(%s, %L, %s)::%s', value_sql, target_id, options_sql, target_sql);
END
$$;

-- SQL for a value that is about to be read for a type with this modifier.
CREATE OR REPLACE FUNCTION sieve_internal.build_clock_check(value_sql text, source oid, base oid, modifier integer)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN format(CASE
    WHEN sieve_internal.is_minute_to_second(base, modifier) IS NOT TRUE THEN '%s'
    WHEN sieve_internal.cast_family(sieve_internal.cast_source(source)) = 'string'
      THEN 'sieve_internal.require_whole_clock((%s)::pg_catalog.text)'
    WHEN sieve_internal.cast_family(sieve_internal.cast_source(source)) = 'json'
      THEN 'CASE WHEN sieve_internal.require_whole_clock((%1$s)::pg_catalog.text) IS NOT NULL THEN %1$s END'
    ELSE '%s'
  END, value_sql);

-- Fully qualified SQL that converts an expression and refuses loss; NULL if the types do not convert.
-- It ignores type_options.
CREATE OR REPLACE FUNCTION sieve_internal.build_cast(value_sql text, source oid, target oid, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.cast_base(target);
  converted text;
BEGIN
  IF source = target THEN
    RETURN value_sql;
  END IF;
  converted := sieve_internal.build_base_cast(
    sieve_internal.build_clock_check(value_sql, source, base, sieve_internal.domain_modifier(target)),
    sieve_internal.cast_base(source), base, sieve_internal.without_guards(options) - 'type_options');
  IF converted IS NULL OR base = target THEN
    RETURN converted;
  ELSIF sieve_internal.domain_modifier(target) <> -1 AND NOT options @> '{"allow_loss": true}' THEN
    converted := format('sieve_internal.keep_unchanged((%1$s)::%2$s, (%1$s)::%3$s::%2$s, %4$L)',
      converted, sieve_internal.type_sql(base), sieve_internal.type_sql(target), sieve_internal.type_id(target));
  END IF;
  RETURN format('(%s)::%s', converted, sieve_internal.type_sql(target));
END
$$;
