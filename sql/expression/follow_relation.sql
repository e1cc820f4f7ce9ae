-- The condition that joins the referring table to the referenced one, with the key's own operators.
CREATE OR REPLACE FUNCTION sieve_internal.build_link(key_id oid, referring_alias text, referenced_alias text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (
    SELECT string_agg(format('(%1$s.%2$I%3$s OPERATOR(%4$s.%5$s) %6$s.%7$I%8$s%9$s)',
      referenced_alias, referenced.attname, sieve_internal.base_cast(referenced.atttypid),
      o.oprnamespace::regnamespace, o.oprname,
      referring_alias, referring.attname, sieve_internal.base_cast(referring.atttypid),
      (SELECT format(' COLLATE %s.%I', collnamespace::regnamespace, collname) FROM pg_collation
        WHERE oid = referenced.attcollation AND referring.attcollation NOT IN (0, oid))), ' AND ' ORDER BY pair.n)
    FROM pg_constraint fk
    CROSS JOIN unnest(fk.conkey, fk.confkey, fk.conpfeqop) WITH ORDINALITY pair(referring, referenced, operator, n)
    JOIN pg_attribute referring ON referring.attrelid = fk.conrelid AND referring.attnum = pair.referring
    JOIN pg_attribute referenced ON referenced.attrelid = fk.confrelid AND referenced.attnum = pair.referenced
    JOIN pg_operator o ON o.oid = pair.operator
    WHERE fk.oid = key_id);
END
$$;

-- The context of the table at the other end of a relation. It adds `source` and `link`, for FROM and WHERE.
CREATE OR REPLACE FUNCTION sieve_internal.follow_relation(name text, incoming boolean, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  relation CONSTANT jsonb := sieve_internal.find_relation(name, incoming, path, context);
  level CONSTANT integer := coalesce((context -> 'level')::integer, 0) + 1;
  root CONSTANT jsonb := coalesce(context -> 'root', context - '{columns,attnums}'::text[]);
  limit_keys CONSTANT text[] := '{allow_columns,scope,allow_relations}';
  options jsonb := context -> 'options';
  options_path text := context ->> 'options_path';
  alias text := 'related_' || level;
  related jsonb;
  link text;
BEGIN
  IF sieve_internal.is_restricted(options) THEN
    options := options - limit_keys || '{"allow_relations": {}}'
      -- A way back to the first table must not lead around its limits.
      || CASE WHEN relation -> 'other' = root -> 'rel' THEN (root -> 'options') - 'allow_relations' ELSE '{}' END
      || (relation -> 'limits');
    options_path := sieve_internal.pointer_to(options_path || '/allow_relations', relation ->> 'allowed_as');
  END IF;
  IF alias = root ->> 'alias' THEN
    alias := alias || '_';
  END IF;

  related := sieve_internal.with_scope(sieve_internal.open_table((relation ->> 'other')::oid, context - 'guard'
    || jsonb_build_object('options', options, 'options_path', options_path, 'level', level, 'root', root), alias));
  link := concat_ws(' AND ', related ->> 'guard', CASE
    WHEN incoming THEN sieve_internal.build_link((relation ->> 'id')::oid, alias, context ->> 'alias')
    ELSE sieve_internal.build_link((relation ->> 'id')::oid, context ->> 'alias', alias)
  END);

  -- A related row is in scope only as the partner of a row that is.
  IF context ? 'guard' OR related ? 'guard' THEN
    related := related || jsonb_build_object('guard', '(' || concat_ws(' AND ', context ->> 'guard', link) || ')');
  END IF;
  RETURN related || jsonb_build_object('link', link,
    -- A foreign key does not reach inheritance children.
    'source', CASE WHEN related ->> 'kind' = 'r' THEN 'ONLY ' ELSE '' END || (related ->> 'table') || ' AS ' || alias);
END
$$;

-- A column of a row that this one refers to. `via` keeps its parts, for compile_node to turn a test into a join.
CREATE OR REPLACE FUNCTION sieve_internal.follow_via(leaf jsonb, path text, keys_path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  sources text[];
  links text[];
  term jsonb;
  rows_sql text;
BEGIN
  FOR i IN 0..jsonb_array_length(leaf -> 'via') - 1 LOOP
    context := sieve_internal.follow_relation(leaf -> 'via' ->> i, false, keys_path || '/via/' || i, context);
    sources := sources || (context ->> 'source');
    links := links || (context ->> 'link');
  END LOOP;
  term := sieve_internal.find_column(leaf -> 'value', path, context) - '{not_null,attnum}'::text[];
  rows_sql := format('FROM %s WHERE %s', array_to_string(sources, ', '), array_to_string(links, ' AND '));
  RETURN term || jsonb_build_object('sql', format('(SELECT %s %s)', term ->> 'sql', rows_sql),
    'via', jsonb_build_object('column', term, 'rows', rows_sql, 'guard', context -> 'guard'));
END
$$;

-- In a filter, a test of one such column against constants is the same as EXISTS, which the planner can join.
-- That needs a test that no NULL passes. Gives NULL where it does not apply.
CREATE OR REPLACE FUNCTION sieve_internal.build_via_test(definition jsonb, args jsonb[], path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  via CONSTANT jsonb := args[1] -> 'via';
  test jsonb;
BEGIN
  IF EXISTS (SELECT FROM unnest(args[2:]) arg WHERE NOT arg ? 'value') OR NOT (
    definition ->> 'builder' IN ('comparison', 'between', 'text_match', 'within') IS TRUE
    OR definition ->> 'id' = 'in' AND NOT args[2] -> 'value' @> '[null]')
  THEN
    RETURN NULL;
  END IF;
  test := sieve_internal.build_call(definition, (via -> 'column') || args[2:], path,
    context || jsonb_strip_nulls(jsonb_build_object('guard', via -> 'guard')));
  RETURN test - 'constant' || jsonb_build_object(
    'sql', format('EXISTS (SELECT %s AND %s)', via ->> 'rows', test ->> 'sql'));
END
$$;
