-- Readers for the parts that all kinds of query share.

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
  word text;
BEGIN
  IF value IS NULL THEN
    RETURN choices[1];
  END IF;
  word := sieve_internal.ascii_lower(sieve_internal.json_string(value));
  IF word IS NULL OR word <> ALL (choices) THEN
    PERFORM sieve_internal.refuse_query_part(value, path, 'one of ' || array_to_string(choices, ', '));
  END IF;
  RETURN word;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_whole_number(value jsonb, path text)
RETURNS bigint
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  number CONSTANT numeric := sieve_internal.json_number(value);
BEGIN
  IF (number >= 0 AND number = trunc(number)) IS NOT TRUE THEN
    PERFORM sieve_internal.refuse_query_part(value, path, 'a whole number, zero or more');
  END IF;
  -- No table is long enough to tell a larger number from this one.
  RETURN least(number, 1e17)::bigint;
END
$$;

-- A `limit`, which max_limit bounds. NULL if none is given.
CREATE OR REPLACE FUNCTION sieve_internal.read_row_limit(value jsonb, path text, options jsonb)
RETURNS integer
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
DECLARE
  wanted CONSTANT bigint := sieve_internal.read_whole_number(value, path);
BEGIN
  IF wanted > sieve_internal.option_max_limit(options) THEN
    PERFORM sieve_internal.raise_fault('limit_too_large', path, format(
      'A limit of %s is above the largest page (max_limit), %s. Ask for less%s.', sieve_internal.quote_json(value),
      sieve_internal.option_max_limit(options), CASE WHEN path = '/limit' THEN ', and follow next_cursor' END));
  END IF;
  RETURN wanted;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.read_flag(value jsonb, path text)
RETURNS boolean
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
AS $$
BEGIN
  IF jsonb_typeof(value) <> 'boolean' THEN
    PERFORM sieve_internal.refuse_query_part(value, path, 'true or false');
  END IF;
  RETURN value::boolean;
END
$$;

-- Checks that `list`, which stands at `path` or is missing from the object there, names one or more columns.
CREATE OR REPLACE FUNCTION sieve_internal.check_column_list(list jsonb, path text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF list IS NULL THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/' || split_part(path, '/', 2), format(
      '"%s" needs "columns", a list of one or more columns.', split_part(path, '/', 2)));
  ELSIF jsonb_typeof(list) <> 'array' OR list = '[]' THEN
    PERFORM sieve_internal.refuse_query_part(list, path, 'a list of one or more columns');
  END IF;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.refuse_repeated_column(name text, path text)
RETURNS void
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.raise_fault('invalid_query', path, format(
  'The column %s is listed twice. Name it once.', sieve_internal.quote_value(name)));

-- What an entry of `select`, `order` or the like is about: {expr}, or {column | attnum, via}. The term has the tally.
CREATE OR REPLACE FUNCTION sieve_internal.read_subject(entry jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  reference CONSTANT jsonb := coalesce(entry -> 'column', entry -> 'attnum');
  via CONSTANT jsonb := sieve_internal.read_via(entry -> 'via', path);
  term sieve_internal.term;
BEGIN
  IF num_nonnulls(entry -> 'column', entry -> 'attnum', entry -> 'expr') <> 1 OR entry ?& '{expr,via}' THEN
    PERFORM sieve_internal.refuse_query_part(entry, path, 'an object with one of "column", "attnum" and "expr"');
  ELSIF reference IS NULL THEN
    RETURN sieve_internal.compile_value(entry -> 'expr', path || '/expr', context);
  ELSIF via IS NOT NULL THEN
    RETURN sieve_internal.find_parent_column(reference, via, path, path, context);
  END IF;
  term := sieve_internal.find_column(reference, path, context);
  term.tally := context.tally;
  RETURN term;
END
$$;

-- check_sql_size bounds one expression, and this a list of them. It adds an entry's SQL to the bytes written so far,
-- and raises if they are far more than the list that was `sent`. Scopes do not count against it.
CREATE OR REPLACE FUNCTION sieve_internal.count_written(
  so_far bigint, sql text, sent jsonb, path text, context sieve_internal.context)
RETURNS bigint
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  written CONSTANT bigint := so_far + octet_length(replace(sql, coalesce(context.guard, ''), ''));
BEGIN
  IF written > 500000 + 20 * pg_column_size(sent)::bigint + 2 * (context.tally).digits
    + 3 * (context.tally).relations * pg_column_size(context.options)::bigint
  THEN
    PERFORM sieve_internal.raise_fault('too_many_nodes', path,
      'These expressions repeat their parts too often once they are written as SQL. Ask for fewer, or nest them less.');
  END IF;
  RETURN written;
END
$$;
