-- A view's columns take the new type, but it must go on choosing the same rows and days.

-- The alias that follows a token, as in FROM orders o; NULL if none does. Keywords are printed in capitals.
CREATE OR REPLACE FUNCTION sieve_internal.alias_after(tokens text[], place integer)
RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN tokens[place + 1] = ' '
  THEN substring(tokens[place + 2] COLLATE "C" FROM '^' || sieve_internal.printed_name_pattern()) END;

-- The ways in which a view's query names changed columns, each with the place of its change.
CREATE OR REPLACE FUNCTION sieve_internal.find_view_mentions(
  view_oid oid, query text, changes sieve_internal.type_change[])
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  tokens CONSTANT text[] := sieve_internal.split_printed_sql(query);
  column_pattern CONSTANT text := format('^(?:(%1$s)[.])?(%1$s)$', sieve_internal.printed_name_pattern());
  source_columns CONSTANT text[] := ARRAY(
    SELECT quote_ident(attname)
    FROM sieve_internal.list_read_relations(view_oid) JOIN pg_attribute ON attrelid = source_table);
BEGIN
  RETURN (
    WITH RECURSIVE aliases AS MATERIALIZED (
      SELECT source_table, coalesce(sieve_internal.alias_after(tokens, at), bare_name) AS alias
      FROM sieve_internal.list_read_relations(view_oid), generate_subscripts(tokens, 1) at
      -- A WITH query may have the name of a table.
      WHERE tokens[at] = full_name OR tokens[at] = bare_name AND strpos(query, bare_name || ' AS (') = 0
    ), named AS MATERIALIZED (
      SELECT at, parts[1] AS alias, parts[2] AS name,
        -- What is no table's alias is a subquery's, which may pass the column on.
        parts[1] IS NULL OR parts[1] NOT IN (SELECT alias FROM aliases) AS is_passed_on
      FROM generate_subscripts(tokens, 1) at, regexp_match(tokens[at] COLLATE "C", column_pattern) parts
      WHERE parts IS NOT NULL
    ), mentions AS (
      SELECT named.at, read.place
      FROM pg_rewrite r, sieve_internal.list_read_changes(r.oid, changes) read, named
      WHERE r.ev_class = view_oid AND r.ev_type = '1' AND CASE
        WHEN named.name = quote_ident((changes[read.place]).name)
          THEN is_passed_on OR (read.source_table, named.alias) IN (TABLE aliases)
        -- A name from a list, as in WITH c(x), could be any column. Taking the wrong (x)::text only causes a refusal.
        ELSE is_passed_on AND tokens[named.at + 2] = '::text'
          AND sieve_internal.value_kind((changes[read.place]).source) = 'string'
          AND 'AS ' || named.name <> ALL (tokens) AND named.name <> ALL (source_columns)
      END
      UNION
      -- v AS x, and max(v) AS x
      SELECT named.at, mentions.place FROM mentions JOIN named ON is_passed_on AND 'AS ' || named.name
        = tokens[mentions.at + CASE WHEN tokens[mentions.at - 1] IN ('min(', 'max(') THEN 3 ELSE 2 END]
    )
    SELECT jsonb_object_agg(tokens[at], place) FROM mentions
    WHERE sieve_internal.converts_elements(changes[place]) OR NOT sieve_internal.keeps_all_meaning(changes[place]));
END
$$;

-- Between timestamp and timestamptz, the day or hour of a moment would otherwise follow the reader's zone.
CREATE OR REPLACE FUNCTION sieve_internal.keep_view_zones(outline sieve_internal.sql_outline)
RETURNS sieve_internal.sql_outline
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  changed CONSTANT text := '[{]changed [0-9]+[}]';
  zoned_use CONSTANT text := concat_ws('|',
    format('[(]%s(?:[)][{]cast| AT TIME ZONE)', changed),
    format('[[:<:]](?:date_trunc|date_part|timezone)[(][^(),]*, %s', changed),
    format('[[:<:]](?:to_char|date)[(]%s', changed),
    format('EXTRACT[(][a-z]+ FROM %s', changed),
    -- max(v) > '2024-01-01'
    format('%s(?=[^()]*[)]+ [<=>]+ [{]literal)', changed));
  part text;
  operand record;
BEGIN
  FOR part IN SELECT substring(hit[1] FROM changed) FROM regexp_matches(outline.shape, zoned_use, 'g') hit LOOP
    SELECT * INTO operand FROM sieve_internal.read_outlined_column(outline, part);
    IF sieve_internal.change_kind(operand.change) IN ('local to instant', 'instant to local')
      AND NOT sieve_internal.converts_elements(operand.change) THEN
      outline := sieve_internal.settle_part(
        outline, part, sieve_internal.build_way_back(operand.column_sql, operand.change));
    END IF;
  END LOOP;
  RETURN outline;
END
$$;

-- A view's query for the new types, or else why it would mean something else on them.
CREATE OR REPLACE FUNCTION sieve_internal.restate_view(
  view_oid oid, changes sieve_internal.type_change[], OUT query text, OUT problem text)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  printed CONSTANT text := rtrim(sieve_internal.define_as_caller('view', view_oid, (changes[1]).caller_path), ';');
  mentions CONSTANT jsonb := sieve_internal.find_view_mentions(view_oid, printed, changes);
  -- Any value can be joined to text with ||.
  cast_mention CONSTANT text := '(?<![|][|] )[(][{]changed [0-9]+[}][)][{]cast [0-9]+[}](?! [|][|])';
  outline sieve_internal.sql_outline;
BEGIN
  IF mentions IS NULL THEN
    query := printed;
    RETURN;
  END IF;
  outline := sieve_internal.outline_sql(printed, mentions, changes, 'view');
  outline := sieve_internal.keep_view_zones(sieve_internal.restate_comparisons(outline, NULL));
  IF EXISTS (
    SELECT FROM regexp_matches(outline.shape, cast_mention, 'g') hit,
      sieve_internal.read_outlined_column(outline, hit[1]) used
    WHERE sieve_internal.value_kind((used.change).source) = 'string'
      AND sieve_internal.value_kind(used.cast_type) = 'string'
      AND NOT sieve_internal.keeps_cast(used.cast_type, used.change))
  THEN
    problem := 'it would go on treating the values as text';
  ELSIF sieve_internal.compares_computed_value(outline) THEN
    problem := 'it compares a value that is computed from the column with a constant of the old type';
  ELSE
    query := sieve_internal.fill_shape(outline, outline.shape);
  END IF;
END
$$;
