-- Updates and deletes. The scope, the key or filter, and `expect` all stand in the WHERE of the writing statement,
-- which PostgreSQL tests again on a row that another transaction has changed meanwhile.

-- The rows of a filter are listed by their key. Their place on disk would tell of changes to hidden columns.
CREATE OR REPLACE FUNCTION sieve_internal.render_result_order(context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  key CONSTANT sieve_internal.term[] := sieve_internal.find_row_key(context);
BEGIN
  context.reads_all := false;
  RETURN ' ORDER BY ' || nullif(array_to_string(
    CASE WHEN key IS NULL THEN sieve_internal.find_tie_breakers(context) ELSE ARRAY(SELECT sql FROM unnest(key)) END,
    ', '), '');
END
$$;

-- Looks at the rows that are meant before any is written, so that a filter for millions is refused at once.
CREATE OR REPLACE FUNCTION sieve_internal.render_census(change sieve_internal.change, writing sieve_internal.writing)
RETURNS sieve_internal.writing
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  counted CONSTANT text := '(SELECT pg_catalog.count(*) FROM meant)';
  stale CONSTANT text := '(SELECT pg_catalog.min(stale) FROM meant)';
  first_unmet CONSTANT text := (
    SELECT 'CASE ' || string_agg(format('WHEN %s IS NOT TRUE THEN %s', condition, place), ' ') || ' END AS stale'
    FROM unnest(change.expected) WITH ORDINALITY listed(condition, place));
BEGIN
  writing.queries :=
    format('meant AS MATERIALIZED (SELECT %s %s), %s', first_unmet, writing.rows_before, writing.queries);
  writing.stops := concat(
    sieve_internal.render_stop(counted || ' OPERATOR(pg_catalog.>) ' || change.most_rows, 'too_many'),
    CASE WHEN change.by_key THEN sieve_internal.render_stop('NOT EXISTS (SELECT FROM meant)', 'missing') END,
    CASE WHEN first_unmet IS NOT NULL THEN sieve_internal.render_stop(stale || ' IS NOT NULL', 'stale', stale) END,
    -- Otherwise a row is passed over only because it has just stopped matching.
    CASE WHEN change.by_key OR first_unmet IS NOT NULL OR (change.storage).may_deny
      THEN sieve_internal.render_short_stop(counted) END,
    writing.stops);
  RETURN writing;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.render_update_or_delete(
  change sieve_internal.change, returned text, result_order text)
RETURNS sieve_internal.writing
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  target CONSTANT text := concat(context.table_sql, ' AS ', context.alias);
  field sieve_internal.field;
  assignments text[];
  statement text;
  writing sieve_internal.writing;
BEGIN
  IF change.verb = 'delete' THEN
    statement := 'DELETE FROM ' || target;
  ELSE
    FOREACH field IN ARRAY change.fields LOOP
      assignments := assignments || concat(quote_ident(field.name), ' = ', field.value_sql);
    END LOOP;
    statement := concat('UPDATE ', target, ' SET ', array_to_string(assignments, ', '));
  END IF;
  statement := concat(statement, ' WHERE ', array_to_string((change.plan).condition || change.expected, ' AND '),
    ' RETURNING ', returned);

  IF result_order IS NULL THEN
    writing.queries := concat('written AS (', statement, ')');
  ELSE
    writing.queries := format('changed AS (%s), written AS MATERIALIZED (SELECT * FROM changed AS %s%s)',
      statement, context.alias, result_order);
  END IF;
  writing.rows_before := concat('FROM ', target, ' WHERE ', (change.plan).condition, ' LIMIT ', change.most_rows + 1);
  IF change.counts_first THEN
    RETURN sieve_internal.render_census(change, writing);
  END IF;
  -- A key nearly always finds its one row. If not, the next attempt counts first, and so tells why.
  writing.stops :=
    sieve_internal.render_stop('(SELECT pg_catalog.count(*) FROM written) OPERATOR(pg_catalog.<>) 1', 'short');
  RETURN writing;
END
$$;
