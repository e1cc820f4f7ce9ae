CREATE OR REPLACE FUNCTION sieve.build_query(rel regclass, query jsonb DEFAULT '{}', options jsonb DEFAULT '{}')
RETURNS text
LANGUAGE plpgsql STABLE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
AS $$
DECLARE
  plan record;
  style jsonb;
  term jsonb;
  stored text;
  written text;
  outputs text[] := '{}';
  is_rewritten boolean;
BEGIN
  plan := sieve_internal.plan_page(rel, query, options, 0);
  -- Public formatters, since users may keep this SQL.
  style := jsonb_build_object('call', format('sieve.%s(%%s%s)',
    CASE WHEN options ->> 'format' = 'iso' THEN 'format_iso' ELSE 'format_data' END,
    CASE WHEN options ->> 'time_zone' IS NOT NULL
      THEN ', ' || quote_literal(jsonb_build_object('time_zone', options -> 'time_zone')) END));
  is_rewritten := plan.extra_outputs IS TRUE;
  FOREACH term IN ARRAY plan.selected LOOP
    stored := 'page.' || quote_ident(term ->> 'name');
    written := sieve_internal.build_result_value(stored, sieve_internal.type_of(term), style);
    IF written <> stored OR plan.query ->> 'keys' = 'attnum' THEN
      written := format('%s AS %I', written, term ->> (plan.query ->> 'keys'));
      is_rewritten := true;
    END IF;
    outputs := outputs || written;
  END LOOP;
  RETURN CASE WHEN is_rewritten
    THEN format('SELECT %s FROM (%s) AS page', array_to_string(outputs, ', '), plan.rows_sql)
    ELSE plan.rows_sql END;
END
$$;

COMMENT ON FUNCTION sieve.build_query(regclass, jsonb, jsonb) IS
$$The SELECT for the page that list_records gives. Dates and times are formatted; other columns keep their types.
Example: SELECT sieve.build_query('pg_class', '{"select": ["relname"], "limit": 2}');$$;
