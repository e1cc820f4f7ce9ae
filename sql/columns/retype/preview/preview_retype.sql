CREATE OR REPLACE FUNCTION sieve_internal.sample_conversions(
  rel oid, column_name text, change jsonb, failed text[], caller_path text)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  written text;
  result jsonb;
  sample jsonb := '[]';
BEGIN
  FOR written IN SELECT cell #>> '{}' FROM sieve_internal.rows_as_caller(format(
    'SELECT pg_catalog.to_jsonb(CAST(%1$I AS pg_catalog.text)) FROM %2$s WHERE CAST(%1$I AS pg_catalog.text) IS NOT NULL
    LIMIT 1000', column_name, sieve_internal.table_sql(rel)), caller_path) cell
  LOOP
    CONTINUE WHEN written = ANY (failed) OR sample @> jsonb_build_array(jsonb_build_object('value', written));
    result := to_jsonb(written);
    IF change IS NOT NULL THEN
      result := sieve_internal.value_as_caller(format(
        'SELECT pg_catalog.to_jsonb(CAST(sieve.%1$s(CAST(%2$s AS %3$s), %4$L) AS pg_catalog.text))',
        CASE WHEN change #>> '{options,format}' = 'iso' THEN 'format_iso' ELSE 'format_data' END,
        sieve_internal.build_conversion(
          format('CAST(%L AS %s)', written, sieve_internal.type_sql((change ->> 'source')::oid)), change),
        sieve_internal.type_sql(sieve_internal.base_type((change ->> 'target')::oid)),
        change -> 'options'), caller_path);
    END IF;
    sample := sample || jsonb_build_object('value', written, 'result', result);
    EXIT WHEN jsonb_array_length(sample) = 10;
  END LOOP;
  RETURN sample;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.preview_change(
  rel regclass, column_name text, target oid, options jsonb, caller_path text)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET DateStyle = 'ISO'
SET extra_float_digits = 1
SET jit = off
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  checked CONSTANT jsonb := sieve_internal.check_column_options(options);
  change jsonb;
  missing text;
  obstacles text[] := '{}';
  has_rules boolean := false;
  failed text[];
  reasons text[];
  counts bigint[];
BEGIN
  PERFORM sieve_internal.require_table(rel, views_too => false);
  change := sieve_internal.plan_change(rel, sieve_internal.require_attnum(rel, column_name, checked), target, checked);
  missing := CASE WHEN change IS NOT NULL THEN sieve_internal.explain_missing_option(rel, change, caller_path) END;
  IF missing IS NOT NULL THEN
    RETURN jsonb_build_object('ok', false, 'failed_count', 0, 'failures', '[]'::jsonb, 'sample', '[]'::jsonb,
      'obstacles', ARRAY[missing], 'all_rows_read', false);
  END IF;

  IF change IS NOT NULL THEN
    obstacles := sieve_internal.list_obstacles(rel, column_name, jsonb_build_object(column_name, change), caller_path);
    has_rules := obstacles = '{}';
    obstacles := obstacles || ARRAY(
      SELECT problem FROM sieve_internal.convert_defaults(rel, change, caller_path) WHERE problem IS NOT NULL);
    SELECT array_agg(value), array_agg(reason), array_agg(row_count) INTO failed, reasons, counts
    FROM sieve_internal.conversion_failures(rel, change, NULL, caller_path);
  END IF;
  IF failed IS NULL AND has_rules THEN
    SELECT array_agg(value), array_agg(reason), array_agg(row_count) INTO failed, reasons, counts
    FROM (
      SELECT DISTINCT ON (value) *
      FROM sieve_internal.constraint_failures(rel, column_name, jsonb_build_object(column_name, change), caller_path)
      ORDER BY value, row_count DESC) once;
  END IF;

  RETURN jsonb_build_object(
    'ok', failed IS NULL AND obstacles = '{}',
    'failed_count', (SELECT coalesce(sum(times), 0) FROM unnest(counts) times),
    'failures', ARRAY(SELECT to_jsonb(f) FROM unnest(failed[:20], reasons[:20], counts[:20]) f(value, reason, count)),
    'sample', sieve_internal.sample_conversions(rel, column_name, change, failed, caller_path),
    'obstacles', obstacles,
    'all_rows_read', NOT row_security_active(rel));
END
$$;

CREATE OR REPLACE FUNCTION sieve.preview_retype(
  rel regclass, column_name text, type_name text, options jsonb DEFAULT '{}')
RETURNS jsonb
LANGUAGE sql STABLE
RETURN sieve_internal.preview_change(
  rel, column_name, sieve_internal.resolve_type(type_name), options, current_setting('search_path'));

COMMENT ON FUNCTION sieve.preview_retype(regclass, text, text, jsonb) IS
$$Tells whether retype_column would succeed, and which values or objects stand in its way. It only reads.
Example: SELECT sieve.preview_retype('orders', 'total', 'integer');$$;
