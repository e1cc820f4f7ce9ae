-- As lower(a) = lower(b), which an index on lower(column) serves. What is no text has no case, and is just compared.
CREATE OR REPLACE FUNCTION sieve_internal.build_equal_in_any_case(
  definition jsonb, args sieve_internal.term[], path text, context sieve_internal.context)
RETURNS sieve_internal.term
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  collation_id CONSTANT oid := coalesce(args[1].collation_id, args[2].collation_id);
  side sieve_internal.term;
  lowered sieve_internal.term[];
BEGIN
  FOREACH side IN ARRAY args LOOP
    side := sieve_internal.accept_as(side, 'string_like', context);
    IF side.sql IS NULL OR args[1].is_json_pick AND jsonb_typeof(args[2].value) <> 'string' THEN
      RETURN sieve_internal.compare('=', args[1], args[2], definition, path, context);
    ELSIF side.collation_id IS NULL AND collation_id IS NOT NULL THEN
      side := sieve_internal.collated(side, collation_id);
    END IF;
    -- `equal` ignores the padding of a character(n), also on the other side.
    lowered := lowered || sieve_internal.fill_template(
      CASE WHEN side.is_constant AND 'character'::regtype IN (args[1].type, args[2].type)
        THEN 'pg_catalog.lower(pg_catalog.rtrim(%s))' ELSE 'pg_catalog.lower(%s)' END,
      'text', ARRAY[sieve_internal.cast_term(side, 'text')]);
  END LOOP;
  RETURN coalesce(sieve_internal.apply_operator('=', lowered[1], lowered[2], context),
    sieve_internal.refuse_types(definition, args, path));
END
$$;
