-- Planning the conversions costs far more than running them on a few rows, so both statements are prepared once:
-- sieve_append(first line, last line), and sieve_convert(line, column's number). NULLs only let the last ones go.
CREATE OR REPLACE FUNCTION sieve_internal.prepare_append(append_sql text, convert_sql text)
RETURNS void
LANGUAGE plpgsql
AS $$
DECLARE
  prepared text;
BEGIN
  FOR prepared IN SELECT name FROM pg_prepared_statements WHERE name IN ('sieve_append', 'sieve_convert') LOOP
    EXECUTE format('DEALLOCATE %I', prepared);
  END LOOP;
  IF append_sql IS NOT NULL THEN
    EXECUTE 'PREPARE sieve_append(bigint, bigint) AS ' || append_sql;
    EXECUTE 'PREPARE sieve_convert(bigint, integer) AS ' || convert_sql;
  END IF;
END
$$;

-- Runs one of them. If a row does not fit, it gives why and leaves nothing written. DETAIL is never passed on, since it
-- may show other rows.
CREATE OR REPLACE FUNCTION sieve_internal.try_prepared(call text, caller_path text,
  OUT updated bigint, OUT state text, OUT reason text, OUT table_name text)
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  PERFORM set_config('search_path', caller_path, true);
  EXECUTE pg_catalog.concat('EXECUTE ', call) INTO updated;
EXCEPTION WHEN data_exception OR integrity_constraint_violation OR program_limit_exceeded OR raise_exception THEN
  GET STACKED DIAGNOSTICS state = RETURNED_SQLSTATE, reason = MESSAGE_TEXT, table_name = TABLE_NAME;
END
$$;

-- Why one line does not fit, from the `failure` that try_prepared gave for it.
CREATE OR REPLACE FUNCTION sieve_internal.explain_failed_line(
  line bigint, failure record, columns sieve_internal.appended_column[], caller_path text)
RETURNS text
LANGUAGE plpgsql
AS $$
DECLARE
  unread text;
BEGIN
  IF failure.table_name = 'sieve_file_keys' THEN
    RETURN 'An earlier row of the file has the same key.';
  ELSIF failure.table_name = '' THEN
    FOR i IN 1..cardinality(columns) LOOP
      unread := (sieve_internal.try_prepared(format('sieve_convert(%s, %s)', line, i), caller_path)).reason;
      IF unread IS NOT NULL THEN
        RETURN format('Column %s: %s', sieve_internal.quote_value(columns[i].name), sieve_internal.as_sentence(unread));
      END IF;
    END LOOP;
  END IF;
  RETURN sieve_internal.as_sentence(failure.reason);
END
$$;

-- Writes all lines at once. If that fails, it goes on in smaller ranges until it has the line, and then in larger ones
-- again. That line ends the work, unless it is to `reject`: it then gets its reason in the text table.
CREATE OR REPLACE FUNCTION sieve_internal.write_lines(
  staging regclass, columns sieve_internal.appended_column[], reject boolean, caller_path text)
RETURNS jsonb
LANGUAGE plpgsql
AS $$
DECLARE
  line bigint;
  last_line bigint;
  span bigint;
  planned_at bigint := 500;
  tried record;
  reason text;
  updated bigint := 0;
BEGIN
  EXECUTE format('SELECT min(" line"), max(" line") FROM %s', staging) INTO line, last_line;
  span := last_line - line + 1;
  WHILE line <= last_line LOOP
    tried := sieve_internal.try_prepared(format('sieve_append(%s, %s)', line, line + span - 1), caller_path);
    IF tried.state IS NULL THEN
      updated := updated + tried.updated;
      line := line + span;
      span := span * 2;
      -- A plan that was made for an empty table would scan all of it for each range, however large it has grown.
      IF line BETWEEN planned_at * 2 AND last_line THEN
        DISCARD PLANS;
        planned_at := line;
      END IF;
    ELSIF span > 1 THEN
      span := greatest(span / 8, 1);
    ELSE
      reason := sieve_internal.explain_failed_line(line, tried, columns, caller_path);
      IF NOT reject THEN
        reason := reason || sieve_internal.advise_null_values(tried.state);
        RETURN jsonb_build_object('failure', jsonb_build_object('line', line, 'state', tried.state, 'reason', reason));
      END IF;
      EXECUTE format('UPDATE %s SET " reason" = $1 WHERE " line" = $2', staging) USING reason, line;
      line := line + 1;
    END IF;
  END LOOP;
  RETURN jsonb_build_object('updated', updated);
END
$$;

-- Converts the rows of an import's text table and adds them to `rel`, or updates the rows there that have their key.
-- Gives {updated}, or {failure: {line, state, reason}}, after which the caller must roll back.
CREATE OR REPLACE FUNCTION sieve_internal.append_rows(
  staging regclass, rel regclass, given_columns jsonb, given_key jsonb, reject boolean, options jsonb,
  caller_path text DEFAULT current_setting('search_path'))
RETURNS jsonb
LANGUAGE plpgsql
SET search_path = pg_catalog, pg_temp
SET DateStyle = 'ISO'
SET jit = off
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  key_names CONSTANT text[] := ARRAY(SELECT DISTINCT jsonb_array_elements_text(given_key));
  key_list CONSTANT text := (SELECT string_agg(quote_ident(name), ', ') FROM unnest(key_names) name);
  columns CONSTANT sieve_internal.appended_column[] := ARRAY(
    SELECT sieve_internal.plan_appended_column(staging, rel, given, options, caller_path)
    FROM jsonb_array_elements(given_columns) given);
  append_sql CONSTANT text := sieve_internal.build_append(staging, rel, columns, key_names);
  outcome jsonb;
BEGIN
  PERFORM sieve_internal.execute_as_caller(format(
    'ALTER TABLE %1$s ADD " reason" pg_catalog.text; CREATE UNIQUE INDEX ON %1$s (" line")',
    sieve_internal.table_sql(staging)), caller_path);
  IF key_list IS NOT NULL THEN
    PERFORM sieve_internal.execute_as_caller(format(
      'CREATE TABLE pg_temp.sieve_file_keys AS SELECT %1$s FROM %2$s WITH NO DATA; '
      'CREATE UNIQUE INDEX ON pg_temp.sieve_file_keys (%1$s)', key_list, sieve_internal.table_sql(rel)), caller_path);
  END IF;

  PERFORM sieve_internal.prepare_append(append_sql, format(
    'SELECT CASE %s END FROM %s WHERE " line" OPERATOR(pg_catalog.=) $1',
    string_agg(format('WHEN $2 OPERATOR(pg_catalog.=) %s THEN pg_catalog.num_nulls(%s)', place, conversion), ' '),
    sieve_internal.table_sql(staging)))
  FROM unnest(columns) WITH ORDINALITY listed(name, conversion, place);
  outcome := sieve_internal.write_lines(staging, columns, reject, caller_path);
  PERFORM sieve_internal.prepare_append(NULL, NULL);

  IF key_list IS NOT NULL THEN
    PERFORM sieve_internal.execute_as_caller('DROP TABLE pg_temp.sieve_file_keys', caller_path);
  END IF;
  RETURN outcome;
END
$$;

-- The next rows that append_rows has rejected, each as an object with its cells, " line" and " reason".
CREATE OR REPLACE FUNCTION sieve_internal.list_rejected_rows(staging regclass, after_line bigint)
RETURNS jsonb
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
AS $$
DECLARE
  listed jsonb;
BEGIN
  EXECUTE format('SELECT coalesce(jsonb_agg(rejected.*), ''[]'') FROM ('
    'SELECT * FROM %s WHERE " line" > $1 AND " reason" IS NOT NULL ORDER BY " line" LIMIT 500) rejected', staging)
  INTO listed USING after_line;
  RETURN listed;
END
$$;
