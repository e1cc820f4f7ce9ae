-- Asks PostgreSQL for the type of a template over arguments of these types; NULL if it could not evaluate it.
CREATE OR REPLACE FUNCTION sieve_internal.probe_type(template text, types regtype[], extras text[] DEFAULT '{}')
RETURNS regtype
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  type_oid regtype;
  operands text[] := '{}';
  result regtype;
BEGIN
  FOREACH type_oid IN ARRAY types LOOP
    operands := operands || ('NULL::' || sieve_internal.type_sql(type_oid));
  END LOOP;
  -- The branch is never taken, so nothing is called.
  EXECUTE format('SELECT pg_typeof(CASE WHEN false THEN %s END)', format(template, VARIADIC operands || extras))
  INTO result;
  RETURN result;
EXCEPTION WHEN undefined_function OR ambiguous_function OR datatype_mismatch OR cannot_coerce OR undefined_object THEN
  RETURN NULL;
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.types_of(terms sieve_internal.term[])
RETURNS regtype[]
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN ARRAY(SELECT term.type FROM unnest(terms) term);
END
$$;

-- The operator that ORDER BY and GROUP BY use for this comparison, whatever its name: hstore sorts by #<#. NULL if the
-- type has no order of its own.
CREATE OR REPLACE FUNCTION sieve_internal.ordering_operator(operator text, type_oid regtype)
RETURNS oid
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (
    SELECT CASE WHEN operator = '<>' THEN nullif(o.oprnegate, 0) ELSE o.oid END
    FROM pg_opclass class
    JOIN pg_am method ON method.oid = class.opcmethod AND method.amname = 'btree'
    JOIN pg_amop member ON member.amopfamily = class.opcfamily
      AND member.amoplefttype = class.opcintype AND member.amoprighttype = class.opcintype
    JOIN pg_operator o ON o.oid = member.amopopr
    WHERE class.opcdefault AND member.amopstrategy = array_position('{<,<=,=,>=,>}', replace(operator, '<>', '='))
      AND (class.opcintype = type_oid OR class.opcintype IN (
        SELECT casttarget FROM pg_cast WHERE castsource = type_oid AND castmethod = 'b' AND castcontext = 'i'))
    ORDER BY class.opcintype = type_oid DESC, class.opcintype LIMIT 1);
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.name_operator(operator oid)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  names CONSTANT text[] := (pg_identify_object_as_address('pg_operator'::regclass, operator, 0)).object_names;
BEGIN
  RETURN format('OPERATOR(%I.%s)', names[1], names[2]);
END
$$;

-- The operator in its schema.
-- Outside pg_catalog only one that came with the type counts, since any role may add others.
CREATE OR REPLACE FUNCTION sieve_internal.operator_sql(operator text, lhs regtype, rhs regtype)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  chosen oid;
BEGIN
  IF lhs::oid >= 10000 OR rhs::oid >= 10000 THEN
    IF lhs = rhs AND sieve_internal.type_family(lhs) IN ('string', 'other') THEN
      chosen := sieve_internal.ordering_operator(operator, lhs);
    END IF;
    chosen := coalesce(chosen, (
      SELECT min(o.oid) FROM pg_operator o
      WHERE o.oprname = operator::name AND o.oprleft = lhs AND o.oprright = rhs AND (
        o.oprowner IN (SELECT typowner FROM pg_type WHERE oid IN (lhs, rhs) AND oid >= 10000)
        OR EXISTS (SELECT FROM pg_amop WHERE amopopr = o.oid))));
    IF chosen IS NOT NULL THEN
      RETURN sieve_internal.name_operator(chosen);
    END IF;
  END IF;
  RETURN concat('OPERATOR(pg_catalog.', operator, ')');
END
$$;

-- For the operators and types that apply_operator does not know by heart.
CREATE OR REPLACE FUNCTION sieve_internal.apply_any_operator(
  operator text, lhs sieve_internal.term, rhs sieve_internal.term, context sieve_internal.context, template text)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  sql text;
  term sieve_internal.term;
BEGIN
  -- For these, = compares the areas or the numbers of points.
  IF operator IN ('=', '<>') AND ARRAY[lhs.type, rhs.type] && '{box,circle,path}'::regtype[] THEN
    template := CASE WHEN operator = '<>' THEN '(NOT ' || template || ')' ELSE template END;
    operator := '~=';
  END IF;
  sql := sieve_internal.operator_sql(operator, lhs.type, rhs.type);

  -- PostgreSQL would find these two faults only on meeting a row.
  IF lhs.family IN ('array', 'composite') AND NOT (lhs.type = rhs.type AND sieve_internal.is_sortable(lhs.type))
    OR sieve_internal.probe_type('%s %3$s %2$s', ARRAY[lhs.type, rhs.type], ARRAY[sql])
      IS DISTINCT FROM 'boolean'::regtype
  THEN
    RETURN NULL;
  -- A range operator takes no other domain for its element than the range's own.
  ELSIF lhs.family = 'range' AND rhs.declared <> rhs.type THEN
    rhs.sql := rhs.sql || '::' || sieve_internal.type_sql(rhs.type);
  END IF;

  term := sieve_internal.fill_template(template, 'boolean', ARRAY[lhs, rhs], ARRAY[sql]);
  IF lhs.family IN ('enum', 'string', 'array', 'range')
    OR lhs.family = 'other' AND lhs.type = rhs.type AND sieve_internal.is_sortable(lhs.type)
  THEN
    RETURN term;
  END IF;
  RETURN sieve_internal.guarded(term, context);
END
$$;

-- Applies a boolean operator to two typed terms; NULL if PostgreSQL has none for them.
-- `template` may put something between them, such as ANY; it sees the operator as its third value.
CREATE OR REPLACE FUNCTION sieve_internal.apply_operator(operator text, lhs sieve_internal.term,
  rhs sieve_internal.term, context sieve_internal.context, template text DEFAULT '(%1$s %3$s %2$s)')
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  term sieve_internal.term;
BEGIN
  IF lhs.collation_id <> rhs.collation_id THEN
    RETURN NULL;
  -- Built-in types of one family compare with each other, and text matches text.
  ELSIF lhs.family <> rhs.family OR greatest(lhs.type, rhs.type)::oid >= 10000
    OR lhs.family = ANY ('{array,range,composite,other}')
    OR operator <> ALL ('{=,<>,<,>,<=,>=}') AND lhs.family <> 'string'
  THEN
    RETURN sieve_internal.apply_any_operator(operator, lhs, rhs, context, template);
  END IF;

  term := sieve_internal.fill_template(
    template, 'boolean', ARRAY[lhs, rhs], ARRAY[concat('OPERATOR(pg_catalog.', operator, ')')]);
  IF lhs.type <> rhs.type THEN
    -- A numeric may be too large for the float that it is compared with.
    IF ARRAY[lhs.type, rhs.type] <@ '{numeric,real,double precision}'
      AND 'numeric'::regtype IN (lhs.type, rhs.type)
    THEN
      RETURN sieve_internal.guarded(term, context);
    END IF;
  END IF;
  RETURN term;
END
$$;

-- IS NULL would also take a row whose fields are all NULL, and miss the null in JSON that json_get came upon.
CREATE OR REPLACE FUNCTION sieve_internal.test_null(term sieve_internal.term, negated boolean)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN sieve_internal.fill_template(CASE
    WHEN term.is_json_pick THEN $sql$((%s OPERATOR(pg_catalog.#>>) '{}'::pg_catalog.text[]) IS %sNULL)$sql$
    WHEN term.family <> 'composite' THEN '(%s IS %sNULL)'
    WHEN negated THEN '(%s IS DISTINCT FROM NULL)'
    ELSE '(%s IS NOT DISTINCT FROM NULL)'
  END, 'boolean', ARRAY[term], ARRAY[CASE WHEN negated THEN 'NOT ' END]);
END
$$;
