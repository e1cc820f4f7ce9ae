CREATE OR REPLACE FUNCTION sieve_internal.refuse_query_part(value jsonb, path text, expected text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('invalid_query', path, format('%s must be %s, not %s.',
  CASE WHEN path = '' THEN 'A query' ELSE sieve_internal.quote_value(substr(path, 2)) END, expected,
  sieve_internal.quote_json(value)));

-- Checks an object's keys, and drops those that are null, which clients send for "not set".
CREATE OR REPLACE FUNCTION sieve_internal.read_query_object(object jsonb, known text[], path text, noun text)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  key text;
BEGIN
  IF jsonb_typeof(object) IS DISTINCT FROM 'object' THEN
    PERFORM sieve_internal.refuse_query_part(object, path, 'an object');
  ELSIF object - known <> '{}' THEN
    PERFORM sieve_internal.refuse_unknown_key(object, known, path, noun);
  END IF;
  IF object @? 'strict $.* ? (@ == null)' THEN
    FOREACH key IN ARRAY known LOOP
      IF object -> key = 'null' THEN
        object := object - key;
      END IF;
    END LOOP;
  END IF;
  RETURN object;
END
$$;

-- One of a few words, in any case. The first is the default.
CREATE OR REPLACE FUNCTION sieve_internal.read_choice(value jsonb, choices text[], path text)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  word CONSTANT text := coalesce(sieve_internal.ascii_lower(value #>> '{}'), choices[1]);
BEGIN
  IF word <> ALL (choices) THEN
    PERFORM sieve_internal.refuse_query_part(value, path, 'one of ' || array_to_string(choices, ', '));
  END IF;
  RETURN word;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_row_count(value jsonb, path text)
RETURNS numeric
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  number CONSTANT numeric := sieve_internal.json_number(value);
BEGIN
  IF (number >= 0 AND number = trunc(number)) IS NOT TRUE THEN
    PERFORM sieve_internal.refuse_query_part(value, path, 'a whole number, zero or more');
  END IF;
  RETURN trunc(number);
END
$$;

-- Checks the keys of a query that need no table, and gives it with their defaults.
CREATE OR REPLACE FUNCTION sieve_internal.read_query(query jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF query -> 'filter' = 'null' THEN
    PERFORM sieve_internal.raise_fault('invalid_expression', '/filter',
      'The filter is null, which may be a slip. For all rows, leave "filter" out or send {"and": []}.');
  END IF;
  query := sieve_internal.read_query_object(query,
    '{filter,select,order,limit,offset,after,count,duplicate_only,group,keys}', '', 'the query');
  IF NOT query ?| '{count,keys,offset}' THEN
    -- Without the brackets this would read as RETURN QUERY.
    RETURN (query || '{"count": "exact", "keys": "name", "offset": 0}');
  END IF;
  query := query || jsonb_build_object(
    'count', sieve_internal.read_choice(query -> 'count', '{exact,estimated,none}', '/count'),
    'keys', sieve_internal.read_choice(query -> 'keys', '{name,attnum}', '/keys'),
    -- No table is long enough to tell a larger offset from this one.
    'offset', least(coalesce(sieve_internal.read_row_count(query -> 'offset', '/offset'), 0), 1e17));
  IF query ? 'after' AND query -> 'offset' <> '0' THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/offset',
      '"offset" and "after" both say where the page starts. Leave out "offset" after the first page.');
  END IF;
  RETURN (query);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_limit(value jsonb, options jsonb)
RETURNS integer
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  largest CONSTANT integer := coalesce((options ->> 'max_limit')::integer, 10000);
  wanted CONSTANT numeric := coalesce(sieve_internal.read_row_count(value, '/limit'), least(100, largest));
BEGIN
  IF wanted > largest THEN
    PERFORM sieve_internal.raise_fault('limit_too_large', '/limit', format(
      'A limit of %s is above the largest page (max_limit), %s. Ask for less, and follow next_cursor.',
      sieve_internal.quote_json(value), largest));
  END IF;
  RETURN wanted;
END
$$;

-- A list of distinct column names or attnums, as terms.
CREATE OR REPLACE FUNCTION sieve_internal.read_columns(list jsonb, fewest integer, path text, context jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  term jsonb;
  terms jsonb[] := '{}';
  seen boolean[];
BEGIN
  IF list IS NULL THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/' || split_part(path, '/', 2), format(
      '"%s" needs "columns", a list of one or more columns.', split_part(path, '/', 2)));
  ELSIF (jsonb_array_length(sieve_internal.json_array_or_null(list)) >= fewest) IS NOT TRUE THEN
    PERFORM sieve_internal.refuse_query_part(list, path,
      CASE WHEN fewest > 0 THEN 'a list of one or more columns' ELSE 'a list of columns' END);
  END IF;
  FOR i IN 0..jsonb_array_length(list) - 1 LOOP
    term := sieve_internal.find_column(list -> i, path || '/' || i, context);
    IF seen[(term -> 'attnum')::integer] THEN
      PERFORM sieve_internal.raise_fault('invalid_query', path || '/' || i, format(
        'The column %s is listed twice. Name it once.', sieve_internal.quote_value(term ->> 'name')));
    END IF;
    seen[(term -> 'attnum')::integer] := true;
    terms[i + 1] := term;
  END LOOP;
  RETURN terms;
END
$$;
