-- Joins two values of allow_relations into one that opens only what both open. The TypeScript library does the other
-- guards itself, but cannot know that "customers" and "customer_id" are one relation, nor which leads back.

-- The scope and the columns that two sets of limits leave of one table. Either set may be NULL.
CREATE OR REPLACE FUNCTION sieve_internal.intersect_limits(wide jsonb, narrow jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  scope jsonb := coalesce(wide -> 'scope', narrow -> 'scope');
  columns jsonb := coalesce(wide -> 'allow_columns', narrow -> 'allow_columns');
BEGIN
  IF wide ? 'scope' AND narrow ? 'scope' THEN
    scope := jsonb_build_object('type', 'and', 'args', jsonb_build_array(scope, narrow -> 'scope'));
  END IF;
  IF narrow ? 'allow_columns' THEN
    columns := to_jsonb(ARRAY(SELECT name FROM jsonb_array_elements_text(columns) name
      WHERE narrow -> 'allow_columns' ? name));
  END IF;
  RETURN (
    SELECT coalesce(jsonb_object_agg(key, value), '{}')
    FROM (VALUES ('scope', scope), ('allow_columns', columns)) parts(key, value) WHERE value IS NOT NULL);
END
$$;

-- `wide` and `narrow` are one table under the two sets of options.
CREATE OR REPLACE FUNCTION sieve_internal.intersect_relations(
  wide sieve_internal.context, narrow sieve_internal.context)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  opened CONSTANT sieve_internal.relation[] := sieve_internal.list_relations(wide, true);
  -- Naming a relation would give a client the children that allow_functions keeps from it.
  hides_children CONSTANT boolean := NOT wide.options ? 'allow_relations'
    AND NOT sieve_internal.is_function_allowed('{"id": "some"}', wide.options);
  wanted sieve_internal.relation;
  granted sieve_internal.relation;
  wide_beyond sieve_internal.context := wide;
  narrow_beyond sieve_internal.context := narrow;
  onward jsonb;
  joined jsonb := '{}';
BEGIN
  FOREACH wanted IN ARRAY sieve_internal.list_relations(narrow, true) LOOP
    -- A key from a table to itself is there twice, and opens in both directions or in none.
    SELECT * INTO granted FROM unnest(opened) WHERE key_id = wanted.key_id ORDER BY is_incoming DESC LIMIT 1;
    CONTINUE WHEN NOT FOUND OR hides_children AND granted.is_incoming;

    onward := coalesce(granted.limits -> 'allow_relations', '{}');
    IF narrow.options -> 'allow_relations' -> wanted.allowed_as ? 'allow_relations' THEN
      wide_beyond.rel := granted.other;
      wide_beyond.options := sieve_internal.options_beyond(granted, wide.options);
      narrow_beyond.rel := wanted.other;
      narrow_beyond.options := sieve_internal.options_beyond(wanted, narrow.options);
      onward := sieve_internal.intersect_relations(wide_beyond, narrow_beyond);
    END IF;
    joined := joined || jsonb_build_object(coalesce(granted.allowed_as, wanted.allowed_as),
      sieve_internal.intersect_limits(granted.limits, wanted.limits) || jsonb_build_object('allow_relations', onward));
  END LOOP;
  RETURN joined;
END
$$;

-- A relation's scope also limits what may be written to its key, so to drop the relation would allow more. Adds to
-- `joined` those that have a scope in either context, with no column to read.
CREATE OR REPLACE FUNCTION sieve_internal.keep_parent_scopes(
  wide sieve_internal.context, narrow sieve_internal.context, joined jsonb)
RETURNS jsonb
LANGUAGE plpgsql STABLE
AS $$
DECLARE
  readable CONSTANT sieve_internal.relation[] := sieve_internal.readable_relations(wide, true);
BEGIN
  PERFORM sieve_internal.require_scoped_relations(wide), sieve_internal.require_scoped_relations(narrow);
  RETURN (
    SELECT coalesce(jsonb_object_agg(coalesce(granted.allowed_as, wanted.allowed_as),
      sieve_internal.intersect_limits(granted.limits, wanted.limits) || '{"allow_columns": []}'), '{}') || joined
    FROM unnest(sieve_internal.list_scoped_relations(wide)) granted
    FULL JOIN unnest(sieve_internal.list_scoped_relations(narrow)) wanted USING (key_id, is_incoming)
    WHERE NOT is_incoming
      AND (wide.options -> 'allow_relations' -> granted.allowed_as ? 'scope'
        OR narrow.options -> 'allow_relations' -> wanted.allowed_as ? 'scope')
      AND key_id NOT IN (SELECT sieve_internal.key_opened_by(name, readable) FROM jsonb_object_keys(joined) name));
END
$$;

CREATE OR REPLACE FUNCTION sieve_internal.narrow_relations(
  rel oid, options jsonb, narrower jsonb, is_write boolean, schemas name[])
RETURNS jsonb
LANGUAGE plpgsql VOLATILE
SET search_path = pg_catalog, pg_temp
SET plan_cache_mode = force_generic_plan
SET array_nulls = on
SET jit = off
AS $$
DECLARE
  wide CONSTANT sieve_internal.context := sieve_internal.open_context(rel, options, schemas, false);
  narrow CONSTANT sieve_internal.context :=
    sieve_internal.open_context(rel, sieve_internal.without_guards(options) || narrower, schemas, false);
  joined CONSTANT jsonb := sieve_internal.intersect_relations(wide, narrow);
BEGIN
  RETURN CASE WHEN is_write THEN sieve_internal.keep_parent_scopes(wide, narrow, joined) ELSE joined END;
END
$$;
