-- The only two places that list a term's fields in order.
CREATE OR REPLACE FUNCTION sieve_internal.typed_term(sql text, type_oid regtype, family text,
  is_constant boolean DEFAULT false, written text DEFAULT NULL, declared regtype DEFAULT NULL,
  collation_id oid DEFAULT NULL, column_name text DEFAULT NULL, attnum smallint DEFAULT NULL,
  not_null boolean DEFAULT false)
RETURNS sieve_internal.term
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ROW(sql, type_oid, family, declared, collation_id, is_constant, written, false, false, false, false, NULL,
  column_name, attnum, not_null, NULL, NULL, NULL, NULL, NULL, NULL, NULL)::sieve_internal.term;

CREATE OR REPLACE FUNCTION sieve_internal.untyped_term(value jsonb, path text)
RETURNS sieve_internal.term
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ROW(NULL, NULL, NULL, NULL, NULL, false, NULL, false, false, false, false, NULL,
  NULL, NULL, false, NULL, value, NULL, path, NULL, NULL, NULL)::sieve_internal.term;

-- Stands for any value of a type, for a literal to meet.
CREATE OR REPLACE FUNCTION sieve_internal.sample_of(declared regtype)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  base CONSTANT oid := sieve_internal.base_type(declared);
BEGIN
  RETURN sieve_internal.typed_term(NULL, base, sieve_internal.type_family(base), declared => declared);
END
$$;

-- `written` is text that a plain cast reads, or NULL.
CREATE OR REPLACE FUNCTION sieve_internal.constant_of(written text, type_oid regtype)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  sql text;
BEGIN
  IF type_oid = 'integer'::regtype AND NOT starts_with(written, '-') THEN
    sql := written::integer::text;
  ELSE
    sql := concat(quote_nullable(written), '::', sieve_internal.type_sql(type_oid));
  END IF;
  RETURN sieve_internal.typed_term(sql, type_oid, sieve_internal.type_family(type_oid), true, written);
END
$$;

-- The same value under another name, such as its column in a subquery.
CREATE OR REPLACE FUNCTION sieve_internal.with_sql(term sieve_internal.term, sql text)
RETURNS sieve_internal.term
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  term.sql := sql;
  RETURN term;
END
$$;

-- Puts typed terms, and then `extras`, into a template for format(). The result inherits what its arguments pass on:
-- being constant, a collation, and faults.
CREATE OR REPLACE FUNCTION sieve_internal.fill_template(
  template text, result regtype, args sieve_internal.term[], extras text[] DEFAULT '{}')
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  term sieve_internal.term := sieve_internal.typed_term(NULL, result, sieve_internal.type_family(result), true);
  arg sieve_internal.term;
  operands text[];
  fault jsonb;
  faults jsonb[];
BEGIN
  FOREACH arg IN ARRAY args LOOP
    operands := operands || arg.sql;
    term.is_constant := term.is_constant AND arg.is_constant;
    CONTINUE WHEN NOT arg.calls_registered AND arg.collation_id IS NULL AND arg.faults IS NULL;

    term.calls_registered := term.calls_registered OR arg.calls_registered;
    IF term.family IN ('string', 'array') THEN
      term.collation_id := coalesce(arg.collation_id, term.collation_id);
    END IF;
    -- One at a time, since joining arrays would copy all that came before.
    FOREACH fault IN ARRAY coalesce(arg.faults, '{}') LOOP
      faults := faults || fault;
    END LOOP;
  END LOOP;
  term.faults := faults;
  term.sql := format(template, VARIADIC operands || extras);
  RETURN term;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.join_terms(
  terms sieve_internal.term[], separator text, template text, result regtype)
RETURNS sieve_internal.term
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.fill_template(
  replace(template, '%s', repeat('%s' || separator, cardinality(terms) - 1) || '%s'), result, terms);

-- For a cast that cannot fail.
CREATE OR REPLACE FUNCTION sieve_internal.cast_term(term sieve_internal.term, target regtype)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF term.type = target THEN
    RETURN term;
  END IF;
  RETURN sieve_internal.fill_template('%s::%s', target, ARRAY[term], ARRAY[sieve_internal.type_sql(target)]);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.describe_term(term sieve_internal.term)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF term.type IS NULL THEN
    RETURN CASE WHEN term.items IS NULL THEN sieve_internal.quote_json(term.value) ELSE 'a list' END;
  END IF;
  RETURN concat(sieve_internal.type_id(coalesce(term.declared, term.type)),
    CASE WHEN term.column_name IS NOT NULL THEN ' (column ' || sieve_internal.quote_value(term.column_name) || ')' END);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.refuse_types(definition jsonb, args sieve_internal.term[], path text)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  PERFORM sieve_internal.raise_fault('type_mismatch', path, format(
    '"%s" does not work on %s. Use other arguments or another function: sieve.list_functions() says what each takes.',
    definition ->> 'id', (SELECT string_agg(sieve_internal.describe_term(arg), ' and ') FROM unnest(args[:5]) arg)));
  RETURN NULL;
END
$$;
