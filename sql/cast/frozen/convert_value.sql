-- The general path from any type but text. Gives text that a plain cast to `target` reads back.
CREATE OR REPLACE FUNCTION sieve_internal.convert_value(value anyelement, target text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET search_path = pg_catalog, pg_temp
SET quote_all_identifiers = off
AS $$
DECLARE
  source CONSTANT text := sieve_internal.cast_source(pg_typeof(value));
BEGIN
  -- A number is refused as a duration for what it lacks, just as its text is.
  IF sieve_internal.cast_family(source) = 'number' AND target = 'interval' THEN
    RETURN sieve_internal.read_value(value::text COLLATE "C", target, options - 'null_values');
  ELSIF NOT sieve_internal.can_convert_with(source, target, options) THEN
    RAISE datatype_mismatch USING MESSAGE = format(
      'Type %s does not convert to %s%s. It converts to: %s.', pg_typeof(value), target,
      CASE WHEN sieve_internal.needs_epoch_unit(source, target) THEN ' without the option epoch_unit' END,
      array_to_string(sieve_internal.valid_target_types(pg_typeof(value)), ', '));
  ELSIF source = 'jsonb' AND sieve_internal.cast_family(target) NOT IN ('json', 'string') THEN
    -- Written out, a list of numbers such as 1e131000 could take gigabytes.
    RETURN sieve_internal.convert_json(to_jsonb(value), target, options);
  ELSIF sieve_internal.cast_family(target) = 'json' AND source = 'timestamp with time zone' AND options ? 'time_zone'
  THEN
    RETURN to_jsonb(replace(replace(
      sieve.format_data(sieve_internal.write_exactly(value)::timestamptz, options), ' AD', ''), 'Z', '+00:00'))::text;
  ELSIF sieve_internal.cast_family(target) = 'json' AND sieve_internal.cast_family(source) IS DISTINCT FROM 'json' THEN
    -- Only what is text by its nature holds JSON text: the label of an enum becomes a string.
    IF sieve_internal.cast_family(source) IS DISTINCT FROM 'string' OR sieve_internal.is_enum(pg_typeof(value)) THEN
      RETURN sieve_internal.write_exactly(value, true);
    END IF;
  END IF;
  RETURN sieve_internal.convert_text(sieve_internal.write_exactly(value) COLLATE "C", source, target, options);
END
$$;
