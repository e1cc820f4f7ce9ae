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

-- "case_sensitive" and "natural". They change nothing for what is not text, so a grid may send them for any column.
CREATE OR REPLACE FUNCTION sieve_internal.apply_text_order(term sieve_internal.term, entry jsonb, path text)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  ignores_case CONSTANT boolean := NOT sieve_internal.read_flag(entry -> 'case_sensitive', path || '/case_sensitive');
  is_natural CONSTANT boolean := sieve_internal.read_flag(entry -> 'natural', path || '/natural');
BEGIN
  IF term.family <> 'string' THEN
    RETURN term;
  ELSIF ignores_case OR is_natural AND sieve_internal.is_citext(term.type) THEN
    term := sieve_internal.fill_template('pg_catalog.lower(%s)', 'text', ARRAY[term]);
  END IF;
  IF is_natural THEN
    RETURN sieve_internal.fill_template('sieve.natural_key(%s)', 'text', ARRAY[term]);
  END IF;
  RETURN term;
END
$$;

-- One entry of `order`. Its term has the tally.
CREATE OR REPLACE FUNCTION sieve_internal.read_sort_key(entry jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.sort_key
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  subject sieve_internal.term;
  term sieve_internal.term;
  key sieve_internal.sort_key;
BEGIN
  entry := sieve_internal.read_query_object(
    entry, '{column,attnum,expr,via,direction,nulls,case_sensitive,natural}', path, 'an order');
  subject := sieve_internal.read_subject(entry, path, context);
  key.descending := sieve_internal.read_choice(entry -> 'direction', '{asc,desc}', path || '/direction') = 'desc';
  key.nulls_first := key.descending;
  IF entry ? 'nulls' THEN
    key.nulls_first := sieve_internal.read_choice(entry -> 'nulls', '{first,last}', path || '/nulls') = 'first';
  END IF;

  term := sieve_internal.sortable_term(subject, path, context);
  key.label := CASE WHEN subject.attnum IS NULL THEN entry - '{direction,nulls}'::text[]
    ELSE to_jsonb(subject.column_name) END;
  IF entry ?| '{case_sensitive,natural}' THEN
    term := sieve_internal.apply_text_order(term, entry, path);
    key.label := CASE WHEN term.attnum IS NULL THEN entry - '{direction,nulls}'::text[] ELSE key.label END;
  END IF;
  term.tally := subject.tally;
  key.term := term;
  key.subject := subject.sql;
  key.never_null := subject.not_null AND sieve_internal.is_never_null(subject, context.rel);
  RETURN key;
END
$$;

-- The entries of an `order`. The last one's term has the tally of all.
CREATE OR REPLACE FUNCTION sieve_internal.read_order(entries jsonb, path text, context sieve_internal.context)
RETURNS sieve_internal.sort_key[]
LANGUAGE plpgsql STABLE STRICT
AS $$
DECLARE
  key sieve_internal.sort_key;
  keys sieve_internal.sort_key[] := '{}';
  written bigint := 0;
BEGIN
  IF jsonb_typeof(entries) <> 'array' THEN
    PERFORM sieve_internal.refuse_query_part(entries, path, 'a list such as [{"column": "name", "direction": "asc"}]');
  ELSIF jsonb_array_length(entries) > 1 THEN
    PERFORM sieve_internal.check_key_count(jsonb_array_length(entries), path);
  END IF;
  FOR i IN 0..jsonb_array_length(entries) - 1 LOOP
    key := sieve_internal.read_sort_key(entries -> i, concat(path, '/', i), context);
    context.tally := (key.term).tally;
    IF (key.term).attnum IS NULL THEN
      -- Twice, since a cursor's condition repeats it.
      written := sieve_internal.count_written(written, repeat((key.term).sql, 2), entries, path, context);
    END IF;
    keys := keys || key;
  END LOOP;
  RETURN keys;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.tally_after(keys sieve_internal.sort_key[], before sieve_internal.tally)
RETURNS sieve_internal.tally
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce((keys[cardinality(keys)].term).tally, before);

-- The keys and then the row's key, each once. A key of `group` always stays.
CREATE OR REPLACE FUNCTION sieve_internal.complete_order(keys sieve_internal.sort_key[], row_key sieve_internal.term[])
RETURNS sieve_internal.sort_key[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  key sieve_internal.sort_key;
  term sieve_internal.term;
  seen text[] := '{}';
  complete sieve_internal.sort_key[] := '{}';
BEGIN
  FOREACH key IN ARRAY coalesce(keys, '{}') LOOP
    CONTINUE WHEN (key.term).sql = ANY (seen) AND key.group_name IS NULL;
    seen := seen || (key.term).sql;
    complete := complete || key;
  END LOOP;
  FOREACH term IN ARRAY coalesce(row_key, '{}') LOOP
    CONTINUE WHEN term.sql = ANY (seen);
    complete := complete
      || ROW(term, false, false, true, to_jsonb(term.column_name), term.sql, NULL)::sieve_internal.sort_key;
  END LOOP;
  RETURN complete;
END
$$;
