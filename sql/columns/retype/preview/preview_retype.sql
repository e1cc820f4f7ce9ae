-- `change` is NULL for a column that stays as it is.
CREATE OR REPLACE FUNCTION sieve_internal.sample_conversions(
  rel oid, column_name text, change sieve_internal.type_change, failed text[], caller_path text)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  formatter CONSTANT text := CASE WHEN change.options ->> 'format' = 'iso' THEN 'format_iso' ELSE 'format_data' END;
  written text;
  converted text;
  result jsonb;
  sample jsonb := '[]';
BEGIN
  FOR written IN SELECT cell #>> '{}' FROM sieve_internal.rows_as_caller(format(
    'SELECT pg_catalog.to_jsonb(CAST(%1$I AS pg_catalog.text)) FROM %2$s WHERE CAST(%1$I AS pg_catalog.text) IS NOT NULL
    LIMIT 1000', column_name, sieve_internal.table_sql(rel)), caller_path) cell
  LOOP
    CONTINUE WHEN written = ANY (failed) OR sample @> jsonb_build_array(jsonb_build_object('value', written));
    result := to_jsonb(written);
    IF change.name IS NOT NULL THEN
      converted := sieve_internal.build_conversion(
        format('CAST(%L AS %s)', written, sieve_internal.type_sql(change.source)), change);
      result := sieve_internal.value_as_caller(format(
        'SELECT pg_catalog.to_jsonb(CAST(sieve.%s(CAST(%s AS %s), %L) AS pg_catalog.text))', formatter, converted,
        sieve_internal.type_sql(sieve_internal.base_type(change.target)), change.options), caller_path);
    END IF;
    sample := sample || jsonb_build_object('value', written, 'result', result);
    EXIT WHEN jsonb_array_length(sample) = 10;
  END LOOP;
  RETURN sample;
END
$$;

-- The keys of a preview that tell what else would change. Each comes only with its option.
CREATE OR REPLACE FUNCTION sieve_internal.describe_reach(changes sieve_internal.type_change[], options jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN jsonb_strip_nulls(jsonb_build_object(
    'rebuilds', CASE WHEN options @> '{"rebuild_views": true}'
      THEN sieve_internal.list_rebuilt_views(changes)::regclass[] END,
    'follows', CASE WHEN options @> '{"follow_keys": true}'
      THEN ARRAY(SELECT jsonb_build_object('table', rel, 'column', name) FROM unnest(changes[2:])) END));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.preview_change(
  rel regclass, column_name text, target oid, options jsonb, caller_path text)
RETURNS jsonb
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
SET DateStyle = 'ISO'
SET extra_float_digits = 1
SET jit = off
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  checked CONSTANT jsonb := sieve_internal.check_column_options(options);
  change sieve_internal.type_change;
  changes sieve_internal.type_change[];
  obstacles text[];
  rules_work boolean;
  failures sieve_internal.failed_value[];
BEGIN
  PERFORM sieve_internal.open_for_scans(rel, views_too => false, caller_path => caller_path);
  change := sieve_internal.plan_type_change(
    rel, sieve_internal.require_attnum(rel, column_name, checked), target, checked, caller_path);
  changes := CASE WHEN change.name IS NULL THEN '{}' ELSE sieve_internal.add_followers(ARRAY[change], false) END;
  obstacles := array_remove(
    ARRAY(SELECT sieve_internal.explain_missing_option(planned) FROM unnest(changes) planned), NULL);
  IF obstacles <> '{}' THEN
    RETURN jsonb_build_object('ok', false, 'failed_count', 0, 'failures', '[]'::jsonb, 'sample', '[]'::jsonb,
      'obstacles', obstacles, 'all_rows_read', false) || sieve_internal.describe_reach(changes, checked);
  END IF;

  obstacles := sieve_internal.list_all_obstacles(changes);
  rules_work := obstacles = '{}';
  obstacles := obstacles || ARRAY(
    SELECT problem FROM unnest(changes) planned, sieve_internal.convert_defaults(planned) WHERE problem IS NOT NULL);
  failures := ARRAY(
    SELECT ROW(f.value, sieve_internal.say_of(planned, changes, f.reason), f.row_count)::sieve_internal.failed_value
    FROM unnest(changes) planned, sieve_internal.conversion_failures(planned, NULL) f);
  IF failures = '{}' AND rules_work THEN
    failures := ARRAY(
      SELECT DISTINCT ON (failure.value, failure.reason IS NULL) failure
      FROM unnest(changes) planned, sieve_internal.rule_failures(planned, changes) failure
      ORDER BY failure.value, failure.reason IS NULL, failure.row_count DESC);
  END IF;

  RETURN (
    SELECT jsonb_build_object(
      'ok', count(reason) = 0 AND obstacles = '{}',
      'failed_count', coalesce(sum(row_count), 0),
      'failures', ARRAY(
        SELECT jsonb_build_object('value', f.value, 'reason', f.reason, 'count', f.row_count)
        FROM unnest(failures) f WHERE f.reason IS NOT NULL LIMIT 20),
      'sample', sieve_internal.sample_conversions(rel, column_name, change, array_agg(value), caller_path),
      'obstacles', obstacles,
      'all_rows_read', count(reason) = count(*) AND NOT row_security_active(rel)
        AND NOT EXISTS (SELECT FROM unnest(changes) planned WHERE row_security_active(planned.rel)))
    FROM unnest(failures)) || sieve_internal.describe_reach(changes, checked);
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
