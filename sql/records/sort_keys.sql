-- A sort key is a term, perhaps with the flags `descending` and `nulls_first`. Its `label` says what was asked for.

CREATE OR REPLACE FUNCTION sieve_internal.sortable_term(term jsonb, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF term ? 'json_get' THEN
    RETURN sieve_internal.without_json_null(term);
  ELSIF sieve_internal.type_of(term) = 'json'::regtype THEN
    RETURN sieve_internal.cast_term(term, 'jsonb', context, true);
  ELSIF NOT sieve_internal.is_sortable(sieve_internal.type_of(term)) THEN
    PERFORM sieve_internal.raise_fault('type_mismatch', path, format(
      'Values of %s have no order, so they cannot be sorted, grouped or checked for duplicates. Use another column.',
      sieve_internal.describe_term(term)));
  ELSIF term ? 'constant' THEN
    -- A bare number in ORDER BY would mean a position.
    RETURN term || jsonb_build_object('sql', format('COALESCE(%s)', term ->> 'sql'));
  END IF;
  RETURN term;
END
$$;

-- With the 1,600 columns of a table and the 32 of a key, this stays under PostgreSQL's 1,664 entries of a query.
CREATE OR REPLACE FUNCTION sieve_internal.check_key_count(keys integer, path text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF keys > 30 THEN
    PERFORM sieve_internal.raise_fault('too_many_keys', path, format(
      '"%s" has %s entries, and the most is 30. Leave out the last ones.', substr(path, 2), keys));
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_sort_key(entry jsonb, path text, context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  subject jsonb;
  term jsonb;
  descending boolean;
  nulls_first boolean;
BEGIN
  entry := sieve_internal.read_query_object(entry, '{column,attnum,expr,via,direction,nulls}', path, 'an order');
  IF num_nonnulls(entry -> 'column', entry -> 'attnum', entry -> 'expr') <> 1 OR entry ?& '{expr,via}' THEN
    PERFORM sieve_internal.refuse_query_part(entry, path, 'an object with one of "column", "attnum" and "expr"');
  END IF;

  subject := entry - '{direction,nulls}'::text[];
  IF entry ? 'expr' THEN
    term := sieve_internal.compile_value(entry -> 'expr', path || '/expr', context);
  ELSIF entry ? 'via' THEN
    term := sieve_internal.compile_value(jsonb_build_object(
      'type', CASE WHEN entry ? 'column' THEN 'column' ELSE 'attnum' END,
      'value', coalesce(entry -> 'column', entry -> 'attnum'), 'via', entry -> 'via'), path, context);
  ELSE
    term := sieve_internal.find_column(coalesce(entry -> 'column', entry -> 'attnum'), path, context);
  END IF;

  descending := sieve_internal.read_choice(entry -> 'direction', '{asc,desc}', path || '/direction') = 'desc';
  nulls_first := sieve_internal.read_choice(entry -> 'nulls',
    CASE WHEN descending THEN '{first,last}' ELSE '{last,first}' END::text[], path || '/nulls') = 'first';
  RETURN sieve_internal.sortable_term(term, path, context)
    || jsonb_strip_nulls(jsonb_build_object(
      'descending', nullif(descending, false), 'nulls_first', nullif(nulls_first, false)))
    || jsonb_build_object('label', CASE WHEN term ? 'attnum' THEN term -> 'name' ELSE subject END);
END
$$;

-- The keys of `group`, of `order` and of the row's key, each once.
CREATE OR REPLACE FUNCTION sieve_internal.read_sort_keys(query jsonb, row_key jsonb[], context jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  entries CONSTANT jsonb := coalesce(query -> 'order', '[]');
  ordered jsonb[] := '{}';
  keys jsonb[] := '{}';
  candidate jsonb;
  key jsonb;
BEGIN
  IF jsonb_typeof(entries) <> 'array' THEN
    PERFORM sieve_internal.refuse_query_part(
      entries, '/order', 'a list such as [{"column": "name", "direction": "asc"}]');
  END IF;
  PERFORM sieve_internal.check_key_count(jsonb_array_length(entries), '/order');
  FOR i IN 0..jsonb_array_length(entries) - 1 LOOP
    ordered := ordered || sieve_internal.read_sort_key(entries -> i, '/order/' || i, context);
  END LOOP;
  IF query ? 'group' THEN
    keys := sieve_internal.read_group(query -> 'group', ordered, context);
  END IF;

  <<candidates>>
  FOREACH candidate IN ARRAY ordered || row_key LOOP
    FOREACH key IN ARRAY keys LOOP
      CONTINUE candidates WHEN key -> 'sql' = candidate -> 'sql';
    END LOOP;
    keys := keys || candidate;
  END LOOP;
  RETURN keys;
END
$$;

-- The ORDER BY clause, if there is anything to sort by. `field` is where each key holds its SQL.
CREATE OR REPLACE FUNCTION sieve_internal.build_order(keys jsonb[], field text, then_by text[])
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  key jsonb;
  items text[];
BEGIN
  FOREACH key IN ARRAY keys LOOP
    IF key ?| '{descending,nulls_first}' THEN
      items := items || concat(key ->> field, CASE WHEN key ? 'descending' THEN ' DESC' END, CASE
        -- Saying where NULLs go would only keep an index from serving a column that has none.
        WHEN key ? 'nulls_first' = key ? 'descending' OR key ? 'not_null' THEN NULL
        WHEN key ? 'nulls_first' THEN ' NULLS FIRST'
        ELSE ' NULLS LAST'
      END);
    ELSE
      items := items || (key ->> field);
    END IF;
  END LOOP;
  RETURN coalesce(' ORDER BY ' || nullif(array_to_string(items || then_by, ', '), ''), '');
END
$$;
