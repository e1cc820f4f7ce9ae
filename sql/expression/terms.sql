-- A term is what a node compiles to. A typed term has:
--   sql          one operand, in parentheses where needed, that means the same under any search_path
--   type         the OID of its base type; `declared`, where it is known, may be a domain over that
--   constant     present if it reads no row; a literal also has its `text`
--   registered   present in a constant that calls a registered function, which only the query may do
--   collation    present if it is not the database's
--   json_get     present if it takes the JSON type of what it meets
--   with_offset  in current_time, the term that stands for it beside a timetz
--   via          in a column of a related row, the parts of its subquery
-- A literal stays untyped, as `value` and `path`, until it meets a type. So does a list: as `value` and `item_path`, or
-- as `items` if some are no literals. Any term may carry `faults`.

CREATE OR REPLACE FUNCTION sieve_internal.type_of(term jsonb)
RETURNS regtype
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (term ->> 'type')::oid;

-- NULL for an untyped term.
CREATE OR REPLACE FUNCTION sieve_internal.family_of(term jsonb)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN sieve_internal.type_family((term ->> 'type')::oid);

-- Stands for any value of a type, for a literal to meet.
CREATE OR REPLACE FUNCTION sieve_internal.any_value_of(type_oid regtype)
RETURNS jsonb
LANGUAGE sql STABLE PARALLEL SAFE
RETURN jsonb_build_object('type', sieve_internal.base_type(type_oid), 'declared', type_oid::oid);

CREATE OR REPLACE FUNCTION sieve_internal.constant_term(written text, type_oid regtype)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  IF written IS NULL THEN
    RETURN jsonb_build_object(
      'sql', 'NULL::' || sieve_internal.type_sql(type_oid), 'type', type_oid::oid, 'constant', true);
  END IF;
  RETURN jsonb_build_object('type', type_oid::oid, 'constant', true, 'text', written, 'sql', CASE
    WHEN type_oid = 'integer'::regtype AND NOT starts_with(written, '-') THEN written::integer::text
    ELSE quote_literal(written) || '::' || sieve_internal.type_sql(type_oid)
  END);
END
$$;

-- Puts typed terms, and then `extras`, into a template for format().
-- The planner may test a filter before the scope, and an error would betray a row outside it. So what `may_raise` is
-- only evaluated for rows inside; or else, if it is constant, tried at once.
CREATE OR REPLACE FUNCTION sieve_internal.fill_template(
  template text, result regtype, args jsonb[], context jsonb, may_raise boolean, extras text[] DEFAULT '{}')
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  arg jsonb;
  operands text[] := '{}';
  inherited jsonb := '{"constant": true}';
  faults jsonb[];
  sql text;
BEGIN
  FOREACH arg IN ARRAY args LOOP
    operands := operands || (arg ->> 'sql');
    IF NOT arg ? 'constant' THEN
      inherited := inherited - 'constant';
    ELSIF arg ? 'registered' THEN
      inherited := inherited || '{"registered": true}';
    END IF;
    IF arg ? 'faults' THEN
      faults := faults || ARRAY(SELECT jsonb_array_elements(arg -> 'faults'));
    END IF;
    IF arg ? 'collation' THEN
      inherited := inherited || jsonb_build_object('collation', arg -> 'collation');
    END IF;
  END LOOP;

  sql := format(template, VARIADIC operands || extras);
  IF may_raise THEN
    IF context ? 'guard' AND NOT inherited ? 'constant' THEN
      sql := format('CASE WHEN %s THEN %s END', context ->> 'guard', sql);
    ELSIF inherited ? 'constant' AND NOT inherited ? 'registered' AND faults IS NULL THEN
      faults := sieve_internal.try_constant(sql);
    END IF;
  END IF;
  IF inherited ? 'collation' AND sieve_internal.type_family(result) NOT IN ('string', 'array') THEN
    inherited := inherited - 'collation';
  END IF;
  IF faults IS NOT NULL THEN
    inherited := inherited || jsonb_build_object('faults', faults);
  END IF;
  RETURN inherited || jsonb_build_object('sql', sql, 'type', result::oid);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.join_terms(terms jsonb[], separator text, template text, result regtype)
RETURNS jsonb
LANGUAGE sql STABLE
RETURN sieve_internal.fill_template(
  replace(template, '%s', coalesce(repeat('%s' || separator, cardinality(terms) - 1), '') || '%s'),
  result, terms, '{}', false);

CREATE OR REPLACE FUNCTION sieve_internal.cast_term(term jsonb, target regtype, context jsonb, may_raise boolean)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF sieve_internal.type_of(term) = target THEN
    RETURN term;
  END IF;
  RETURN sieve_internal.fill_template(
    '%s::%s', target, ARRAY[term], context, may_raise, ARRAY[sieve_internal.type_sql(target)]);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.describe_term(term jsonb)
RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN CASE
  WHEN term ? 'type' THEN sieve_internal.type_id(coalesce(term ->> 'declared', term ->> 'type')::oid)
    || CASE WHEN term ? 'name' THEN ' (column ' || sieve_internal.quote_value(term ->> 'name') || ')' ELSE '' END
  WHEN term ? 'items' THEN 'a list'
  ELSE sieve_internal.quote_json(term -> 'value')
END;

CREATE OR REPLACE FUNCTION sieve_internal.refuse_types(definition jsonb, args jsonb[], path text)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  PERFORM sieve_internal.raise_fault('type_mismatch', path, format(
    '"%s" does not work on %s. Use other arguments or another function: sieve.list_functions() says what each takes.',
    definition ->> 'id',
    (SELECT string_agg(sieve_internal.describe_term(arg), ' and ') FROM unnest(args[:5]) arg)));
  RETURN NULL;
END
$$;
