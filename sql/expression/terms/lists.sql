CREATE OR REPLACE FUNCTION sieve_internal.is_list(term sieve_internal.term)
RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN term.items IS NOT NULL OR jsonb_typeof(term.value) = 'array' IS TRUE;

-- The terms in a list, or in a literal array.
CREATE OR REPLACE FUNCTION sieve_internal.list_items(list sieve_internal.term)
RETURNS sieve_internal.term[]
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF list.items IS NULL THEN
    RETURN ARRAY(
      SELECT sieve_internal.untyped_term(item, coalesce(list.item_path || '/' || (n - 1), list.path))
      FROM jsonb_array_elements(list.value) WITH ORDINALITY listed(item, n));
  END IF;
  RETURN ARRAY(
    -- In JSON, a null literal looks like a term with no value.
    SELECT CASE WHEN num_nonnulls(item.sql, item.value, item.items) = 0
      THEN sieve_internal.untyped_term('null', item.path) ELSE item END
    FROM jsonb_populate_recordset(NULL::sieve_internal.term, list.items) item);
END
$$;

-- The type that all these typed terms convert to; NULL if there is none.
CREATE OR REPLACE FUNCTION sieve_internal.common_type(terms sieve_internal.term[])
RETURNS regtype
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  types CONSTANT regtype[] := ARRAY(SELECT DISTINCT term.type FROM unnest(terms) term ORDER BY 1);
BEGIN
  IF cardinality(types) = 1 THEN
    RETURN types[1];
  END IF;
  RETURN sieve_internal.probe_type('COALESCE(%s' || repeat(', %s', cardinality(types) - 1) || ')', types);
END
$$;

-- What untyped terms among these should be read as: the first typed term, or else the first that says most.
CREATE OR REPLACE FUNCTION sieve_internal.leading_term(terms sieve_internal.term[], context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  place CONSTANT integer := (
    SELECT term.ordinality FROM unnest(terms) WITH ORDINALITY term
    ORDER BY term.sql IS NULL, term.is_json_pick, term.value = 'null', jsonb_typeof(term.value) = 'string', 1
    LIMIT 1);
BEGIN
  RETURN sieve_internal.natural_term(coalesce(terms[place], sieve_internal.untyped_term('null', NULL)), context);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.check_rectangular(items sieve_internal.term[], dimensions integer, path text)
RETURNS void
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF dimensions = 6 OR (
    SELECT count(DISTINCT coalesce(
      jsonb_array_length(coalesce(item.items, sieve_internal.json_array_or_null(item.value))), -1))
    FROM unnest(check_rectangular.items) item) > 1
  THEN
    PERFORM sieve_internal.raise_fault('invalid_value', path,
      'An array has at most six dimensions, and the lists in it must be of one length.');
  END IF;
END
$$;

-- A list as an array whose elements have the type of `element`, or a wider one. With NULL, its items settle the type.
CREATE OR REPLACE FUNCTION sieve_internal.read_array(
  list sieve_internal.term, element sieve_internal.term, context sieve_internal.context, dimensions integer DEFAULT 1)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  terms sieve_internal.term[] := sieve_internal.list_items(list);
  is_nested boolean;
  common regtype;
  result regtype;
  term sieve_internal.term;
BEGIN
  element := coalesce(element, sieve_internal.leading_term(terms, context));
  is_nested := element.family NOT IN ('json', 'array')
    AND EXISTS (SELECT FROM unnest(terms) item WHERE sieve_internal.is_list(item));
  IF is_nested THEN
    PERFORM sieve_internal.check_rectangular(terms, dimensions, list.path);
  END IF;
  FOR i IN 1..cardinality(terms) LOOP
    IF is_nested THEN
      terms[i] := sieve_internal.read_array(terms[i], element, context, dimensions + 1);
    ELSIF terms[i].sql IS NULL THEN
      terms[i] := sieve_internal.read_literal(terms[i], element, context);
    END IF;
  END LOOP;

  common := CASE WHEN cardinality(terms) = 0 THEN element.type ELSE sieve_internal.common_type(terms) END;
  IF common = 'timestamptz'::regtype THEN
    terms := ARRAY(SELECT sieve_internal.convert_moment(item, common, context) FROM unnest(terms) item);
  ELSIF common = 'text'::regtype AND element.type = 'character varying'::regtype THEN
    common := 'character varying';
  -- An array of a domain over an array is no array of two dimensions.
  ELSIF element.family = 'array' AND element.declared <> element.type THEN
    common := element.declared;
    terms := ARRAY(SELECT sieve_internal.guarded_cast(item, common, context) FROM unnest(terms) item);
  END IF;
  result := coalesce((SELECT nullif(typarray, 0) FROM pg_type WHERE oid = common), common::oid);
  IF result IS NULL THEN
    PERFORM sieve_internal.raise_fault('type_mismatch', list.path,
      'The items of this list have no type in common. Give items of one kind.');
  ELSIF cardinality(terms) = 0 THEN
    RETURN sieve_internal.constant_of('{}', result);
  END IF;
  term := sieve_internal.join_terms(terms, ', ', 'ARRAY[%s]', result);
  term.sql := term.sql || '::' || sieve_internal.type_sql(result);
  RETURN CASE WHEN sieve_internal.type_family(common) = 'string' THEN term
    ELSE sieve_internal.guarded(term, context) END;
END
$$;
