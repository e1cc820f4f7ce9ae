CREATE OR REPLACE FUNCTION sieve_internal.is_list(term jsonb)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN term ? 'items' OR jsonb_typeof(term -> 'value') = 'array' IS TRUE;

-- The terms in a list, or in a literal array.
CREATE OR REPLACE FUNCTION sieve_internal.list_items(list jsonb)
RETURNS jsonb[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  item_path CONSTANT text := list ->> 'item_path';
  path CONSTANT text := list ->> 'path';
BEGIN
  IF list ? 'items' THEN
    RETURN ARRAY(SELECT jsonb_array_elements(list -> 'items'));
  END IF;
  RETURN ARRAY(
    SELECT jsonb_build_object('value', value, 'path', coalesce(item_path || '/' || (n - 1), path))
    FROM jsonb_array_elements(list -> 'value') WITH ORDINALITY listed(value, n));
END
$$;

-- The type that all these typed terms convert to; NULL if there is none.
CREATE OR REPLACE FUNCTION sieve_internal.common_type(terms jsonb[])
RETURNS regtype
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  samples CONSTANT jsonb[] := ARRAY(SELECT DISTINCT jsonb_build_object('type', term -> 'type') FROM unnest(terms) term);
BEGIN
  IF cardinality(samples) = 1 THEN
    RETURN sieve_internal.type_of(samples[1]);
  END IF;
  RETURN sieve_internal.probe_type('COALESCE(%s' || repeat(', %s', cardinality(samples) - 1) || ')', samples);
END
$$;

-- What untyped terms among these should be read as: the first typed term, or else the first that says most.
CREATE OR REPLACE FUNCTION sieve_internal.leading_term(terms jsonb[], context jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN sieve_internal.natural_term(coalesce(
    (SELECT term FROM unnest(terms) WITH ORDINALITY listed(term, n)
      ORDER BY term ? 'sql' DESC, term ? 'json_get',
        term -> 'value' = 'null', jsonb_typeof(term -> 'value') = 'string', n
      LIMIT 1),
    '{"value": null}'), context);
END
$$;

-- A list as an array whose elements have the type of `element`, or a wider one. With NULL, its items settle the type.
CREATE OR REPLACE FUNCTION sieve_internal.read_array(
  list jsonb, element jsonb, context jsonb, dimensions integer DEFAULT 1)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  items jsonb[] := sieve_internal.list_items(list);
  family text;
  is_nested boolean;
  common regtype;
  result regtype;
BEGIN
  element := coalesce(element, sieve_internal.leading_term(items, context));
  family := sieve_internal.family_of(element);
  is_nested := family NOT IN ('json', 'array')
    AND EXISTS (SELECT FROM unnest(items) item WHERE sieve_internal.is_list(item));
  IF is_nested AND (dimensions = 6 OR (
    SELECT count(DISTINCT coalesce(
      jsonb_array_length(coalesce(item -> 'items', sieve_internal.json_array_or_null(item -> 'value'))), -1))
    FROM unnest(items) item) > 1)
  THEN
    PERFORM sieve_internal.raise_fault('invalid_value', list ->> 'path',
      'An array has at most six dimensions, and the lists in it must be of one length.');
  END IF;
  FOR i IN 1..cardinality(items) LOOP
    IF is_nested THEN
      items[i] := sieve_internal.read_array(items[i], element, context, dimensions + 1);
    ELSIF NOT items[i] ? 'sql' THEN
      items[i] := sieve_internal.read_literal(items[i], element, context);
    END IF;
  END LOOP;

  common := CASE WHEN items = '{}' THEN sieve_internal.type_of(element) ELSE sieve_internal.common_type(items) END;
  IF common = 'timestamptz'::regtype THEN
    items := ARRAY(SELECT sieve_internal.convert_moment(item, common, context) FROM unnest(items) item);
  ELSIF common = 'text'::regtype AND sieve_internal.type_of(element) = 'character varying'::regtype THEN
    common := 'character varying';
  -- An array of a domain over an array is no array of two dimensions.
  ELSIF family = 'array' AND element -> 'declared' <> element -> 'type' THEN
    common := (element ->> 'declared')::oid;
    items := ARRAY(SELECT sieve_internal.cast_term(item, common, context, true) FROM unnest(items) item);
  END IF;
  result := coalesce((SELECT nullif(typarray, 0) FROM pg_type WHERE oid = common), common::oid);
  IF result IS NULL THEN
    PERFORM sieve_internal.raise_fault('type_mismatch', list ->> 'path',
      'The items of this list have no type in common. Give items of one kind.');
  ELSIF items = '{}' THEN
    RETURN sieve_internal.constant_term('{}', result);
  END IF;
  RETURN sieve_internal.fill_template(
    '%s::%s', result, ARRAY[sieve_internal.join_terms(items, ', ', 'ARRAY[%s]', result)],
    context, sieve_internal.type_family(common) <> 'string', ARRAY[sieve_internal.type_sql(result)]);
END
$$;
