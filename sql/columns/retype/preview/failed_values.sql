CALL sieve_internal.declare_type('failed_value', $$
  value text,
  reason text,
  row_count bigint
$$);

-- Tries the prepared conversion on some values. Gives NULL if all convert, and else the reason for one that does not.
CREATE OR REPLACE FUNCTION sieve_internal.probe_values(texts text[], caller_path text)
RETURNS text
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  probe CONSTANT text := format('EXECUTE sieve_probe(%L)', texts);
  blank CONSTANT text := format('%s is blank and would become NULL, but the column is NOT NULL.',
    sieve_internal.quote_value(texts[1]));
  passed boolean;
BEGIN
  PERFORM set_config('search_path', caller_path, true);
  EXECUTE probe INTO passed;
  RETURN CASE WHEN NOT passed THEN blank END;
EXCEPTION WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded THEN
  RETURN SQLERRM;
END
$$;

-- Planning a conversion costs far more than running it, so it is prepared once. NULL only lets the last one go.
CREATE OR REPLACE FUNCTION sieve_internal.prepare_probe(test text)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  IF EXISTS (SELECT FROM pg_prepared_statements WHERE name = 'sieve_probe') THEN
    EXECUTE 'DEALLOCATE sieve_probe';
  END IF;
  IF test IS NOT NULL THEN
    EXECUTE format('PREPARE sieve_probe(pg_catalog.text[]) AS '
      'SELECT pg_catalog.bool_and(%s) FROM pg_catalog.unnest($1) written', test);
  END IF;
END
$$;

-- The distinct values that do not convert, in order. It stops after `most` of them, unless that is NULL.
CREATE OR REPLACE FUNCTION sieve_internal.conversion_failures(change sieve_internal.type_change, most integer)
RETURNS SETOF sieve_internal.failed_value
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  caller_path CONSTANT text := change.caller_path;
  table_name CONSTANT text := sieve_internal.table_sql(change.rel);
  batch jsonb;
  texts text[];
  reason text;
  listed integer := 0;
BEGIN
  BEGIN
    IF change.keeps_values OR sieve_internal.value_as_caller(format(
      'SELECT ''true''::pg_catalog.jsonb FROM %s WHERE NOT %s LIMIT 1', table_name,
      sieve_internal.build_conversion_test(change.conversion, change.not_null)), caller_path) IS NULL THEN
      RETURN;
    END IF;
  EXCEPTION WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded THEN
    NULL; -- Some value fails, and the search below finds which.
  END;

  PERFORM sieve_internal.prepare_probe(sieve_internal.build_conversion_test(sieve_internal.build_conversion(
    format('CAST(written AS %s)', sieve_internal.type_sql(change.source)), change), change.not_null));
  <<batches>>
  FOR batch IN SELECT sieve_internal.rows_as_caller(format(
    'SELECT pg_catalog.jsonb_build_array(pg_catalog.array_agg(written), pg_catalog.array_agg(times)) FROM (
      SELECT CAST(%I AS pg_catalog.text) COLLATE pg_catalog."C", pg_catalog.count(*),
        pg_catalog.row_number() OVER (ORDER BY CAST(%1$I AS pg_catalog.text) COLLATE pg_catalog."C")
          OPERATOR(pg_catalog./) 200
      FROM %s GROUP BY 1) counted(written, times, batch)
    GROUP BY batch ORDER BY batch', change.name, table_name), caller_path)
  LOOP
    texts := ARRAY(SELECT jsonb_array_elements_text(batch -> 0));
    CONTINUE WHEN sieve_internal.probe_values(texts, caller_path) IS NULL;
    FOR i IN 1..cardinality(texts) LOOP
      reason := sieve_internal.probe_values(texts[i:i], caller_path);
      CONTINUE WHEN reason IS NULL;
      RETURN NEXT ROW(texts[i], reason, (batch -> 1 -> (i - 1))::bigint)::sieve_internal.failed_value;
      listed := listed + 1;
      EXIT batches WHEN listed = most;
    END LOOP;
  END LOOP;
  PERFORM sieve_internal.prepare_probe(NULL);
END
$$;

-- One sentence that names the first values and gives the first one's reason; NULL if there are none.
CREATE OR REPLACE FUNCTION sieve_internal.summarize_failures(texts text[], reasons text[])
RETURNS text
LANGUAGE sql STABLE
RETURN (
  SELECT CASE WHEN count(*) > 0 THEN concat(string_agg(sieve_internal.quote_value(written), ', '),
    CASE WHEN cardinality(texts) > 5 THEN ' and more' END, '.', ' ' || sieve_internal.as_sentence(reasons[1])) END
  FROM unnest(texts[:5]) written);
