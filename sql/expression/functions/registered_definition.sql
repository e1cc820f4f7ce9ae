-- The plain hint that says most about a type.
CREATE OR REPLACE FUNCTION sieve_internal.main_hint(type_oid oid)
RETURNS text
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
DECLARE
  chain CONSTANT oid[] := sieve_internal.domain_chain(type_oid);
BEGIN
  RETURN CASE
    WHEN 'sieve.uri'::regtype = ANY (chain) THEN 'uri'
    WHEN 'sieve.email'::regtype = ANY (chain) THEN 'email'
    WHEN type_oid = ANY ('{anyarray,anycompatiblearray}'::regtype[]) THEN 'array'
    WHEN type_oid = ANY ('{anyrange,anycompatiblerange,anymultirange,anycompatiblemultirange}'::regtype[]) THEN 'range'
    ELSE coalesce(
      '{"boolean": "boolean", "number": "numeric", "money": "numeric", "string": "string_like",
        "moment": "point_in_time", "duration": "duration", "json": "json", "array": "array", "range": "range",
        "network": "network"}'::jsonb ->> sieve_internal.type_family(chain[cardinality(chain)]),
      CASE WHEN sieve_internal.is_sortable(type_oid) THEN 'comparable' ELSE 'any' END)
  END;
END
$$;

-- A registered function's definition, from PostgreSQL's catalogue as it is now; NULL if the function is gone.
CREATE OR REPLACE FUNCTION sieve_internal.registered_definition(registered_id text)
RETURNS jsonb
LANGUAGE plpgsql STABLE PARALLEL SAFE
AS $$
BEGIN
  RETURN (
    SELECT sieve_internal.with_arity(jsonb_build_object(
      'id', r.id,
      'name', coalesce(r.spec ->> 'name', r.id),
      'description', coalesce(r.spec ->> 'description', obj_description(p.oid, 'pg_proc'), ''),
      'role', CASE
        WHEN sieve_internal.base_type(p.prorettype) = 'boolean'::regtype THEN 'condition'
        WHEN p.pronargs = 0 THEN 'value'
        ELSE 'transform'
      END,
      'returns', sieve_internal.main_hint(p.prorettype),
      'parameters', coalesce(inputs.parameters, '[]'),
      'hints', coalesce(r.spec -> 'hints', '[]'),
      'expose', coalesce(r.spec -> 'expose', 'true'),
      'menu', '{}'::jsonb, 'grouping', true, 'takes_null', true, 'builder', 'registered',
      'function', format('%s.%I', p.pronamespace::regnamespace, p.proname),
      'type', p.prorettype))
    FROM sieve_internal.registered_functions r
    -- to_regprocedure would raise if an argument's type is gone too.
    JOIN pg_proc p ON p.proname = (parse_ident(r.signature, false))[cardinality(parse_ident(r.signature, false))]::name
      AND p.oid::regprocedure::text = r.signature
    CROSS JOIN LATERAL (
      SELECT jsonb_agg(jsonb_strip_nulls(jsonb_build_object(
        'name', coalesce(nullif(name, ''), 'arg' || place),
        'accept', sieve_internal.main_hint(CASE WHEN mode = 'v' THEN p.provariadic ELSE type_oid END),
        'type', CASE WHEN mode = 'v' THEN p.provariadic ELSE type_oid END,
        'optional', nullif(place > p.pronargs - p.pronargdefaults, false),
        'variadic', nullif(mode = 'v', false))) ORDER BY place) AS parameters
      FROM (
        SELECT type_oid, mode, name, row_number() OVER (ORDER BY n) AS place
        FROM unnest(coalesce(p.proallargtypes, p.proargtypes::oid[]), p.proargmodes, p.proargnames)
          WITH ORDINALITY declared(type_oid, mode, name, n)
        WHERE mode IS DISTINCT FROM 'o') input) inputs
    WHERE r.id = registered_id AND p.prokind = 'f' AND NOT p.proretset);
END
$$;
