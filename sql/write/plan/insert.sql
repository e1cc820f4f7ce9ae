-- The names that any record has, and those that some lack.
CREATE OR REPLACE FUNCTION sieve_internal.survey_records(records jsonb, OUT names text[], OUT optional text[])
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  -- Taking keys from an object is quadratic, and no table has more.
  first_names CONSTANT text[] := ARRAY(SELECT jsonb_object_keys(records -> 0) LIMIT 1600);
BEGIN
  -- Most records are shaped like the first, and only the others are taken apart.
  WITH others AS MATERIALIZED (
    SELECT record FROM jsonb_array_elements(records) record
    WHERE NOT (record ?& first_names AND record - first_names = '{}')
  ), counted AS (
    SELECT name, sum(times) AS times
    FROM (
      SELECT jsonb_object_keys(record), 1 FROM others
      UNION ALL SELECT unnest(first_names), jsonb_array_length(records) - (SELECT count(*) FROM others)
    ) found(name, times)
    GROUP BY name)
  SELECT coalesce(array_agg(name), '{}'), array_agg(name) FILTER (WHERE times < jsonb_array_length(records))
  INTO names, optional FROM counted;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.check_records(records jsonb, options jsonb)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF jsonb_typeof(records) IS DISTINCT FROM 'array' THEN
    PERFORM sieve_internal.refuse_query_part(records, '/records', 'a list of objects');
  ELSIF jsonb_array_length(records) > sieve_internal.option_max_limit(options) THEN
    PERFORM sieve_internal.raise_fault('limit_too_large', '/records', format(
      'There are %s records, and one call takes at most %s (max_limit). Send them in several.',
      jsonb_array_length(records), sieve_internal.option_max_limit(options)));
  ELSIF records @? 'strict $[*] ? (@.type() != "object")' THEN
    PERFORM sieve_internal.refuse_query_part(
      record, '/records/' || (place - 1), 'an object with a value for each column')
    FROM jsonb_array_elements(records) WITH ORDINALITY listed(record, place) WHERE jsonb_typeof(record) <> 'object';
  END IF;
END
$$;

-- The columns by which on_conflict finds a record's row.
CREATE OR REPLACE FUNCTION sieve_internal.read_conflict_key(list jsonb, context sieve_internal.context)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  name text;
  key text[];
BEGIN
  IF list IS NULL THEN
    SELECT names INTO key FROM sieve_internal.list_unique_keys(context) WHERE is_primary LIMIT 1;
    IF (key <@ (context.names || sieve_internal.list_fixed_names(context.options))) IS NOT TRUE THEN
      PERFORM sieve_internal.refuse_key(
        'With no primary key to go by, "on_conflict" needs "key", the columns of a unique key.',
        '/on_conflict', context);
    END IF;
    RETURN key;
  END IF;

  PERFORM sieve_internal.check_column_list(list, '/key');
  FOR i IN 0..jsonb_array_length(list) - 1 LOOP
    name := sieve_internal.json_string(list -> i);
    IF (context.options -> 'fixed_values' ? name) IS NOT TRUE THEN
      name := (sieve_internal.find_column(list -> i, '/key/' || i, context)).column_name;
    END IF;
    IF name = ANY (key) THEN
      PERFORM sieve_internal.refuse_repeated_column(name, '/key/' || i);
    END IF;
    key := key || name;
  END LOOP;
  RETURN sieve_internal.find_unique_key(key, true, context);
END
$$;

-- Marks the fields of the key. The others of an upsert may be updated too, so they must be open to that.
CREATE OR REPLACE FUNCTION sieve_internal.plan_conflict(change sieve_internal.change, request jsonb, names text[])
RETURNS sieve_internal.change
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  key text[];
  updatable text[];
  field sieve_internal.field;
BEGIN
  change.on_conflict := sieve_internal.read_choice(request -> 'on_conflict', '{update,skip}', '/on_conflict');
  IF change.on_conflict = 'update' THEN
    PERFORM sieve_internal.require_open_write(context, 'update', '/on_conflict');
    updatable := sieve_internal.writable_columns(context, 'update');
  END IF;
  key := sieve_internal.read_conflict_key(request -> 'key', context);
  -- Without a value for each part of the key, no record meets a row.
  IF NOT key <@ (names || sieve_internal.list_fixed_names(context.options)) THEN
    change.on_conflict := NULL;
  END IF;

  FOR i IN 1..cardinality(change.fields) LOOP
    field := change.fields[i];
    field.is_key := field.name = ANY (key) AND change.on_conflict IS NOT NULL;
    IF field.name <> ALL (key) AND NOT field.is_fixed AND field.name <> ALL (updatable) THEN
      field.refusal := coalesce(field.refusal, 'closed');
    END IF;
    change.fields[i] := field;
  END LOOP;
  RETURN change;
END
$$;

-- Gives the `optional` fields their default's own SQL, for where the word DEFAULT will not do: an INSERT cannot say it
-- for only some of the rows that it selects, and an UPDATE of a view takes it for NULL.
CREATE OR REPLACE FUNCTION sieve_internal.plan_defaults(
  fields sieve_internal.field[], rel oid, verb text, optional text[], caller_path text)
RETURNS sieve_internal.field[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  defaults jsonb;
  field sieve_internal.field;
BEGIN
  -- The first one on the way down counts: a view's, then its table's, and at each a column's before its domain's.
  SELECT jsonb_object_agg(name,
    sieve_internal.deparse_as_caller(coalesce(adbin, typdefaultbin), origin_rel, caller_path) ORDER BY depth DESC)
  INTO defaults
  FROM sieve_internal.list_written_origins(rel, verb)
    JOIN pg_attribute ON attrelid = origin_rel AND attnum = origin_attnum
    JOIN pg_type ON pg_type.oid = atttypid
    LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  WHERE name = ANY (optional) AND coalesce(adbin, typdefaultbin) IS NOT NULL;

  FOR i IN 1..cardinality(fields) LOOP
    field := fields[i];
    field.is_optional := field.name = ANY (optional) AND NOT field.is_fixed;
    field.default_sql := defaults ->> field.name;
    fields[i] := field;
  END LOOP;
  RETURN fields;
END
$$;

-- Gives the change, and what read_values made of its records.
CREATE OR REPLACE FUNCTION sieve_internal.plan_insert(
  INOUT change sieve_internal.change, request jsonb, caller_path text, OUT records jsonb)
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  context CONSTANT sieve_internal.context := (change.plan).context;
  sent CONSTANT jsonb := request -> 'records';
  survey record;
BEGIN
  PERFORM sieve_internal.check_records(sent, context.options);
  survey := sieve_internal.survey_records(sent);
  change.fields := sieve_internal.find_sent_fields(context, 'insert', survey.names);
  IF context.options ? 'fixed_values' THEN
    change.fields := change.fields || sieve_internal.read_fixed_values(context, 'insert');
  END IF;
  IF request ? 'on_conflict' THEN
    change := sieve_internal.plan_conflict(change, request, survey.names);
  ELSIF request ? 'key' THEN
    PERFORM sieve_internal.raise_fault('invalid_query', '/key',
      'An insert takes "key" only with "on_conflict", which says what to do with a record whose key is taken.');
  END IF;

  records := sieve_internal.read_values(change, sent, survey.names, false);
  IF survey.optional IS NOT NULL THEN
    change.fields := sieve_internal.plan_defaults(change.fields, context.rel, 'insert', survey.optional, caller_path);
  END IF;
END
$$;
