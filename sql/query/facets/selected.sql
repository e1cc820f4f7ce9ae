-- A value as a result gave it, as text that a plain cast to the type of `sample` reads.
CREATE OR REPLACE FUNCTION sieve_internal.read_facet_value(
  value jsonb, sample sieve_internal.term, path text, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  term sieve_internal.term;
BEGIN
  IF jsonb_typeof(value) = 'object' AND sample.family = 'composite' THEN
    RETURN sieve_internal.read_facet_row(value, sample.type, path, context);
  -- Text is taken as it is, blank or padded.
  ELSIF jsonb_typeof(value) = 'string' AND sample.family = 'string' THEN
    RETURN value #>> '{}';
  ELSIF jsonb_typeof(value) = 'string' AND sample.family = 'enum' THEN
    IF EXISTS (SELECT FROM pg_enum WHERE enumtypid = sample.type AND enumlabel::text = value #>> '{}') THEN
      RETURN value #>> '{}';
    END IF;
  END IF;

  term := sieve_internal.read_literal(sieve_internal.untyped_term(value, path), sample, context);
  IF term.faults IS NOT NULL THEN
    PERFORM sieve_internal.raise_first_fault(term.faults, path);
  ELSIF term.type <> sample.type AND sample.family NOT IN ('string', 'json') THEN
    PERFORM sieve_internal.raise_fault('invalid_value', path, format(
      '%s is no value of type %s. Send the values that the facet gave.',
      sieve_internal.quote_json(value), sieve_internal.type_id(sample.type)));
  ELSIF term.written IS NULL AND value <> 'null' THEN
    EXECUTE format('SELECT sieve_internal.write_exactly(%s)', term.sql) INTO term.written;
  END IF;
  RETURN term.written;
END
$$;

-- Results give a composite as an object.
CREATE OR REPLACE FUNCTION sieve_internal.read_facet_row(
  value jsonb, row_type regtype, path text, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  field record;
  names text[] := '{}';
  written text;
  fields text[] := '{}';
  faults jsonb[];
BEGIN
  FOR field IN
    SELECT attname::text AS name, atttypid FROM pg_type JOIN pg_attribute ON attrelid = typrelid
    WHERE pg_type.oid = row_type AND attnum > 0 AND NOT attisdropped ORDER BY attnum
  LOOP
    names := names || field.name;
    written := sieve_internal.read_facet_value(coalesce(value -> field.name, 'null'),
      sieve_internal.sample_of(field.atttypid), sieve_internal.pointer_to(path, field.name), context);
    fields := fields || coalesce('"' || replace(replace(written, E'\\', E'\\\\'), '"', '""') || '"', '');
  END LOOP;
  PERFORM sieve_internal.refuse_unknown_key(value, names, path, 'a value of ' || sieve_internal.type_id(row_type));

  written := '(' || array_to_string(fields, ',') || ')';
  faults := sieve_internal.try_constant((sieve_internal.constant_of(written, row_type)).sql);
  IF faults IS NOT NULL THEN
    PERFORM sieve_internal.raise_first_fault(faults, path);
  END IF;
  RETURN written;
END
$$;

-- The values in a `selected`, NULL aside.
CREATE OR REPLACE FUNCTION sieve_internal.read_selected(
  selected jsonb, sample sieve_internal.term, path text, context sieve_internal.context)
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  texts text[] := sieve_internal.read_plain_list(selected, sample.type);
BEGIN
  IF texts IS NOT NULL THEN
    RETURN array_remove(texts, NULL);
  END IF;
  -- Results are written in one way, whatever the options say of how people write.
  context.options := context.options - '{group_separator,currency,epoch_unit,json_as_text}'::text[]
    || '{"decimal_separator": "."}';
  texts := '{}';
  FOR i IN 0..jsonb_array_length(selected) - 1 LOOP
    CONTINUE WHEN selected -> i = 'null';
    texts := texts || sieve_internal.read_facet_value(selected -> i, sample, concat(path, '/', i), context);
  END LOOP;
  RETURN texts;
END
$$;

-- Whether `sql` is selected: a value of the facet, or with `is_array` an array of them. It may be NULL for false.
CREATE OR REPLACE FUNCTION sieve_internal.test_selected(
  facet sieve_internal.facet, sql text, is_array boolean, context sieve_internal.context)
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  value CONSTANT sieve_internal.term := sieve_internal.with_sql(facet.value, sql);
  written text;
  tests text[];
BEGIN
  IF is_array THEN
    sql := concat(sql, '::', sieve_internal.type_sql(value.type), '[]');
  END IF;
  IF is_array AND facet.selected <> '{}' THEN
    tests := ARRAY[format('%s OPERATOR(pg_catalog.&&) %s', sql, sieve_internal.render_selected(facet))];
  -- For a few values, this is quicker than ANY.
  ELSIF cardinality(facet.selected) <= 3 AND (facet.term).attnum IS NOT NULL THEN
    FOREACH written IN ARRAY facet.selected LOOP
      tests := tests
        || (sieve_internal.apply_operator('=', value, sieve_internal.constant_of(written, value.type), context)).sql;
    END LOOP;
  ELSIF facet.selected <> '{}' THEN
    tests := ARRAY[
      (sieve_internal.equals_any(value, facet.selected, value.type, '{"id": "in"}', facet.path, context)).sql];
  END IF;
  IF facet.selects_null THEN
    tests := tests || CASE
      -- An array that holds a NULL does not contain itself.
      WHEN is_array THEN format('(pg_catalog.cardinality(%1$s) OPERATOR(pg_catalog.>) 0 '
        'AND %1$s OPERATOR(pg_catalog.@>) %1$s) IS NOT TRUE', sql)
      ELSE (sieve_internal.test_null(value, false)).sql
    END;
  END IF;
  RETURN '(' || array_to_string(tests, ' OR ') || ')';
END
$$;

-- The selected values, NULL aside, as an array.
CREATE OR REPLACE FUNCTION sieve_internal.render_selected(facet sieve_internal.facet)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN format('%L::%s[]', facet.selected, sieve_internal.type_sql((facet.value).type));
