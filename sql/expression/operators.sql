-- Asks PostgreSQL for the type of a template over arguments of these types; NULL if it could not evaluate it.
CREATE OR REPLACE FUNCTION sieve_internal.probe_type(template text, args jsonb[], extras text[] DEFAULT '{}')
RETURNS regtype
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  operands CONSTANT text[] := ARRAY(
    SELECT 'NULL::' || sieve_internal.type_sql(sieve_internal.type_of(arg)) FROM unnest(args) arg);
  result regtype;
BEGIN
  -- The branch is never taken, so nothing is called.
  EXECUTE format('SELECT pg_typeof(CASE WHEN false THEN %s END)', format(template, VARIADIC operands || extras))
  INTO result;
  RETURN result;
EXCEPTION WHEN undefined_function OR ambiguous_function OR datatype_mismatch OR cannot_coerce OR undefined_object THEN
  RETURN NULL;
END
$$;

-- The operator in its schema.
-- Outside pg_catalog only one that came with the type counts, since any role may add others.
CREATE OR REPLACE FUNCTION sieve_internal.operator_sql(operator text, lhs regtype, rhs regtype)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  schema text;
BEGIN
  IF lhs::oid >= 10000 OR rhs::oid >= 10000 THEN
    SELECT o.oprnamespace::regnamespace::text INTO schema
    FROM pg_operator o
    WHERE o.oprname = operator::name AND o.oprleft = lhs AND o.oprright = rhs AND (
      o.oprowner IN (SELECT typowner FROM pg_type WHERE oid IN (lhs, rhs) AND oid >= 10000)
      OR EXISTS (SELECT FROM pg_amop WHERE amopopr = o.oid))
    ORDER BY o.oid LIMIT 1;
  END IF;
  RETURN 'OPERATOR(' || coalesce(schema, 'pg_catalog') || '.' || operator || ')';
END
$$;

-- Applies a boolean operator to two typed terms; NULL if PostgreSQL has none for them.
-- `template` may put something between them, such as ANY; it sees the operator as its third value.
CREATE OR REPLACE FUNCTION sieve_internal.apply_operator(
  operator text, lhs jsonb, rhs jsonb, context jsonb, template text DEFAULT '(%1$s %3$s %2$s)')
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  left_type CONSTANT regtype := sieve_internal.type_of(lhs);
  right_type CONSTANT regtype := sieve_internal.type_of(rhs);
  family CONSTANT text := sieve_internal.type_family(left_type);
  sql CONSTANT text := sieve_internal.operator_sql(operator, left_type, right_type);
  plain CONSTANT boolean := left_type::oid < 10000 AND right_type::oid < 10000
    AND family NOT IN ('array', 'range', 'composite', 'other') AND family = sieve_internal.type_family(right_type)
    AND operator IN ('=', '<>', '<', '>', '<=', '>=');
BEGIN
  IF lhs -> 'collation' <> rhs -> 'collation' THEN
    RETURN NULL;
  ELSIF NOT plain THEN
    -- PostgreSQL would find these two faults only on meeting a row.
    IF family IN ('array', 'composite') AND NOT (left_type = right_type AND sieve_internal.is_sortable(left_type))
      OR sieve_internal.probe_type('%1$s %3$s %2$s', ARRAY[lhs, rhs], ARRAY[sql]) IS DISTINCT FROM 'boolean'::regtype
    THEN
      RETURN NULL;
    -- A range operator takes no domain for its element.
    ELSIF family = 'range' AND rhs -> 'declared' <> rhs -> 'type' THEN
      rhs := sieve_internal.fill_template(
        '%s::%s', right_type, ARRAY[rhs], context, false, ARRAY[sieve_internal.type_sql(right_type)]);
    END IF;
  END IF;
  RETURN sieve_internal.fill_template(template, 'boolean', ARRAY[lhs, rhs], context, CASE
    -- A numeric may be too large for the float that it is compared with.
    WHEN plain THEN left_type <> right_type AND ARRAY[left_type, right_type] && '{real,double precision}'::regtype[]
      AND 'numeric'::regtype IN (left_type, right_type)
    WHEN family = 'other' THEN NOT (left_type = right_type AND sieve_internal.is_sortable(left_type))
    ELSE family NOT IN ('enum', 'string', 'array', 'range')
  END, ARRAY[sql]);
END
$$;

-- IS NULL would also take a row whose fields are all NULL, and miss the null in JSON that json_get came upon.
CREATE OR REPLACE FUNCTION sieve_internal.test_null(term jsonb, negated boolean)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN sieve_internal.fill_template(CASE
    WHEN term ? 'json_get' THEN $sql$((%s OPERATOR(pg_catalog.#>>) '{}'::pg_catalog.text[]) IS %sNULL)$sql$
    WHEN sieve_internal.family_of(term) <> 'composite' THEN '(%s IS %sNULL)'
    WHEN negated THEN '(%s IS DISTINCT FROM NULL)'
    ELSE '(%s IS NOT DISTINCT FROM NULL)'
  END, 'boolean', ARRAY[term], '{}', false, ARRAY[CASE WHEN negated THEN 'NOT ' END]);
END
$$;
