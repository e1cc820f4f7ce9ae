-- Outputs are written over a subquery that has the table's alias and holds only the rows of the page. So the SQL of an
-- expression means the same there, and runs only for those rows.

-- The columns of `alias` that some SQL may refer to. One that is only named in a literal does no harm.
CREATE OR REPLACE FUNCTION sieve_internal.columns_used_in(sql text, alias text, names text[])
RETURNS text[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
DECLARE
  name text;
  used text[] := '{}';
BEGIN
  FOREACH name IN ARRAY names LOOP
    IF strpos(sql, alias || '.' || quote_ident(name)) > 0 THEN
      used := used || (alias || '.' || quote_ident(name));
    END IF;
  END LOOP;
  RETURN used;
END
$$;

-- A nested output as a subquery that gives JSON. `counted` is as in render_outputs.
CREATE OR REPLACE FUNCTION sieve_internal.render_nested(outputs sieve_internal.output[], place integer,
  style sieve_internal.style, OUT sql text, OUT counted text, OUT most_rows numeric)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  related CONSTANT sieve_internal.related_rows := outputs[place].related;
  inner_part record;
  fields text;
  unordered text;
  rows_sql text;
BEGIN
  style.is_exact := true;
  inner_part := sieve_internal.render_outputs(outputs, place, false, style);
  fields := array_to_string(inner_part.fields, ', ');
  unordered := format('SELECT %s FROM %s WHERE %s',
    array_to_string(sieve_internal.columns_used_in(fields, related.alias, related.readable), ', '),
    related.source, related.condition);
  -- OFFSET keeps what is nested from being computed for a row before that is known to be in scope.
  rows_sql := concat(unordered, CASE WHEN related.is_many
    THEN sieve_internal.render_order(related.keys, NULL, related.tie_breakers) END,
    coalesce(' LIMIT ' || related.row_limit, ' OFFSET 0'));
  sql := format('(SELECT %s FROM (%s) AS %s, LATERAL (SELECT %s) AS cells)',
    CASE WHEN related.is_many THEN $sql$COALESCE(pg_catalog.json_agg(cells.*), '[]')$sql$
      ELSE 'pg_catalog.row_to_json(cells.*)' END,
    rows_sql, related.alias, fields);

  -- A child counts once itself, which is the bare SELECT, and then for all that is nested in it.
  IF related.is_many OR inner_part.counted IS NOT NULL THEN
    counted := format('SELECT FROM (%s) AS %s, LATERAL (%s) AS nested',
      CASE WHEN related.row_limit IS NULL THEN unordered || ' OFFSET 0' ELSE rows_sql END, related.alias,
      concat_ws(' UNION ALL ', CASE WHEN related.is_many THEN 'SELECT' END, inner_part.counted));
  END IF;
  most_rows := CASE
    WHEN NOT related.is_many THEN inner_part.most_rows
    WHEN related.row_limit = 0 THEN 0
    ELSE coalesce(related.row_limit, 'Infinity'::numeric) * (1 + inner_part.most_rows)
  END;
END
$$;

-- The outputs directly under `parent`.
--   fields     each as "value AS name"
--   counted    a SELECT with a row for each child and collected value of one row, at any depth; or NULL
--   most_rows  how many those can be
CREATE OR REPLACE FUNCTION sieve_internal.render_outputs(outputs sieve_internal.output[], parent integer,
  by_attnum boolean, style sieve_internal.style, OUT fields text[], OUT counted text, OUT most_rows numeric)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  output sieve_internal.output;
  term sieve_internal.term;
  nested record;
  written text;
BEGIN
  fields := '{}';
  most_rows := 0;
  FOR i IN parent + 1..cardinality(outputs) LOOP
    output := outputs[i];
    CONTINUE WHEN output.parent <> parent;
    term := output.term;
    IF term.sql IS NOT NULL THEN
      written := sieve_internal.render_value_of_family(term.sql, term.type, term.family, style);
      IF NOT output.is_plain THEN
        IF term.is_count THEN
          written := term.sql;
        ELSIF sieve_internal.holds_collected(term) THEN
          counted := concat_ws(' UNION ALL ', counted,
            format('SELECT FROM (SELECT pg_catalog.unnest(%s)) AS collected', term.sql));
          most_rows := 'Infinity';
        END IF;
      END IF;
    ELSE
      nested := sieve_internal.render_nested(outputs, i, style);
      written := nested.sql || CASE WHEN style.is_exact THEN '' ELSE '::pg_catalog.jsonb' END;
      counted := coalesce(counted || ' UNION ALL ' || nested.counted, counted, nested.counted);
      most_rows := most_rows + nested.most_rows;
    END IF;
    fields := fields
      || concat(written, ' AS ', quote_ident(CASE WHEN by_attnum THEN term.attnum::text ELSE output.name END));
  END LOOP;
END
$$;

-- A SELECT of the number of children of those rows of the CTE `page` that pass `on_page`. It stops past max_limit.
CREATE OR REPLACE FUNCTION sieve_internal.render_nested_count(plan sieve_internal.plan, counted text, on_page text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  alias CONSTANT text := (plan.context).alias;
BEGIN
  RETURN format(
    'SELECT pg_catalog.count(*) FROM (SELECT FROM page AS %s, LATERAL (%s) AS %s WHERE %s LIMIT %s) AS counted',
    alias, counted, sieve_internal.free_alias('nested', alias), on_page,
    sieve_internal.option_max_limit((plan.context).options) + 1);
END
$$;

-- A WHERE clause that raises if the rows of the CTE `page` that pass `on_page` have too many children; NULL if they
-- cannot. It counts no further than that, and runs before any output is computed.
CREATE OR REPLACE FUNCTION sieve_internal.render_nested_count_check(
  plan sieve_internal.plan, counted text, most_rows numeric, on_page text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  most CONSTANT integer := sieve_internal.option_max_limit((plan.context).options);
BEGIN
  IF plan.page_limit = 0 OR plan.page_limit * most_rows <= most THEN
    RETURN NULL;
  END IF;
  RETURN format(' WHERE sieve_internal.check_nested_count((%s), %s)',
    sieve_internal.render_nested_count(plan, counted, on_page), most);
END
$$;

-- The `columns` of a result.
CREATE OR REPLACE FUNCTION sieve_internal.describe_outputs(outputs sieve_internal.output[], by_attnum boolean)
RETURNS json[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  output sieve_internal.output;
  type_id text;
  columns json[] := '{}';
BEGIN
  FOREACH output IN ARRAY outputs LOOP
    CONTINUE WHEN output.parent <> 0;
    type_id := coalesce(sieve_internal.type_id(coalesce((output.term).declared, (output.term).type)), 'jsonb');
    IF by_attnum THEN
      columns := columns || json_build_object('name', output.name, 'type', type_id, 'attnum', (output.term).attnum);
    ELSE
      columns := columns || json_build_object('name', output.name, 'type', type_id);
    END IF;
  END LOOP;
  RETURN columns;
END
$$;
