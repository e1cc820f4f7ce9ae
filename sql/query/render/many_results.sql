-- The rows that pass `on_page` as JSON objects with commas between. For a long page this is a third quicker:
-- json_agg looks up the type of every cell, and a formatter that is inlined needs no call. For a short one, planning
-- it costs more than that saves. NULL if an output is no column, or if there are more than one concat can take.
CREATE OR REPLACE FUNCTION sieve_internal.render_many_results(
  outputs sieve_internal.output[], by_attnum boolean, on_page text, options jsonb)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  style sieve_internal.style := sieve_internal.style_of_built_sql(options);
  output sieve_internal.output;
  term sieve_internal.term;
  opening text := '{';
  key text;
  value text;
  member text;
  members text[];
BEGIN
  IF cardinality(outputs) NOT BETWEEN 1 AND 99 THEN
    RETURN NULL;
  END IF;
  style.is_exact := true;
  FOREACH output IN ARRAY outputs LOOP
    term := output.term;
    -- A formatter names its argument several times.
    IF term.attnum IS NULL THEN
      RETURN NULL;
    END IF;
    key := concat(opening, to_json(CASE WHEN by_attnum THEN term.attnum::text ELSE output.name END), ':');
    value := sieve_internal.render_value_of_family(term.sql, term.type, term.family, style);
    -- These are written as strings in which nothing needs escaping.
    IF term.family = ANY ('{moment,time,duration}') OR term.type = ANY ('{bigint,numeric}'::regtype[]) THEN
      member := format($sql$%L OPERATOR(pg_catalog.||) %s OPERATOR(pg_catalog.||) '"'$sql$, key || '"', value);
    ELSIF term.type = ANY ('{boolean,smallint,integer}'::regtype[]) THEN
      member := format('%L OPERATOR(pg_catalog.||) %s::pg_catalog.text', key, value);
    ELSE
      member := format('%L OPERATOR(pg_catalog.||) pg_catalog.to_json(%s)::pg_catalog.text', key, value);
    END IF;
    members := members || format('COALESCE(%s, %L)', member, key || 'null');
    opening := ',';
  END LOOP;
  RETURN format($sql$pg_catalog.string_agg(pg_catalog.concat(%s, '}'), ',') FILTER (WHERE %s)$sql$,
    array_to_string(members, ', '), on_page);
END
$$;
